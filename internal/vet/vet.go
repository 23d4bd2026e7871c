// Package vet finds what is almost surely a slip. The checker works out what is
// known of each value, and the rules here read the tree beside that. Where they
// can, they judge by running the engine's own operators on samples.
package vet

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// Expression returns what the checker finds and the slips, in the order of the source.
func Expression(source string, tree *ast.Template, world check.World) []*diag.Error {
	return run(source, tree, world, asValue)
}

// Condition is Expression for a source whose result must be a Boolean as it is, without coercion.
func Condition(source string, tree *ast.Template, world check.World) []*diag.Error {
	return run(source, tree, world, asCondition)
}

// Untyped runs the rules that need no types on a tree, whose functions need not be bound.
// It does not know what the source is for, so it takes a lone assignment as meant.
func Untyped(source string, tree *ast.Template, version edition.Version) []*diag.Error {
	rules := *value.NewEnv().Rules
	rules.Version = version
	return run(source, tree, check.World{Rules: &rules, Untyped: true, Function: func(string, string) value.Callable { return nil }}, asAnything)
}

// use is what a source is for.
type use int

const (
	asValue use = iota
	asCondition
	// asAnything includes an action, such as a button's, which may well be an assignment.
	asAnything
)

func run(source string, tree *ast.Template, world check.World, purpose use) []*diag.Error {
	world.AsksHost = true
	v := vetter{
		World: world, Info: check.Study(source, tree, world), source: source, env: world.NewEnv(),
		said: map[ast.Span]*diag.Error{}, inChain: map[*ast.Binary]bool{}, enums: map[enumScan][]string{},
	}
	for _, finding := range v.Findings {
		v.said[ast.Span{Start: finding.Start, End: finding.End}] = finding
	}
	if v.template(tree, purpose == asCondition); purpose != asAnything {
		v.unusedAssignments(tree)
	}
	ast.Walk(tree, v.visit)
	check.Sort(v.Findings)
	return v.Findings
}

type vetter struct {
	check.World
	*check.Info
	source string
	env    *value.Env
	// said has the parts that a finding is about: the checker's finding, or nil once a rule has spoken.
	said map[ast.Span]*diag.Error
	// inChain has the operators that were looked at as part of a longer run of their kind.
	inChain map[*ast.Binary]bool
	enums   map[enumScan][]string
}

func (v *vetter) visit(n ast.Node) bool {
	if v.isFull() {
		return false
	}
	switch x := n.(type) {
	case *ast.Unary:
		v.unary(x)
	case *ast.Binary:
		v.binary(x)
	case *ast.Conditional:
		v.boolean(x.Cond, x)
	case *ast.Sequence:
		v.discarded(x)
	case *ast.Property, *ast.Index:
		v.key(x.(ast.Expr))
	case *ast.Function:
		v.function(x)
	case *ast.MethodCall:
		v.method(x)
		// The method's name is no property.
		base, _, index, _, _ := astutil.Step(x.Method)
		for _, child := range append([]ast.Expr{base, index}, x.Args...) {
			if child != nil {
				ast.Walk(child, v.visit)
			}
		}
		return false
	}
	return true
}

func (v *vetter) binary(x *ast.Binary) {
	switch {
	case isLogical(x.Op):
		v.logic(x)
	case isComparison(x.Op):
		v.comparison(x)
	case x.Op == ast.Coalesce:
		v.looseDefault(x)
	case x.Op == ast.Elvis:
		v.elvis(x)
	case x.Op >= ast.Mul && x.Op <= ast.Sub:
		v.arithmetic(x)
	}
}

func isLogical(op ast.Operator) bool    { return op == ast.And || op == ast.Or }
func isComparison(op ast.Operator) bool { return op >= ast.Lt && op <= ast.Ne }
func isEquality(op ast.Operator) bool   { return op == ast.Eq || op == ast.Ne }

// operand is an expression with what is known of it.
type operand struct {
	ast.Expr
	check.Shape
}

func (v *vetter) operand(x ast.Expr) operand { return operand{x, v.Shapes[x]} }

