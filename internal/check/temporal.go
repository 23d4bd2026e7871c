package check

import (
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// This file knows that + and - also work on times and durations.

// IsTemporal reports whether a value is a time or a duration.
func (s Shape) IsTemporal() bool { return s.Kind == value.Time || s.IsDuration() }

// temporalSamples returns what a value may be in a sum of times and durations.
func (s Shape) temporalSamples() []value.Value {
	switch v, ok := s.Sample(); {
	case !s.Known() && !s.IsExact:
		return []value.Value{one[value.Time], value.OfDuration(time.Second)}
	case s.Kind == value.String && !s.IsExact:
		return []value.Value{value.OfString("2000-01-01"), value.OfString("1s")}
	case ok && (s.IsTemporal() || s.Kind == value.String):
		return []value.Value{v}
	}
	return nil
}

// temporal checks a sum or a difference of which a time is a part, or which may give a time or a duration.
func (c *checker) temporal(x *ast.Binary, a, b Shape) (s Shape, ok bool) {
	if x.Op != ast.Add && x.Op != ast.Sub {
		return s, false
	}
	var results []value.Value
	for _, p := range a.temporalSamples() {
		for _, q := range b.temporalSamples() {
			if !p.IsTemporal() && !q.IsTemporal() {
				continue
			}
			if result, err := ops.Arithmetic(c.env, x.Op, p, q); err == nil && result.IsTemporal() {
				results = append(results, result)
			} else if err != nil && !diag.Is(err, diag.ErrCoercion) {
				// The samples are too far apart, or the budget for trials is spent.
				return s, true
			}
		}
	}
	hasTime := a.Kind == value.Time || b.Kind == value.Time
	isSure := func(s Shape) bool { return s.IsTemporal() || s.IsExact }
	switch {
	case len(results) == 1 && (hasTime || isSure(a) && isSure(b)):
		return c.likely(c.shapeOfValue(results[0])), true
	case results != nil:
		return s, true
	case !hasTime:
		return s, false
	}
	// A time that is null counts as 0, which any number may be added to.
	if c.converts || c.env.Convert != nil || c.study == nil && (a.Kind != value.Time || a.Nullable) && (b.Kind != value.Time || b.Nullable) {
		return s, true
	}
	return c.report(x.Span, ops.NoSumWithTime(x.Op, a.Name(), b.Name())), true
}
