package eval

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/edition"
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
	l.depth++
	l.deepest = max(l.deepest, l.depth)
	n := l.dispatch(x)
	l.depth--
	l.program.needsContext = l.program.needsContext || !worksStateless(n)
	return n
}

func (l *lowerer) all(xs []ast.Expr) []node {
	nodes := make([]node, len(xs))
	for i, x := range xs {
		nodes[i] = l.lower(x)
	}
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
		return &application{l.lower(x.Func), l.all(x.Args), l.at(x)}
	case *ast.Unary:
		return l.unary(x)
	case *ast.Binary:
		return l.binary(x)
	case *ast.Conditional:
		return &conditional{l.condition(x.Cond), l.lower(x.Then), l.lower(x.Else)}
	case *ast.Assign:
		return &assignment{asLvalue(l.lower(x.Target)), l.lower(x.Value), l.at(x.Target)}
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

func (l *lowerer) condition(x ast.Expr) condition {
	n := l.lower(x)
	if c, ok := n.(condition); ok {
		return c
	}
	return &truth{n, l.at(x)}
}

func (l *lowerer) unary(x *ast.Unary) node {
	switch x.Op {
	case ast.Not:
		return l.decision(x)
	case ast.Empty:
		return &empty{borrowed(l.lower(x.X))}
	}
	n := l.lower(x.X)
	if c, ok := n.(*constant); ok && c.v.Kind() == value.Long {
		return &constant{value.Of(-c.v.Long())}
	} else if ok && c.v.Kind() == value.Double {
		return &constant{value.Of(-c.v.Double())}
	}
	return &negation{n, l.at(x)}
}

func isArithmetic(op ast.Operator) bool { return op >= ast.Mul && op <= ast.Sub }

// spine returns a left-leaning chain of like operators in the order in which
// they apply, so that a long one needs no deep recursion.
func spine(x *ast.Binary) []*ast.Binary {
	chain := []*ast.Binary{x}
	for {
		left, ok := chain[len(chain)-1].X.(*ast.Binary)
		if !ok || left.Op != x.Op && !(isArithmetic(left.Op) && isArithmetic(x.Op)) {
			slices.Reverse(chain)
			return chain
		}
		chain = append(chain, left)
	}
}

func (l *lowerer) binary(x *ast.Binary) node {
	switch {
	case x.Op == ast.And || x.Op == ast.Or:
		return l.decision(x)
	case x.Op == ast.Coalesce:
		return &coalesce{l.lower(x.X), l.lower(x.Y)}
	case x.Op == ast.Elvis:
		return &elvis{l.lower(x.X), l.lower(x.Y), l.at(x.X)}
	case x.Op >= ast.Lt && x.Op <= ast.Ne:
		n := &comparison{l.lower(x.X), l.operation(x, x.Y)}
		if n.y == nil {
			borrowed(n.x)
		} else {
			borrowed(n.y)
		}
		return n.specialized()
	}
	chain := spine(x)
	if x.Op == ast.Concat {
		n := &concatenation{l.lower(chain[0].X), make([]operation, len(chain))}
		for i, link := range chain {
			n.rest[i] = l.operation(link, link.Y)
		}
		return n
	}
	n := append(make(arithmetic, 0, len(chain)+1), l.term(chain[0], chain[0].X))
	for _, link := range chain {
		n = append(n, l.term(link, link.Y))
	}
	return n
}

func (l *lowerer) term(x *ast.Binary, operand ast.Expr) term {
	t := term{operation: l.operation(x, operand)}
	if v, ok := t.y.(*variable); ok && len(v.hops) == 1 {
		t.name = v.name
	}
	return t
}

// decision lays its branches out from the last operand to the first, so that each knows where it leads.
func (l *lowerer) decision(x ast.Expr) node {
	// The operands are lowered first, to keep names and errors in the order of the source.
	var operands []condition
	eachOperand(x, func(operand ast.Expr) { operands = append(operands, l.condition(operand)) })
	n := &decision{make([]branch, 0, len(operands))}
	var lay func(x ast.Expr, onTrue, onFalse int)
	lay = func(x ast.Expr, onTrue, onFalse int) {
		for {
			if not, ok := x.(*ast.Unary); ok && not.Op == ast.Not {
				x, onTrue, onFalse = not.X, onFalse, onTrue
				continue
			}
			junction, ok := x.(*ast.Binary)
			if !ok || junction.Op != ast.And && junction.Op != ast.Or {
				break
			}
			if lay(junction.Y, onTrue, onFalse); junction.Op == ast.And {
				onTrue = len(n.branches) - 1
			} else {
				onFalse = len(n.branches) - 1
			}
			x = junction.X
		}
		n.branches = append(n.branches, branch{operands[len(operands)-1-len(n.branches)], onTrue, onFalse})
	}
	lay(x, outcomeTrue, outcomeFalse)
	return n
}

// eachOperand visits, in order, what the &&, || and ! at the top of x join.
func eachOperand(x ast.Expr, visit func(ast.Expr)) {
	if not, ok := x.(*ast.Unary); ok && not.Op == ast.Not {
		eachOperand(not.X, visit)
	} else if junction, ok := x.(*ast.Binary); ok && (junction.Op == ast.And || junction.Op == ast.Or) {
		eachOperand(junction.X, visit)
		eachOperand(junction.Y, visit)
	} else {
		visit(x)
	}
}

func (l *lowerer) operation(x *ast.Binary, operand ast.Expr) operation {
	o := operation{op: x.Op, y: l.lower(operand), span: l.at(x)}
	if c, ok := o.y.(*constant); ok {
		o.y, o.constant = nil, c.v
	}
	return o
}

// nodesPerStep is how many nodes of a lambda's body cost as much as one step.
const nodesPerStep = 4

func (l *lowerer) lambda(x *ast.Lambda) node {
	n := &lambda{params: len(x.Params), span: l.at(x)}
	if len(l.lambdas) > 0 {
		l.lambdas[len(l.lambdas)-1].lambda.encloses = true
	}
	params := make(map[string]int, len(x.Params))
	for i, name := range x.Params {
		params[name] = i
	}
	nodes, deepest := l.nodes, l.deepest
	l.lambdas, l.deepest = append(l.lambdas, enclosing{params, n}), l.depth
	n.body = l.lower(x.Body)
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
	n := &function{name: x.Name, args: l.all(x.Args), span: span{&l.program.source, x.NameSpan}}
	if x.Prefix == "" && l.program.version >= edition.EL30 {
		if n.parameter = l.parameter(x.Name); n.parameter == nil {
			n.variable = l.variable(x.Name, hops{l.hop(x.Name, x.NameSpan)})
		}
	}
	name := functionName{x.Prefix, x.Name}
	n.index = intern(&l.functions, &l.program.functions, name)
	if n.parameter == nil {
		l.program.calls = append(l.program.calls, n)
	}
	return n
}

// intern returns the index of a key in a list, to which it adds a new one.
func intern[K comparable](indexes *map[K]int, list *[]K, key K) int {
	// Most programs have so few names that a map would cost more than it saves.
	const few = 16
	if len(*list) <= few {
		if i := slices.Index(*list, key); i >= 0 {
			return i
		}
	} else if i, ok := (*indexes)[key]; ok {
		return i
	}
	if *list = append(*list, key); len(*list) > few {
		if *indexes == nil {
			*indexes = map[K]int{}
		}
		for i := len(*indexes); i < len(*list); i++ {
			(*indexes)[(*list)[i]] = i
		}
	}
	return len(*list) - 1
}
