package visitor

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/edition"
)

var binaryOperators = [gen.ELILLEGAL + 1]ast.Operator{
	gen.ELTIMES: ast.Mul, gen.ELDIV: ast.Div, gen.ELMOD: ast.Mod,
	gen.ELPLUS: ast.Add, gen.ELMINUS: ast.Sub, gen.ELCONCAT: ast.Concat,
	gen.ELLT: ast.Lt, gen.ELGT: ast.Gt, gen.ELLE: ast.Le, gen.ELGE: ast.Ge,
	gen.ELEQ: ast.Eq, gen.ELNE: ast.Ne, gen.ELAND: ast.And, gen.ELOR: ast.Or,
}

var unaryOperators = [gen.ELILLEGAL + 1]ast.Operator{gen.ELMINUS: ast.Neg, gen.ELNOT: ast.Not, gen.ELEMPTY: ast.Empty}

func (l *lowerer) VisitExpression(ctx *gen.ExpressionContext) any {
	if len(ctx.GetRest()) == 0 {
		return l.Visit(ctx.GetFirst())
	}
	sequence := &ast.Sequence{Span: spanOf(ctx), Items: []ast.Expr{l.expr(ctx.GetFirst())}}
	l.need(edition.EL30, spanOfToken(ctx.GetSeparators()[0]), `the operator ";"`, "")
	for _, item := range ctx.GetRest() {
		sequence.Items = append(sequence.Items, l.expr(item))
	}
	return sequence
}

func (l *lowerer) VisitAssignment(ctx *gen.AssignmentContext) any {
	if lambda := ctx.GetLambda(); lambda != nil {
		return l.Visit(lambda)
	}
	if ctx.GetOp() == nil {
		return l.Visit(ctx.GetLeft())
	}
	l.need(edition.EL30, spanOfToken(ctx.GetOp()), `assignment with "="`, "write == to compare")
	return &ast.Assign{Span: spanOf(ctx), Target: l.expr(ctx.GetLeft()), Value: l.expr(ctx.GetRight())}
}

func (l *lowerer) VisitLambdaExpression(ctx *gen.LambdaExpressionContext) any {
	l.needLambdas(spanOfToken(ctx.GetOp()), "a lambda")
	lambda := &ast.Lambda{Span: spanOf(ctx)}
	for _, param := range ctx.GetParams() {
		lambda.Params = append(lambda.Params, l.text(param))
	}
	if inner := ctx.GetLambda(); inner != nil {
		lambda.Body = l.expr(inner)
	} else {
		lambda.Body = l.expr(ctx.GetBody())
	}
	return lambda
}

// VisitConditional groups the flat list of alternatives to the right.
func (l *lowerer) VisitConditional(ctx *gen.ConditionalContext) any {
	rest := ctx.GetRest()
	if len(rest) == 0 {
		return l.Visit(ctx.GetFirst())
	}
	x := l.expr(rest[len(rest)-1].GetNext())
	for i, link := range slices.Backward(rest) {
		left := ctx.GetFirst()
		if i > 0 {
			left = rest[i-1].GetNext()
		}
		span := between(left.GetStart(), ctx.GetStop())
		if then := link.GetThen(); then != nil {
			x = &ast.Conditional{Span: span, Cond: l.expr(left), Then: l.expr(then), Else: x}
			continue
		}
		op, what := ast.Elvis, `the operator "?:"`
		if link.GetOp().GetTokenType() == gen.ELQUESTION {
			op, what = ast.Coalesce, `the operator "??"`
		}
		l.need(edition.EL61, between(link.GetStart(), link.GetOp()), what, "")
		x = &ast.Binary{Span: span, Op: op, X: l.expr(left), Y: x}
	}
	return x
}

func (l *lowerer) VisitExpression1(ctx *gen.Expression1Context) any {
	if ctx.GetOp() == nil {
		return l.Visit(ctx.GetOperand())
	}
	op := binaryOperators[ctx.GetOp().GetTokenType()]
	if op == ast.Concat {
		l.need(edition.EL30, spanOfToken(ctx.GetOp()), `the operator "+="`, "join text with a composite expression, as in ${a}${b}")
	}
	return &ast.Binary{Span: spanOf(ctx), Op: op, X: l.expr(ctx.GetLeft()), Y: l.expr(ctx.GetRight())}
}

func (l *lowerer) VisitUnaryExpression(ctx *gen.UnaryExpressionContext) any {
	if ctx.GetOp() == nil {
		return l.Visit(ctx.GetPlain())
	}
	return &ast.Unary{Span: spanOf(ctx), Op: unaryOperators[ctx.GetOp().GetTokenType()], X: l.expr(ctx.GetOperand())}
}
