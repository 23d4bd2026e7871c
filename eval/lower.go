package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/explain"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// lowerer turns a syntax tree into nodes, and notes in the program what must be bound.
type lowerer struct {
	program *program
	limits  *limits.Limits
	// lambdas are those around the node at hand, the innermost last.
	lambdas []enclosing
	// names and functions have the indexes of what the program has so far.
	names     map[string]int
	functions map[functionName]int
	// nodes counts them, depth is that of the node at hand, and deepest the greatest so far.
	nodes, depth, deepest int
	err                   error
	// recorder is nil unless the nodes are to be explained. Then sites has those that are inside no other yet.
	recorder *explain.Recorder
	sites    []*explain.Site
}

type enclosing struct {
	params map[string]int
	lambda *lambda
}

func (l *lowerer) at(n ast.Node) span { return span{&l.program.source, n.Range()} }

func (l *lowerer) template(t *ast.Template) node {
	var parts template
	var text string
	for _, p := range t.Parts {
		switch p := p.(type) {
		case *ast.Text:
			text += p.Value
		case *ast.Eval:
			x := l.lower(p.X)
			if len(t.Parts) == 1 {
				return x
			}
			parts, text = append(parts, part{text, borrowed(x), l.at(p)}), ""
		}
	}
	if parts == nil {
		l.program.literal = true
		return &constant{value.OfString(text)}
	}
	if text != "" {
		parts = append(parts, part{text: text, span: l.at(t.Parts[len(t.Parts)-1])})
	}
	return parts
}

func (l *lowerer) lower(x ast.Expr) node {
	l.nodes++
	l.program.size++
	return l.part(x)
}

// part is lower for what costs no step, since it is a node only to be explained.
func (l *lowerer) part(x ast.Expr) node {
	l.depth++
	l.deepest = max(l.deepest, l.depth)
	inner := len(l.sites)
	n := l.dispatch(x)
	if l.depth--; l.recorder != nil {
		return l.trace(x, n, inner)
	}
	return n
}

func (l *lowerer) all(xs []ast.Expr) []node {
	nodes := make([]node, len(xs))
	for i, x := range xs {
		nodes[i] = l.lower(x)
	}
	return nodes
}

// arguments counts towards the depth, since their values are held while the later ones run.
func (l *lowerer) arguments(xs []ast.Expr) []node {
	const perLevel = 4
	l.depth += len(xs) / perLevel
	nodes := l.all(xs)
	for _, n := range nodes {
		borrowed(n)
	}
	l.depth -= len(xs) / perLevel
	return nodes
}

func (l *lowerer) dispatch(x ast.Expr) node {
	switch x := x.(type) {
	case *ast.Bool:
		return &constant{value.OfBool(x.Value)}
	case *ast.String:
		return &constant{value.OfString(x.Value)}
	case *ast.Integer:
		return l.number(x, x.Text, false)
	case *ast.Float:
		return l.number(x, x.Text, true)
	case *ast.Identifier, *ast.Property, *ast.Index:
		return l.path(x)
	case *ast.MethodCall:
		return l.invocation(x)
	case *ast.Function:
		return l.function(x)
	case *ast.Call:
		return &application{l.lower(x.Func), l.arguments(x.Args), l.at(x)}
	case *ast.Unary:
		return l.unary(x)
	case *ast.Binary:
		return l.binary(x)
	case *ast.Conditional:
		return &conditional{l.condition(x.Cond), l.lower(x.Then), l.lower(x.Else)}
	case *ast.Assign:
		return &assignment{asLvalue(cast(l.lower(x.Target), explain.Target)), l.lower(x.Value), l.at(x.Target)}
	case *ast.Sequence:
		return sequence(l.all(x.Items))
	case *ast.Lambda:
		return l.lambda(x)
	case *ast.List:
		return &listLiteral{l.all(x.Items), l.at(x)}
	case *ast.Set:
		return &setLiteral{l.all(x.Items), l.at(x)}
	case *ast.Map:
		items := make([]node, 0, 2*len(x.Entries))
		for _, entry := range x.Entries {
			items = append(items, l.lower(entry.Key), l.lower(entry.Value))
		}
		return &mapLiteral{items, l.at(x)}
	}
	return &constant{}
}

func (l *lowerer) number(x ast.Expr, text string, floating bool) node {
	n, err := number(text, floating, l.at(x), l.limits)
	if err == nil {
		return n
	}
	if l.err == nil {
		l.err = err
	}
	return &constant{}
}

// nodesPerStep is how many nodes of a lambda's body cost as much as one step.
const nodesPerStep = 4

func (l *lowerer) lambda(x *ast.Lambda) node {
	n := &lambda{params: len(x.Params), span: l.at(x)}
	ast.Walk(x.Body, func(inner ast.Node) bool {
		_, isLambda := inner.(*ast.Lambda)
		n.encloses = n.encloses || isLambda
		return !n.encloses
	})
	n.simple = n.params == 1 && !n.encloses
	params := make(map[string]int, len(x.Params))
	for i, name := range x.Params {
		params[name] = i
	}
	nodes, deepest := l.nodes, l.deepest
	l.lambdas, l.deepest = append(l.lambdas, enclosing{params, n}), l.depth
	n.body = l.lower(x.Body)
	n.test, _ = n.body.(*decision)
	cast(n.body, explain.Body)
	const framesPerNode, framesPerCall = 2, 4
	n.height = (l.deepest-l.depth)*framesPerNode + framesPerCall
	n.steps = 1 + (l.nodes-nodes+n.params)/nodesPerStep
	if n.encloses {
		n.steps += closureSteps + 2*n.params
	}
	// The body is paid for when it is called, and not by the code around it.
	l.lambdas, l.nodes, l.deepest = l.lambdas[:len(l.lambdas)-1], nodes, deepest
	return n
}

func (l *lowerer) function(x *ast.Function) node {
	n := &function{name: x.Name, args: l.arguments(x.Args), span: span{&l.program.source, x.NameSpan}}
	n.first, n.second = operandAt(n.args, 0), operandAt(n.args, 1)
	if x.Prefix == "" && l.program.version >= edition.EL30 {
		if n.parameter = l.parameter(x.Name); n.parameter == nil {
			n.variable = l.variable(x.Name, x.NameSpan, make([]value.Hop, 1))
			n.variable.isBase = true
		}
	}
	name := functionName{x.Prefix, x.Name}
	n.index = astutil.Intern(&l.functions, &l.program.functions, name)
	if n.parameter == nil {
		l.program.calls = append(l.program.calls, n)
	}
	return n
}
