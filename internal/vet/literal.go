package vet

import (
	"encoding"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

func hasMethod(t reflect.Type, name string) bool {
	_, ok := reflect.PointerTo(t).MethodByName(name)
	return ok
}

// hasText reports whether a type says itself what its text is.
func hasText(t reflect.Type) bool {
	return hasMethod(t, "String") || hasMethod(t, "Error") || hasMethod(t, "MarshalText")
}

func readsText(t reflect.Type) bool {
	return t != nil && reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// enumScan is a search for the names of an enum.
type enumScan struct {
	t     reflect.Type
	reach int64
}

func (v *vetter) scan(enum check.Shape, reach int64) []string {
	names, ok := v.enums[enumScan{enum.Type, reach}]
	if !ok {
		names = check.Constants(v.Rules, enum.Type, reach)
		v.enums[enumScan{enum.Type, reach}] = names
	}
	return names
}

func (v *vetter) constants(enum check.Shape) []string { return v.scan(enum, check.Far) }

// hasConstant spares a sound expression the long search.
func (v *vetter) hasConstant(enum check.Shape, name string) bool {
	return slices.Contains(v.scan(enum, check.Near), name) || slices.Contains(v.constants(enum), name)
}

// equality is == or Java's equals.
type equality func(e *value.Env, a, b value.Value) (bool, error)

// read returns the time or the duration that a string spells beside a value of that shape.
func (v *vetter) read(s check.Shape, literal value.Value) (_ value.Value, ok bool) {
	like, _ := s.Sample()
	read, refusal, _ := v.env.ReadAs(like, literal.Str())
	return read, refusal == nil
}

// neverIs reports whether no value of a shape equals a literal. It reads the
// literal as that type, and then asks the engine whether the two are equal.
func (v *vetter) neverIs(s check.Shape, literal value.Value, equal equality) bool {
	t := s.GoType()
	if t == nil || s.IsExact || literal.IsNull() {
		return false
	}
	mayBe := func(candidate value.Value) bool {
		same, err := equal(v.env, candidate, literal)
		return same || err != nil && !diag.Is(err, diag.ErrCoercion)
	}
	isText := literal.Kind() == value.String
	switch {
	case s.IsTemporal() && isText:
		_, ok := v.read(s, literal)
		return !ok
	case s.IsEnum() && isText:
		if isName := v.hasConstant(s, literal.Str()); isName || !readsText(t) {
			return !isName && v.constants(s) != nil
		}
	case isText && s.Kind > value.Time && !readsText(t):
		// Its text may be anything.
		return !hasText(t) && s.Kind == value.Bean
	case isText && s.Kind == value.String && hasText(t) && !readsText(t):
		return false
	}
	if zero, ok := s.Sample(); ok && s.Kind > value.Time && mayBe(zero) {
		return false
	}
	read, err := coerce.To(v.env, literal, t)
	if err != nil {
		return diag.Is(err, diag.ErrCoercion)
	}
	// A named string holds any text, whatever its UnmarshalText would make of it.
	return !(isText && s.Kind == value.String) && !mayBe(value.Of(read.Interface()))
}

// impossibleLiteral finds a literal that the other side can never be, or be compared with.
func (v *vetter) impossibleLiteral(c comparison) bool {
	if !c.b.IsExact || !c.b.Known() || !c.a.Known() || c.a.IsExact {
		return false
	}
	text, isText := c.b.literal()
	var never bool
	switch sample, hasSample := c.a.Sample(); {
	case isText && text == "":
		// That is the usual test for a value that is not set.
	case c.a.Kind == value.Bool:
		never = c.b.Kind != value.Bool && !isBooleanText(text)
	case c.a.Kind == value.String:
		if isText && isEquality(c.op) && v.neverMade(c.a, c.b, true) {
			return true
		}
		isRead := readsText(c.a.Type) && (isEquality(c.op) || hasMethod(c.a.Type, "Compare") || hasMethod(c.a.Type, "Cmp"))
		never = isText && isRead && v.neverIs(c.a.Shape, c.b.Exact, ops.Equal)
	case c.a.IsEnum() && isText, isEquality(c.op) && c.a.Kind != value.Decimal && !c.a.Vague && (c.a.Type != nil || !c.a.isNumber()):
		never = v.neverIs(c.a.Shape, c.b.Exact, ops.Equal)
	case hasSample:
		_, err := ops.Relate(v.env, ast.Lt, sample, c.b.Exact)
		never = diag.Is(err, diag.ErrCoercion)
	}
	if !never {
		return false
	}
	s := say("%s cannot be read as %s", c.b.Name(), c.a.Name())
	if isEquality(c.op) {
		s = say("%s is never equal to %s", c.a.Name(), c.b.Name())
	}
	return v.report(c.b, v.misfit(c.a, c.b, s), c.a.Expr)
}

// enumText finds tier.name() == 'GOLDEN'.
func (v *vetter) enumText(c comparison) bool {
	enum, name := v.member(c.a.Expr)
	text, isText := c.b.literal()
	if !slices.Contains([]string{"name", "toString", "string"}, name) || v.Builtins[c.a.Expr] == nil && name != "string" ||
		!isText || !isEquality(c.op) || !enum.IsEnum() || v.hasConstant(enum.Shape, text) || v.constants(enum.Shape) == nil {
		return false
	}
	return v.report(c.b, v.nearestName(enum.Shape, text, say("%s is never named %s", enum.Name(), diag.Quote(text))))
}

// misfit gives a slip the literal that was likely meant for a value, or else an example of one.
func (v *vetter) misfit(other, literal operand, s slip) slip {
	text, isText := literal.literal()
	switch {
	case diag.LiteralHabit(text) == "null":
		return s.write("null")
	case other.IsEnum() && isText:
		return v.nearestName(other.Shape, text, s)
	case other.Kind == value.Bool:
		if truth, ok := truths[strings.ToLower(strings.Trim(v.text(literal), `'"`))]; ok {
			return s.write(fmt.Sprint(truth))
		}
		return s.advise("write true or false")
	case other.IsEnum():
		return v.nearestName(other.Shape, "", s)
	case other.Kind == value.Char:
		return s.advise("a Character is a number beside a String: compare its .toString(), or use startsWith")
	case other.Kind == value.Time:
		return v.nearestTime(text, s)
	case other.IsDuration():
		if short := durationWords.Replace(strings.ToLower(text)); isText && isValidDuration(short) {
			return s.write(diag.Literal(short))
		}
		return s.advise("write a length of time such as '90s', '10m' or '36h'")
	case other.Kind == value.Float && literal.isNumber():
		return s.advise("a float32 holds few fractions exactly: compare with a range")
	case other.isNumber() && isText:
		if digits := strings.Trim(strings.ReplaceAll(text, "_", ""), "$€£¥% "); number.MatchString(digits) {
			return s.write(strings.ReplaceAll(digits, ",", ""))
		}
		return s.advise("write a number, such as 1000 or 2.5")
	case other.Kind.IsFloating() && literal.Kind == value.Long:
		return s.write(v.text(literal) + ".0")
	case other.isNumber():
		return s.advise("write a whole number that the type can hold")
	case other.Kind == value.String && literal.isNumber(), other.Kind == value.String && literal.Kind == value.Bool:
		return s.write(diag.Literal(v.text(literal)))
	case readsText(other.Type):
		return s.advise("write it as the type " + value.TypeName(other.Type) + " prints it")
	}
	return s.advise("compare one of its properties")
}

var truths = map[string]bool{"yes": true, "y": true, "on": true, "t": true, "1": true, "true": true, "no": false, "n": false, "off": false, "f": false, "0": false, "false": false}

var durationWords = strings.NewReplacer(" ", "", "seconds", "s", "second", "s", "secs", "s", "sec", "s", "minutes", "m", "minute", "m", "mins", "m", "min", "m",
	"hours", "h", "hour", "h", "hrs", "h", "hr", "h")

func isValidDuration(text string) bool {
	_, err := time.ParseDuration(text)
	return err == nil
}

func (v *vetter) nearestName(enum check.Shape, text string, s slip) slip {
	const mostListed = 12
	names := v.constants(enum)
	var quoted []string
	for _, name := range names[:min(len(names), mostListed)] {
		quoted = append(quoted, diag.Literal(name))
	}
	nearest := diag.Nearest(text, slices.Values(names))
	for _, name := range names {
		if a, b := strings.ToLower(name), strings.ToLower(text); nearest == "" && min(len(a), len(b)) > 2 && (strings.Contains(a, b) || strings.Contains(b, a)) {
			nearest = name
		}
	}
	switch {
	case nearest != "":
		return s.write(diag.Literal(nearest))
	case names == nil:
		return s.advise("write one of the names of " + value.TypeName(enum.Type))
	case len(names) > mostListed:
		quoted = append(quoted, "...")
	}
	return s.advise(diag.Write("one of " + strings.Join(quoted, ", ")))
}

// timeLayouts are ways to write a time that leave no doubt which is the month.
var timeLayouts = []string{
	time.DateOnly, time.DateTime, "2006-01-02T15:04:05", "2006-01-02 15:04", "2006-1-2", "2006/1/2", "2.1.2006", "20060102", "Jan 2, 2006", "January 2, 2006", "2 Jan 2006", "2 January 2006",
}

func (v *vetter) nearestTime(text string, s slip) slip {
	for _, layout := range timeLayouts {
		t, err := time.Parse(layout, text)
		if err != nil {
			continue
		}
		for _, form := range []string{time.DateOnly, "2006-01-02T15:04:05", time.RFC3339} {
			mended := t.Format(form)
			if read, err := coerce.TimeBeside(v.env, value.OfString(mended), value.Of(t)); err == nil && read.Equal(t) && mended != text {
				return s.write(diag.Literal(mended))
			}
		}
	}
	return s.advise("write a time such as '2024-12-31T23:59:00Z'")
}

// durationAndNumber finds timeout > 30, in which the number is nanoseconds.
func (v *vetter) durationAndNumber(c comparison) bool {
	if !c.a.IsDuration() || !c.b.IsExact || !c.b.isNumber() {
		return false
	}
	if n, err := coerce.Double(v.env, c.b.Exact); err != nil || n == 0 || math.Abs(n) >= float64(time.Millisecond) {
		return false
	}
	text, _ := coerce.String(v.env, c.b.Exact)
	return v.report(c.b, say("beside a duration, a number counts nanoseconds").advise(diag.Write("the unit, as in "+diag.Literal(text+"s"))))
}
