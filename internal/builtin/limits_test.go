package builtin_test

import (
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
)

func TestRunawaysAreRefused(t *testing.T) {
	for _, expression := range []string{
		`s.repeat(2147483647)`,
		`(f -> f(f, s))((f, t) -> f(f, t.concat(t)))`,
		`t = s.repeat(10000); t.replace('', t)`,
		`t = s.repeat(10000); fn:replace(t, 'l', t)`,
		`t = s.repeat(10000); t.replaceAll('l', t)`,
		`s.repeat(10000).replaceAll('.+', '$0'.repeat(10000))`,
		`t = s.repeat(10000); String.join(t, t.split(''))`,
		`t = s.repeat(10000); fn:join(fn:split(t, 'e'), t)`,
		`fn:escapeXml('"'.repeat(20000000))`,
		`'ΐ'.repeat(15000000).toUpperCase()`,
		`s.repeat(10000000).toCharArray()`,
		`'a'.repeat(20000000).contains('a'.repeat(10000000) += 'b')`,

		`'a'.repeat(100000).replaceAll('a*b|a', '')`,
		`'a'.repeat(1000000).matches('(?:a*){1000}b')`,
		`s.matches('(?:ab){1000}'.repeat(10000))`,
		`s.matches('(a)'.repeat(10000))`,
		`s.matches('\\p{L}'.repeat(100000))`,
		`s.matches('(?iu)' += '[B-\\x{1E942}]'.repeat(100000))`,
		`s.matches('a{999999999}')`,
		`s.matches('('.repeat(1000000))`,
		`s.matches('['.repeat(1000000))`,

		`String.format('%2000000000s', s)`,
		`String.format('%02000000000d', 1)`,
		`String.format('%.2000000000f', 1.0)`,
		`String.format('%1$s'.repeat(10000), s.repeat(10000))`,

		`big.pow(2147483647)`,
		`big.shiftLeft(2147483647)`,
		`big.shiftRight(-2147483648)`,
		`(f -> f(f, big))((f, n) -> f(f, n.multiply(n)))`,
		`price.pow(999999999)`,
		`price.ulp().pow(999999999)`,
		`price.setScale(2147483647)`,
		`price.setScale(-2147483648, 'UP')`,
		`price.divide(3, 2000000000, 'UP')`,
		`price.movePointRight(2000000000)`,
		`price.scaleByPowerOfTen(-2000000000)`,
		`price.add('1e2000000000')`,
	} {
		t.Run(expression, func(t *testing.T) {
			_, err := eval(expression)
			if assert.ErrorIs(t, err, el.ErrLimit) {
				assert.Less(t, len(err.Error()), 500)
			}
		})
	}
}

// The decimal package keeps every power of ten up to the longest number that it has seen.
func TestLongDecimalsLeaveLittleBehind(t *testing.T) {
	const operands = `d = price.pow(3000); high = d.scaleByPowerOfTen(16000); low = price.scaleByPowerOfTen(-9990); `
	for _, expression := range []string{`high.add(low)`, `d.multiply(d)`, `high.divide(low, 10000, 'UP')`, `high.setScale(10000)`, `high.divideToIntegralValue(low.add(low.ulp().multiply(3)))`} {
		_, err := eval(operands + expression)
		assert.ErrorIs(t, err, el.ErrLimit, expression)
	}
	got, err := eval(operands + `high.remainder(low); d.divide(d)`)
	assert.NoError(t, err)
	assert.Equal(t, "decimal 1", render(got))

	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	assert.Less(t, memory.HeapAlloc>>20, uint64(100), "MiB in use")
}

func TestLargeOrdinaryWorkIsAllowed(t *testing.T) {
	for expression, want := range map[string]int64{
		`'word,'.repeat(200000).split(',').size()`:                                                  200000,
		`'a  b '.repeat(100000).replaceAll('\\s+', ' ').length()`:                                   400000,
		`'né,'.repeat(50000).split(',').stream().filter(w -> w.matches('\\p{L}+')).count()`:         50000,
		`'a,'.repeat(50000).split(',').stream().map(w -> String.format('%s %.2f', w, 0.5)).count()`: 50000,
		`big.pow(300).sqrt().divide(big.pow(150)).longValue()`:                                      1,
		`big.divide(big).pow(2147483647).longValue()`:                                               1,
		`big.subtract(big).shiftLeft(2147483647).longValue()`:                                       0,
	} {
		got, err := eval(expression)
		assert.NoError(t, err, expression)
		assert.Equal(t, want, got, expression)
	}
}
