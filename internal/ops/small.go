package ops

import (
	"math"
	"math/bits"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/value"
)

// This file works on decimals of everyday size in machine words. It gives the answers that the general way does.

// smallPair is two numbers, each its unscaled value and its scale.
type smallPair struct {
	x, y           int64
	xScale, yScale int
}

// smallDecimals reports whether two values are small numbers of which one at least is a decimal,
// and the limit on digits allows whatever they may give.
func smallDecimals(e *value.Env, a, b value.Value) (p smallPair, ok bool) {
	if !either(a, b, value.Decimal) || e.Limits.Digits <= 2*value.SmallDigits {
		return p, false
	}
	if p.x, p.xScale, ok = a.Scaled(); ok {
		p.y, p.yScale, ok = b.Scaled()
	}
	return p, ok
}

// align gives both numbers the larger scale, and reports whether their sum is then sure to fit.
func (p *smallPair) align() bool {
	const roomy = math.MaxInt64 / 20
	for ; p.xScale < p.yScale && max(p.x, -p.x) < roomy; p.xScale++ {
		p.x *= 10
	}
	for ; p.yScale < p.xScale && max(p.y, -p.y) < roomy; p.yScale++ {
		p.y *= 10
	}
	return p.xScale == p.yScale
}

func (p *smallPair) apply(op ast.Operator) (result value.Value, ok bool) {
	switch op {
	case ast.Add, ast.Sub:
		if p.align() {
			return value.OfScaled(Apply(op, p.x, p.y), p.xScale), true
		}
	case ast.Mul:
		if high, low := bits.Mul64(uint64(max(p.x, -p.x)), uint64(max(p.y, -p.y))); high == 0 && low <= math.MaxInt64 {
			return value.OfScaled(p.x*p.y, p.xScale+p.yScale), true
		}
	}
	return result, false
}
