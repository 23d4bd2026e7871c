package builtin

import (
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// timeMethods are those of Instant and of Date.
var timeMethods = table{
	"isBefore":       comparingTimes(-1),
	"before":         comparingTimes(-1),
	"isAfter":        comparingTimes(1),
	"after":          comparingTimes(1),
	"isEqual":        comparingTimes(0),
	"getEpochSecond": method(value.Long, func(_ *env, self val, _ []val) (val, error) { return value.OfLong(self.Time().Unix()), nil }),
	"getNano":        method(value.Long, func(_ *env, self val, _ []val) (val, error) { return value.OfInt(self.Time().Nanosecond()), nil }),
	"getTime":        method(value.Long, epochMilli),
	"toEpochMilli":   method(value.Long, epochMilli),
	"toInstant":      method(value.Time, func(_ *env, self val, _ []val) (val, error) { return value.Of(self.Time().UTC()), nil }),
	"plusSeconds":    shifting(1, time.Second),
	"plusMillis":     shifting(1, time.Millisecond),
	"plusNanos":      shifting(1, time.Nanosecond),
	"minusSeconds":   shifting(-1, time.Second),
	"minusMillis":    shifting(-1, time.Millisecond),
	"minusNanos":     shifting(-1, time.Nanosecond),
	"compareTo": method(value.Long, func(_ *env, self val, args []val) (val, error) {
		return value.OfInt(self.Time().Compare(args[0].Time())), nil
	}, aTime),
}

func comparingTimes(order int) Overloads {
	return method(value.Bool, func(_ *env, self val, args []val) (val, error) {
		return value.OfBool(self.Time().Compare(args[0].Time()) == order), nil
	}, aTime)
}

func epochMilli(_ *env, self val, _ []val) (val, error) {
	t := self.Time()
	if time.UnixMilli(t.UnixMilli()).Unix() != t.Unix() {
		return val{}, overflow(64)
	}
	return value.OfLong(t.UnixMilli()), nil
}

// shifting does without time.Duration, which overflows at 292 years.
func shifting(sign int64, unit time.Duration) Overloads {
	// An Instant is within a billion years of the year 0.
	const earliest, latest = -31557014167219200, 31556889864403199
	perSecond := int64(time.Second / unit)
	return method(value.Time, func(_ *env, self val, args []val) (val, error) {
		t, seconds, rest := self.Time(), args[0].Long()/perSecond, args[0].Long()%perSecond
		shifted := time.Unix(t.Unix()+sign*seconds, int64(t.Nanosecond())+sign*rest*int64(unit))
		if shifted.Unix() < earliest || shifted.Unix() > latest {
			return val{}, diag.Failed("the time would be more than a billion years away")
		}
		return value.Of(shifted.In(t.Location())), nil
	}, aLong)
}
