package builtin

import (
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

// zoneMethods are those of ZonedDateTime that concern its zone. A zone and an offset are their names.
var zoneMethods = table{
	"getZone": method(value.String, func(_ *env, self val, _ []val) (val, error) {
		return value.OfString(jtime.ZoneID(self.Time())), nil
	}),
	"getOffset": method(value.String, func(_ *env, self val, _ []val) (val, error) {
		return value.OfString(string(jtime.AppendOffset(nil, self.Time()))), nil
	}),
	"atZone":              inZone(time.Time.In),
	"withZoneSameInstant": inZone(time.Time.In),
	"withZoneSameLocal":   inZone(jtime.SameClockIn),
	"withEarlierOffsetAtOverlap": method(value.Time, func(e *env, self val, _ []val) (val, error) {
		earlier, _ := jtime.Overlap(self.Time())
		return timeResult(e, earlier, nil)
	}),
	"withLaterOffsetAtOverlap": method(value.Time, func(e *env, self val, _ []val) (val, error) {
		_, later := jtime.Overlap(self.Time())
		return timeResult(e, later, nil)
	}),
}

func inZone(move func(time.Time, *time.Location) time.Time) Overloads {
	const zoneSteps = 64
	return method(value.Time, func(e *env, self val, args []val) (val, error) {
		zone, ok := jtime.Zone(args[0].Str())
		if !ok {
			return val{}, diag.Hint(diag.Failed("no time zone is known as %s", diag.Quote(args[0].Str())),
				"write a region such as 'Europe/Oslo', or an offset such as '+01:00'")
		}
		return value.Of(move(self.Time(), zone)), e.Step(zoneSteps)
	}, aString)
}
