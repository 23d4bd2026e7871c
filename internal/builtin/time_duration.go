package builtin

import (
	"math/big"
	"time"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// durationMethods are those of Java's Duration.
var durationMethods = joined(sumMethods("plus", (*big.Int).Add), sumMethods("minus", (*big.Int).Sub), table{
	"toDays":        ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) / 86400 }),
	"toHours":       ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) / 3600 }),
	"toMinutes":     ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) / 60 }),
	"toSeconds":     ofDuration(wholeSeconds),
	"getSeconds":    ofDuration(wholeSeconds),
	"toMillis":      ofDuration(time.Duration.Milliseconds),
	"toNanos":       ofDuration(time.Duration.Nanoseconds),
	"toDaysPart":    ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) / 86400 }),
	"toHoursPart":   ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) / 3600 % 24 }),
	"toMinutesPart": ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) / 60 % 60 }),
	"toSecondsPart": ofDuration(func(d time.Duration) int64 { return wholeSeconds(d) % 60 }),
	"toMillisPart":  ofDuration(func(d time.Duration) int64 { return nanosPart(d) / 1e6 }),
	"toNanosPart":   ofDuration(nanosPart),
	"getNano":       ofDuration(nanosPart),
	"isNegative":    testingDuration(func(nanos int64) bool { return nanos < 0 }),
	"isZero":        testingDuration(func(nanos int64) bool { return nanos == 0 }),
	"isPositive":    testingDuration(func(nanos int64) bool { return nanos > 0 }),
	"negated": method(varies, func(e *env, self val, _ []val) (val, error) {
		return durationResult(e, (*big.Int).Mul, self, big.NewInt(-1))
	}),
	"abs": method(varies, func(e *env, self val, _ []val) (val, error) {
		return durationResult(e, (*big.Int).Mul, self, big.NewInt(pick[int64](self.Long() < 0, -1, 1)))
	}),
	"multipliedBy": method(varies, func(e *env, self val, args []val) (val, error) {
		return durationResult(e, (*big.Int).Mul, self, big.NewInt(args[0].Long()))
	}, aLong),
	"dividedBy": method(varies, dividedBy, anObject),
})

// wholeSeconds rounds down, since Java keeps seconds and a fraction that is never negative.
func wholeSeconds(d time.Duration) int64 { return time.Unix(0, int64(d)).Unix() }

func nanosPart(d time.Duration) int64 { return int64(time.Unix(0, int64(d)).Nanosecond()) }

func ofDuration(of func(time.Duration) int64) Overloads {
	return method(value.Long, func(_ *env, self val, _ []val) (val, error) { return value.OfLong(of(time.Duration(self.Long()))), nil })
}

func testingDuration(holds func(nanos int64) bool) Overloads {
	return method(value.Bool, func(_ *env, self val, _ []val) (val, error) { return value.OfBool(holds(self.Long())), nil })
}

// sumMethods makes plusDays and its kin, and plus itself, or likewise those of minus.
func sumMethods(verb string, op func(z, x, y *big.Int) *big.Int) table {
	methods := table{verb: method(varies, func(e *env, self val, args []val) (val, error) {
		d, err := durationOf(e, args[0])
		if err != nil {
			return val{}, err
		}
		return durationResult(e, op, self, big.NewInt(int64(d)))
	}, anObject)}
	for name, unit := range map[string]time.Duration{
		"Days": 24 * time.Hour, "Hours": time.Hour, "Minutes": time.Minute, "Seconds": time.Second, "Millis": time.Millisecond, "Nanos": time.Nanosecond,
	} {
		methods[verb+name] = method(varies, func(e *env, self val, args []val) (val, error) {
			n := big.NewInt(args[0].Long())
			return durationResult(e, op, self, n.Mul(n, big.NewInt(int64(unit))))
		}, aLong)
	}
	return methods
}

func durationResult(e *env, op func(z, x, y *big.Int) *big.Int, self val, operand *big.Int) (val, error) {
	const steps = 4
	nanos := op(operand, big.NewInt(self.Long()), operand)
	if !nanos.IsInt64() {
		return val{}, value.TooLong()
	}
	return value.Of(time.Duration(nanos.Int64())), e.Step(steps)
}

// dividedBy gives a duration for a number, and for another duration how many times that fits.
func dividedBy(e *env, self val, args []val) (val, error) {
	d, notDuration := durationOf(e, args[0])
	divisor := value.OfLong(int64(d))
	if notDuration != nil {
		var err error
		if divisor, err = aLong.coerce(e, self, args[0]); err != nil {
			return val{}, err
		}
	}
	switch n := big.NewInt(divisor.Long()); {
	case n.Sign() == 0:
		return val{}, diag.Failed("%v", bigdec.ErrDivisionByZero)
	case notDuration != nil:
		return durationResult(e, (*big.Int).Quo, self, n)
	default:
		return exactly(n.Quo(big.NewInt(self.Long()), n), 64)
	}
}
