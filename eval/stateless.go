package eval

import (
	"errors"

	"github.com/unified-el/el/internal/value"
)

// Most expressions only read maps and fields, and compare or add what they find.
// Setting up a context would take longer than that, so they are first tried in a
// scope that has none. A node that turns out to need one, to coerce, to ask a
// resolver or to fail, returns errNeedsContext. Nothing has been run or changed
// by then, so the evaluation starts again in the usual way.
var errNeedsContext = errors.New("the evaluation needs a context")

// stateless reports whether the scope has only its vars.
func (s scope) stateless() bool { return s.Context == nil }

// direct reports whether a node may go straight to a map or a field.
func (s scope) direct() bool { return s.stateless() || s.setup.direct }

// worksStateless reports whether a node itself obeys the rule above.
func worksStateless(n node) bool {
	switch n.(type) {
	case *constant, *variable, *member, *element, *decision, *empty, *conditional, *coalesce, arithmetic, *comparison, *pathComparison:
		return true
	}
	return false
}

// prepare notes whether the expression can be tried without a context.
func (x *Expression) prepare() {
	rules := &x.setup.rules
	x.tryStateless = !x.program.needsContext && x.setup.direct && x.bound.variables == nil && rules.Escape == nil && rules.Limits.Memory >= shortText
	if x.tryStateless && (x.expected == nil || x.expected == boolType) {
		x.test = x.program.test
	}
}

var boolType = value.OfBool(true).Type()

// attempt returns false if the expression must be evaluated in a context.
func (x *Expression) attempt(vars map[string]any) (any, bool) {
	if x.test != nil {
		b, err := x.test.test(scope{vars: vars})
		return b, err == nil
	}
	v, err := x.program.root.eval(scope{vars: vars})
	if err != nil || x.expected != nil && v.Type() != x.expected || !v.IsPlain() {
		return nil, false
	}
	return v.Box(), true
}
