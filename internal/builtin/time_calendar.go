package builtin

import (
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

// calendarMethods are those of ZonedDateTime that read or move the calendar and the clock of a time's own zone.
var calendarMethods = joined(shiftMethods("plus", jtime.Plus), shiftMethods("minus", jtime.Minus), fieldMethods(), table{
	"getMonth": method(varies, func(_ *env, self val, _ []val) (val, error) {
		return value.Of(jtime.Month(self.Time().Month())), nil
	}),
	"getDayOfWeek": method(varies, func(_ *env, self val, _ []val) (val, error) {
		return value.Of(jtime.DayOfWeekOf(self.Time())), nil
	}),
	"truncatedTo": method(value.Time, truncatedTo, aString),
	"until":       method(value.Long, until, aTime, aString),
})

// shiftMethods makes plusDays and its kin, and plus itself, or likewise those of minus.
func shiftMethods(verb string, shift func(time.Time, int64, jtime.Unit) (time.Time, error)) table {
	by := func(e *env, self val, n int64, unit jtime.Unit, err error) (val, error) {
		if err != nil {
			return val{}, err
		}
		t, err := shift(self.Time(), n, unit)
		return timeResult(e, t, err)
	}
	methods := table{verb: method(value.Time, func(e *env, self val, args []val) (val, error) {
		d, err := durationOf(e, args[0])
		return by(e, self, int64(d), jtime.Nanos, err)
	}, anObject).or(value.Time, func(e *env, self val, args []val) (val, error) {
		unit, err := unitOf(args[1])
		return by(e, self, args[0].Long(), unit, err)
	}, aLong, aString)}
	for name, unit := range map[string]jtime.Unit{
		"Years": jtime.Years, "Months": jtime.Months, "Weeks": jtime.Weeks, "Days": jtime.Days, "Hours": jtime.Hours,
		"Minutes": jtime.Minutes, "Seconds": jtime.Seconds, "Millis": jtime.Millis, "Nanos": jtime.Nanos,
	} {
		methods[verb+name] = method(value.Time, func(e *env, self val, args []val) (val, error) {
			return by(e, self, args[0].Long(), unit, nil)
		}, aLong)
	}
	return methods
}

// fieldMethods makes the method that reads each field and the one that changes it.
func fieldMethods() table {
	methods := table{}
	for field, names := range map[jtime.Field]struct{ get, with string }{
		jtime.Year: {"getYear", "withYear"}, jtime.MonthOfYear: {"getMonthValue", "withMonth"},
		jtime.DayOfMonth: {"getDayOfMonth", "withDayOfMonth"}, jtime.DayOfYear: {"getDayOfYear", "withDayOfYear"},
		jtime.Hour: {"getHour", "withHour"}, jtime.Minute: {"getMinute", "withMinute"},
		jtime.Second: {"getSecond", "withSecond"}, jtime.Nano: {"getNano", "withNano"},
	} {
		methods[names.get] = method(value.Long, func(_ *env, self val, _ []val) (val, error) {
			return value.OfInt(field.Of(self.Time())), nil
		})
		// The parameter is a Long, so that a number too large for an int is refused and not cut down.
		methods[names.with] = method(value.Time, func(e *env, self val, args []val) (val, error) {
			t, err := jtime.With(self.Time(), field, args[0].Long())
			return timeResult(e, t, err)
		}, aLong)
	}
	return methods
}

func truncatedTo(e *env, self val, args []val) (val, error) {
	unit, err := unitOf(args[0])
	if err != nil {
		return val{}, err
	}
	t, err := jtime.Truncate(self.Time(), unit)
	return timeResult(e, t, err)
}

func until(e *env, self val, args []val) (val, error) {
	unit, err := unitOf(args[1])
	if err != nil {
		return val{}, err
	}
	n, err := jtime.Until(self.Time(), args[0].Time(), unit)
	if err != nil {
		return val{}, diag.Failed("%v", err)
	}
	return value.OfLong(n), e.Step(calendarSteps)
}