// literal returns the content of a string literal.
func (o operand) literal() (string, bool) {
	if !o.IsExact || o.Kind != value.String {
		return "", false
	}
	return o.Exact.Str(), true
}

// example returns the content of a string literal, or of a variable that was given with one. It shows what the text is for.
func (o operand) example() string {
	text, ok := o.literal()
	if !ok {
		text, _ = o.Example.(string)
	}
	return text
}

// isOtherLiteral reports whether o is a literal that is neither null nor a way to write a Boolean.
func (o operand) isOtherLiteral() bool {
	return o.IsExact && o.Kind > value.Bool && !isBooleanText(o.example())
}

// isNumber leaves out enums and durations.
func (o operand) isNumber() bool { return o.Kind.IsNumber() && o.Kind != value.Enum }

func (v *vetter) text(n ast.Node) string { return astutil.Text(v.source, n) }

// tight returns the text of an expression, fit to stand before a dot or after a "!".
func (v *vetter) tight(x ast.Expr) string {
	if o, ok := x.(operand); ok {
		x = o.Expr
	}
	return astutil.Operand(v.source, x)
}

// withOperator returns the text from one operand to the next with another operator between them.
func (v *vetter) withOperator(whole ast.Node, left, right ast.Expr, op string) string {
	gap := astutil.Between(v.source, left.Range().End, right.Range().Start)
	gap = strings.Replace(gap, strings.Trim(gap, "() \t\r\n"), op, 1)
	return astutil.Between(v.source, whole.Range().Start, left.Range().End) + gap + astutil.Between(v.source, right.Range().Start, whole.Range().End)
}

// slip is a finding that is being worded.
type slip struct {
	message string
	// mended replaces the range, and the hint shows it unless there is another.
	mended, hint string
	// kind is nil for ErrSuspect.
	kind error
}

func say(format string, args ...any) slip { return slip{message: fmt.Sprintf(format, args...)} }

// certain returns the slip for an error that the engine gave on samples.
func certain(err error) slip {
	failure := err.(*diag.Error)
	return slip{message: failure.Message, hint: failure.Hint, kind: failure.Kind}
}

func (s slip) write(mended string) slip {
	s.mended, s.hint = mended, diag.Write(mended)
	return s
}

func (s slip) advise(hint string) slip {
	s.hint = hint
	return s
}

// report records a slip, and that it accounts for some parts. If the checker
// has found one of them at fault, that finding stays and takes the hint.
func (v *vetter) report(at ast.Node, s slip, parts ...ast.Expr) bool {
	span := at.Range()
	finding, isSaid := v.said[span]
	if isSaid && finding == nil {
		return true
	}
	v.said[span] = nil
	for _, part := range parts {
		if earlier := v.said[part.Range()]; earlier != nil && earlier.Kind != diag.ErrPropertyNotFound {
			*earlier, isSaid = *diag.Mend(earlier, cmp.Or(s.hint, earlier.Hint), "").(*diag.Error), true
		}
		v.said[part.Range()] = nil
	}
	if !isSaid && !v.isFull() {
		finding = &diag.Error{Kind: cmp.Or(s.kind, diag.ErrSuspect), Message: s.message, Source: v.source, Start: span.Start, End: span.End}
		v.Findings = append(v.Findings, finding)
	}
	if finding != nil && s.hint != "" {
		*finding = *diag.Mend(finding, s.hint, s.mended).(*diag.Error)
	}
	return true
}

// isFull reports whether a rule that finds many slips at once should stop wording them.
func (v *vetter) isFull() bool { return len(v.Findings) >= check.MostFindings }

// chain returns the operands of a run of one operator, such as a && b && c, or nil if x is the inside of a run that was seen.
func (v *vetter) chain(x *ast.Binary) (operands []ast.Expr) {
	if v.inChain[x] {
		return nil
	}
	var add func(ast.Expr)
	add = func(part ast.Expr) {
		if inner, ok := part.(*ast.Binary); ok && inner.Op == x.Op {
			v.inChain[inner] = true
			add(inner.X)
			add(inner.Y)
		} else {
			operands = append(operands, part)
		}
	}
	add(x)
	return operands
}
