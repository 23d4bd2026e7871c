package builtin

import (
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

// timeMethods are those of Instant, of Date and of ZonedDateTime.
var timeMethods = joined(instantMethods, calendarMethods, zoneMethods)

var instantMethods = table{
	"isBefore":       comparingTimes(-1),
	"before":         comparingTimes(-1),
	"isAfter":        comparingTimes(1),
	"after":          comparingTimes(1),
	"isEqual":        comparingTimes(0),
	"getEpochSecond": method(value.Long, epochSecond),
	"toEpochSecond":  method(value.Long, epochSecond),
	"getTime":        method(value.Long, epochMilli),
	"toEpochMilli":   method(value.Long, epochMilli),
	"toInstant":      method(value.Time, func(_ *env, self val, _ []val) (val, error) { return value.Of(self.Time().UTC()), nil }),
	"compareTo": method(value.Long, func(_ *env, self val, args []val) (val, error) {
		return value.OfInt(self.Time().Compare(args[0].Time())), nil
	}, aTime),
}

func joined(tables ...table) table {
	all := table{}
	for _, t := range tables {
		maps.Copy(all, t)
	}
	return all
}

func comparingTimes(order int) Overloads {
	return method(value.Bool, func(_ *env, self val, args []val) (val, error) {
		return value.OfBool(self.Time().Compare(args[0].Time()) == order), nil
	}, aTime)
}

func epochSecond(_ *env, self val, _ []val) (val, error) {
	return value.OfLong(self.Time().Unix()), nil
}

func epochMilli(_ *env, self val, _ []val) (val, error) {
	t := self.Time()
	if time.UnixMilli(t.UnixMilli()).Unix() != t.Unix() {
		return val{}, overflow(64)
	}
	return value.OfLong(t.UnixMilli()), nil
}

// calendarSteps is the price of finding a time in its zone, which takes a few searches of the zone's rules.
const calendarSteps = 16

// timeResult charges for a time that package jtime has worked out, and words its failure.
func timeResult(e *env, t time.Time, err error) (val, error) {
	if err != nil {
		return val{}, diag.Failed("%v", err)
	}
	return value.Of(t), e.Step(calendarSteps)
}

// unitOf reads the name of a ChronoUnit.
func unitOf(name val) (jtime.Unit, error) {
	i := slices.Index(jtime.UnitNames, name.Str())
	if i < 0 {
		return 0, diag.Hint(diag.Failed("%s is no unit of time", diag.Quote(name.Str())), "write one of '"+strings.Join(jtime.UnitNames, "', '")+"'")
	}
	return jtime.Unit(i), nil
}

// durationOf takes a duration or its text. A number has no unit, and so is refused.
func durationOf(e *env, v val) (time.Duration, error) {
	if d, ok := v.Box().(time.Duration); ok {
		return d, nil
	}
	if v.Kind() == value.String {
		if d, ok := jtime.ParseDuration(v.Str()); ok {
			return d, e.Step(calendarSteps + len(v.Str()))
		}
	}
	return 0, expect(false, v, "a duration such as '90m' or 'PT1H30M'")
}
