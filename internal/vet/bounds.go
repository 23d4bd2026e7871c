package vet

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// This file knows which values an operation can give, where that is fewer than its type holds.

type bounds struct{ low, high int64 }

// timeFields has the fields of a time, by Go's names and by Java's, in lower case.
var timeFields = map[string]bounds{
	"hour": {0, 23}, "minute": {0, 59}, "second": {0, 59}, "month": {1, 12}, "monthvalue": {1, 12},
	"day": {1, 31}, "dayofmonth": {1, 31}, "yearday": {1, 366}, "dayofyear": {1, 366}, "dayofweek": {1, 7},
}

// member returns the base and the name of the property or the method that gives a value.
func (v *vetter) member(x ast.Expr) (base operand, name string) {
	if call, ok := x.(*ast.MethodCall); ok {
		x = call.Method
	}
	baseExpr, name, _, _, isStep := astutil.Step(x)
	if !isStep {
		return operand{}, ""
	}
	return v.operand(baseExpr), name
}

func (v *vetter) isSize(x ast.Expr) bool {
	base, name := v.member(x)
	return v.Builtins[x] != nil && slices.Contains([]string{"size", "length", "count"}, calledName(x)) || base.Kind.IsIndexed() && name == "length"
}

func (v *vetter) bounds(o operand) (b bounds, ok bool) {
	base, name := v.member(o.Expr)
	x, _ := o.Expr.(*ast.Binary)
	switch {
	case o.Type == reflect.TypeFor[time.Weekday]():
		return bounds{0, 6}, true
	case base.Kind == value.Time:
		b, ok = timeFields[strings.TrimPrefix(strings.ToLower(name), "get")]
	case o.Type == reflect.TypeFor[time.Month]():
		// A field that is not set has 0.
		return bounds{0, 12}, true
	case v.isSize(o.Expr):
		return bounds{0, math.MaxInt64}, true
	case v.Builtins[o.Expr] != nil && strings.HasSuffix(strings.ToLower(name), "indexof"):
		return bounds{-1, math.MaxInt64}, true
	case x != nil && x.Op == ast.Mod && o.Kind == value.Long:
		divisor := v.Shapes[x.Y].Exact
		return bounds{1 - divisor.Long(), divisor.Long() - 1}, divisor.Kind() == value.Long && divisor.Long() > 0
	case o.isNumber() && o.Type != nil && o.Type.Size() < 8 && reflect.Zero(o.Type).CanUint():
		return bounds{0, 1<<o.Type.Bits() - 1}, true
	}
	return b, ok
}

// outOfBounds finds placed.hour > 24 and tags.size() < 0. A test that always holds is
// left alone, since hour >= 22 && hour <= 24 is how people write a range.
func (v *vetter) outOfBounds(c comparison) bool {
	b, ok := v.bounds(c.a)
	if !ok || !c.b.IsExact || c.b.Kind != value.Long {
		return false
	}
	n, op, a := c.b.Exact.Long(), c.op, v.text(c.a)
	if op == ast.Ne {
		op = ast.Eq
	}
	holds := func(candidate int64) bool { return ops.Holds(op, candidate, n) }
	switch isSize := v.isSize(c.a.Expr); {
	case isSize && n == 0 && op == ast.Ge:
		return v.report(c.Binary, say("a size is never below 0, so this is always true").write(a+" > 0"))
	case holds(b.low) || holds(b.high) || holds(min(max(n, b.low), b.high)):
		return false
	case isSize:
		return v.report(c.Binary, say("a size is never below 0, so this is %s", c.outcome()).write(a+" == 0"))
	case b.high == math.MaxInt64:
		return v.report(c.Binary, say("%s is never below %d, so this is %s", diag.Shown(a), b.low, c.outcome()).write(a+" < 0"))
	}
	s := say("%s is never %v %d, so this is %s", diag.Shown(a), op, n, c.outcome())
	if op == ast.Eq {
		s = say("%s is never %d, so this is %s", diag.Shown(a), n, c.outcome())
	}
	return v.report(c.Binary, s.advise(fmt.Sprintf("compare it with a number from %d to %d", b.low, b.high)))
}

// unnamedNumber finds tier == 7 for an enum that counts up. A number that its bits make up may be a set of flags.
func (v *vetter) unnamedNumber(c comparison) bool {
	if !c.a.IsEnum() || !isEquality(c.op) || !c.b.IsExact || c.b.Kind != value.Long {
		return false
	}
	isNamed := func(n int64) bool {
		name, err := v.env.EnumName(value.Of(reflect.ValueOf(n).Convert(c.a.Type).Interface()))
		return err == nil && v.hasConstant(c.a.Shape, name)
	}
	n := c.b.Exact.Long()
	if n <= 0 || isNamed(n) || !isNamed(1) || !isNamed(2) {
		return false
	}
	for ; n != 0; n &= n - 1 {
		if !isNamed(n & -n) {
			return v.report(c.b, v.nearestName(c.a.Shape, "", say("%s has no name for %s", c.a.Name(), v.text(c.b))))
		}
	}
	return false
}

var changesOfCase = map[string]func(string) string{"toUpperCase": jtext.Upper, "toLowerCase": jtext.Lower}

// neverMade reports a literal that the last steps of making a string rule out, as in name.toUpperCase() == 'ada'.
// The literal stands for the whole string, or else for a part of it.
func (v *vetter) neverMade(made, literal operand, isWhole bool) bool {
	text, ok := literal.literal()
	for x := made.Expr; ok && v.Builtins[x] != nil; {
		base, _ := v.member(x)
		name, meant := calledName(x), text
		switch {
		case changesOfCase[name] != nil:
			meant, ok = changesOfCase[name](text), false
		case name == "trim" || name == "strip":
			if isWhole {
				meant = strings.Trim(text, " ")
			}
		case name == "substring":
			if length, known := v.lengthCut(x); known && isWhole && text != "" && int64(len([]rune(text))) > length {
				s := say("this substring is shorter than %s, and so never equal to it", diag.Quote(text))
				return v.report(literal, s.advise("the second index is that of the first character to leave out"))
			}
			isWhole = false
		default:
			return false
		}
		if meant != text {
			return v.report(literal, say("%s never gives %s", name, diag.Quote(text)).write(diag.Literal(meant)))
		}
		x = base.Expr
	}
	return false
}

// lengthCut returns the length of s.substring(1, 3).
func (v *vetter) lengthCut(x ast.Expr) (length int64, known bool) {
	call, ok := x.(*ast.MethodCall)
	if !ok || len(call.Args) != 2 {
		return 0, false
	}
	from, to := v.Shapes[call.Args[0]].Exact, v.Shapes[call.Args[1]].Exact
	return to.Long() - from.Long(), from.Kind() == value.Long && to.Kind() == value.Long
}
