package vet

import (
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/visitor"
)

func parseBare(source string, rules *value.Rules) (*ast.Template, error) {
	return visitor.Parse(source, visitor.Options{Version: rules.Version, Limits: rules.Limits, Dialect: rules.Dialect, Bare: true})
}

func evals(tree *ast.Template) (all []*ast.Eval) {
	for _, part := range tree.Parts {
		if eval, ok := part.(*ast.Eval); ok {
			all = append(all, eval)
		}
	}
	return all
}

func wantsBoolean(world check.World) bool { return world.ShapeOf(world.Expected).Kind == value.Bool }

// IsBare reports whether literal text is a condition without its ${ }: it tests the variables, as prose does not.
func IsBare(source string, tree *ast.Template, world check.World) bool {
	if evals(tree) != nil || wantsBoolean(world) || world.Variables.IsEmpty() || strings.Contains(source, "${") || strings.Contains(source, "#{") {
		return false
	}
	isVariable := func(name string) bool { return world.Variables.Has(world.Rules, name) }
	bare, err := parseBare(source, world.Rules)
	if err != nil {
		start := startOfTest.FindStringSubmatch(source)
		return start != nil && isVariable(start[1])
	}
	switch x := evals(bare)[0].X.(type) {
	case *ast.Identifier, *ast.Property:
		return false
	case *ast.Binary:
		if x.Op < ast.Lt {
			return false
		}
	}
	return hasSymbol(source) || slices.ContainsFunc(check.Uses(bare), func(use check.Use) bool { return use.Kind == check.Variable && isVariable(use.Name) })
}

var startOfTest = regexp.MustCompile(`^[\s!(]*([\pL_][\pL\d_]*)(?:\.\pL[\pL\d_.]*[\s(\[?]|\s*[=<>≤≥≠&|]|\s*!=| (?:AND|OR|in \[))`)

// hasSymbol reports whether a text has an operator that prose has no use for.
func hasSymbol(text string) bool {
	return slices.ContainsFunc([]string{"&&", "||", "==", "!=", "<=", ">=", " eq ", " ne ", " lt ", " gt ", " le ", " ge "}, func(op string) bool {
		return strings.Contains(text, op)
	})
}

func (v *vetter) template(tree *ast.Template, isCondition bool) {
	all := evals(tree)
	switch isTest := isCondition || wantsBoolean(v.World); {
	case len(tree.Parts) == 1 && len(all) == 1 && isCondition:
		v.boolean(all[0].X, tree)
	case len(tree.Parts) == 1 && len(all) == 1 && isTest:
		v.boolean(all[0].X, all[0])
	case len(all) > 0 && len(tree.Parts) > 1 && v.joined(tree, isTest):
	case isTest:
		v.textAsBoolean(tree, all)
	}
}

func (v *vetter) textAsBoolean(tree *ast.Template, all []*ast.Eval) {
	trimmed := strings.TrimSpace(v.source)
	switch {
	case len(all) == 1 && trimmed == v.text(all[0]):
		v.report(tree, say("the space around the expression makes it text, which is always false").write(trimmed))
	case len(all) > 0:
		v.report(tree, say("this gives text, and not a Boolean").advise("put the whole condition inside one ${...}"))
	case !isBooleanText(v.source):
		v.report(tree, say("this is plain text, which is always false").write("${"+trimmed+"}"))
	}
}

// hole stands for an eval-expression in the text around it. No one would give a variable this name.
const hole = "_ǂ"

