package flowable

import (
	"maps"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/hosts/internal/joda"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// formatDate writes a time as Java's Instant does, and any other value as its text.
func formatDate(r bpm.Run, v value.Value) (string, error) {
	switch v.Kind() {
	case value.Null:
		return "", diag.Failed("the argument of date:format is null")
	case value.Time:
		return strings.Replace(v.Time().UTC().Format("2006-01-02T15:04:05.000Z"), ".000Z", "Z", 1), nil
	}
	return coerce.String(r.Env, v)
}

// calendar has DMN's functions on dates. Those that it makes are midnight in the clock's zone.
type calendar struct{ clock bpm.Clock }

func decisionFunctions(clock bpm.Clock) bpm.Functions {
	c := calendar{clock}
	functions := c.collectionFunctions()
	// The engine replaces the second spellings with the first in an input entry.
	maps.Copy(functions, bpm.Functions{
		"date:now": c.today, "fn_now": c.today,
		"date:toDate": c.toDate, "fn_date": c.toDate,
		"date:addDate": c.shifting(1), "fn_addDate": c.shifting(1),
		"date:subtractDate": c.shifting(-1), "fn_subtractDate": c.shifting(-1),
	})
	return functions
}

func (c calendar) today(r bpm.Run) (time.Time, error) {
	now, err := c.clock.Read(r)
	return joda.StartOfDay(now, now.Location()), err
}

func (c calendar) toDate(r bpm.Run, v value.Value) (time.Time, error) {
	if v.Kind() == value.Time {
		return v.Time(), nil
	}
	if v.Kind() != value.String || strings.Count(strings.TrimPrefix(v.Str(), "-"), "-") != 2 || strings.Contains(v.Str(), "T") {
		return time.Time{}, diag.New(diag.ErrCoercion, "%s is not a date such as 2024-01-31", value.Describe(v))
	}
	date, zone, err := c.dateOf(r, v)
	return joda.StartOfDay(date, zone), err
}

// dateOf returns the day of a time or of its text, or for null today, and the engine's zone.
func (c calendar) dateOf(r bpm.Run, v value.Value) (date time.Time, zone *time.Location, err error) {
	date, err = c.clock.Read(r)
	switch zone = date.Location(); {
	case err != nil || v.IsNull():
	case v.Kind() == value.Time:
		date = v.Time().In(zone)
	case v.Kind() == value.Long:
		date = time.UnixMilli(v.Long()).In(zone)
	case v.Kind() == value.String:
		date, _, err = joda.Parse(v.Str())
	default:
		err = diag.New(diag.ErrCoercion, "%s is not a date", value.Describe(v))
	}
	return joda.Date(date), zone, err
}

func (c calendar) shifting(sign int) any {
	return func(r bpm.Run, start value.Value, years, months, days string) (time.Time, error) {
		date, zone, err := c.dateOf(r, start)
		if err != nil {
			return date, err
		}
		var n [3]int
		for i, text := range []string{years, months, days} {
			// The engine refuses 1.0, but that is how a whole number comes from json.Unmarshal.
			whole, err := strconv.ParseInt(strings.TrimSuffix(text, ".0"), 10, 32)
			if err != nil {
				return date, diag.New(diag.ErrCoercion, "%s is not a whole number of years, months or days", diag.Quote(text))
			}
			n[i] = sign * int(whole)
		}
		date = joda.AddMonths(joda.AddMonths(date, 12*n[0]), n[1]).AddDate(0, 0, n[2])
		return joda.StartOfDay(date, zone), joda.InRange(date)
	}
}