// joined finds ${a} && ${b}: text that would be an expression, were it inside the braces.
func (v *vetter) joined(tree *ast.Template, isTest bool) bool {
	var text strings.Builder
	var holes []operand
	for _, part := range tree.Parts {
		if eval, ok := part.(*ast.Eval); ok {
			text.WriteString(" " + hole + " ")
			holes = append(holes, v.operand(eval.X))
		} else {
			text.WriteString(v.text(part))
		}
	}
	skeleton := unquoteHoles.Replace(text.String())
	// Other text may well be a query, or the cells of a table.
	if isTest || !strings.Contains(skeleton, " | ") && !slices.ContainsFunc(holes, func(o operand) bool { return o.Kind != value.Bool }) {
		skeleton = lowerOperators.Replace(skeleton)
	}
	if !strings.ContainsAny(skeleton, "&|=<>!+*") && !strings.Contains(skeleton, "  ") {
		return false
	}
	parsed, err := parseBare(skeleton, v.Rules)
	if err != nil || len(parsed.Parts) != 1 || !v.isFormula(evals(parsed)[0].X, skeleton, holes, isTest) {
		return false
	}
	pieces := strings.Split(skeleton, " "+hole+" ")
	mended := []string{v.text(evals(tree)[0])[:2], pieces[0]}
	for i, piece := range pieces[1:min(len(pieces), len(holes)+1)] {
		inner := v.tight(holes[i])
		if x, ok := holes[i].Expr.(*ast.Binary); ok && isComparison(x.Op) && isLogicalRun(evals(parsed)[0].X, holes) && !strings.HasSuffix(pieces[i], "!") {
			inner = v.text(x)
		}
		mended = append(mended, inner, piece)
	}
	whole := mended[0] + strings.TrimSpace(strings.Join(mended[1:], "")) + "}"
	return v.report(tree, say("an operator outside ${...} is only text, so the result is a String").write(whole))
}

var lowerOperators = strings.NewReplacer(" AND ", " and ", " OR ", " or ", "NOT ", "not ", " & ", " && ", " | ", " || ")

var unquoteHoles = strings.NewReplacer("' "+hole+" '", " "+hole+" ", `" `+hole+` "`, " "+hole+" ")

// isLogicalRun reports whether every hole is directly an operand of && or ||, where a comparison needs no parentheses.
func isLogicalRun(x ast.Expr, holes []operand) bool {
	const fewEnough = 16
	if b, ok := x.(*ast.Binary); ok && isLogical(b.Op) && len(holes) <= fewEnough {
		return isLogicalRun(b.X, holes) && isLogicalRun(b.Y, holes)
	}
	_, isName := x.(*ast.Identifier)
	return isName
}

// isFormula tells operators from the punctuation and the words of a text, such as "${a} and ${b}" or "${a} > ${b}".
func (v *vetter) isFormula(x ast.Expr, skeleton string, holes []operand, isTest bool) bool {
	hasWords, hasNumber := false, false
	ast.Walk(x, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Identifier:
			hasWords = hasWords || n.Name != hole && !v.Variables.Has(v.Rules, n.Name)
		case *ast.Integer, *ast.Float:
			hasNumber = true
		case *ast.Function:
			hasWords = true
		}
		return true
	})
	all := func(test func(operand) bool) bool {
		return !slices.ContainsFunc(holes, func(o operand) bool { return !test(o) })
	}
	isBoolean := func(o operand) bool { return o.Kind == value.Bool }
	if conditional, ok := x.(*ast.Conditional); ok {
		if x = conditional.Cond; isBoolean(holes[0]) && !hasWords {
			return true
		}
	}
	var op ast.Operator
	switch x := x.(type) {
	case *ast.Binary:
		op = x.Op
	case *ast.Unary:
		op = x.Op
	}
	switch isSpaced := strings.Contains(skeleton, "  "); {
	case isTest || op == 0 || hasWords:
		return isTest && op != 0
	case hasSymbol(skeleton):
		// Two pieces of text may well be commands for a shell.
		return !strings.Contains(astutil.Text(skeleton, x), "&&") && !strings.Contains(skeleton, "||") || strings.Contains(skeleton, "=") ||
			!all(func(o operand) bool { return o.Kind == value.String })
	case isLogical(op) || op == ast.Not:
		return slices.ContainsFunc(holes, isBoolean) && all(func(o operand) bool { return isBoolean(o) || !o.Known() }) || strings.ContainsAny(skeleton, "<>")
	case isComparison(op):
		return all(func(o operand) bool { return o.isNumber() || o.IsTemporal() || !o.Known() && hasNumber })
	case op == ast.Add || op == ast.Mul:
		return isSpaced && all(operand.isNumber)
	}
	return false
}
