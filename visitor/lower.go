package visitor

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
)

// lowerer implements the generated visitor. Each Visit method returns a node of
// package ast. This file lowers templates, and the next two what is inside them.
type lowerer struct {
	gen.BaseELVisitor

	source  string
	version edition.Version
	// lambdas allows them in any edition.
	lambdas bool
	// err is the leftmost refusal. Lowering goes on after one, so that no
	// method has to pass it up.
	err      error
	errStart int
}

var _ gen.ELVisitor = (*lowerer)(nil)

func (l *lowerer) Visit(tree antlr.ParseTree) any { return tree.Accept(l) }

func (l *lowerer) expr(tree antlr.ParseTree) ast.Expr { return tree.Accept(l).(ast.Expr) }

func (l *lowerer) exprs(trees []gen.IExpressionContext) []ast.Expr {
	if len(trees) == 0 {
		return nil
	}
	items := make([]ast.Expr, len(trees))
	for i, tree := range trees {
		items[i] = l.expr(tree)
	}
	return items
}

func (l *lowerer) text(t antlr.Token) string {
	span := spanOfToken(t)
	return l.source[span.Start:span.End]
}

func (l *lowerer) refuse(span ast.Span, message, hint string) {
	if l.err == nil || span.Start < l.errStart {
		l.err = diag.At(diag.Hint(diag.New(diag.ErrSyntax, "%s", message), hint), l.source, span.Start, span.End)
		l.errStart = span.Start
	}
}

// need refuses syntax that the chosen edition lacks.
func (l *lowerer) need(since edition.Version, span ast.Span, what, hint string) {
	if l.version < since {
		l.refuse(span, what+" needs EL "+since.String()+", and the edition in use is "+l.version.String(), hint)
	}
}

func (l *lowerer) needLambdas(span ast.Span, what string) {
	if !l.lambdas {
		l.need(edition.EL30, span, what, "")
	}
}

func (l *lowerer) VisitRValue(ctx *gen.RValueContext) any {
	template := &ast.Template{Span: ast.Span{End: len(l.source)}, Parts: make([]ast.Part, len(ctx.GetParts()))}
	var first *ast.Eval
	for i, component := range ctx.GetParts() {
		template.Parts[i] = l.Visit(component).(ast.Part)
		switch eval, ok := template.Parts[i].(*ast.Eval); {
		case !ok:
		case first == nil:
			first = eval
		case eval.Deferred != first.Deferred:
			l.refuse(spanOfToken(component.GetOpen()), "${...} and #{...} cannot be mixed in one expression",
				`use one form throughout, or make one literal text with \${ or \#{`)
		}
	}
	return template
}

func (l *lowerer) VisitRValueComponent(ctx *gen.RValueComponentContext) any {
	if words := ctx.GetWords(); words != nil {
		return l.Visit(words)
	}
	return l.eval(ctx, ctx.GetBody())
}

func (l *lowerer) VisitMethodExpression(ctx *gen.MethodExpressionContext) any {
	template := &ast.Template{Span: ast.Span{End: len(l.source)}}
	if words := ctx.GetWords(); words != nil {
		template.Parts = []ast.Part{l.Visit(words).(ast.Part)}
	} else if target := ctx.GetTarget(); target != nil {
		template.Parts = []ast.Part{l.Visit(target).(ast.Part)}
	}
	return template
}

func (l *lowerer) VisitLValue(ctx *gen.LValueContext) any { return l.eval(ctx, ctx.GetBody()) }

func (l *lowerer) VisitLValueInner(ctx *gen.LValueInnerContext) any {
	x := l.suffixed(ctx.GetPrefix(), ctx.GetSuffixes())
	if !namesMethod(x) {
		l.refuse(x.Range(), "this names no method", "")
	}
	return x
}

func namesMethod(x ast.Expr) bool {
	switch x.(type) {
	case *ast.Identifier, *ast.Property, *ast.Index, *ast.MethodCall:
		return true
	}
	return false
}

func (l *lowerer) eval(rule antlr.ParserRuleContext, body antlr.ParseTree) *ast.Eval {
	return &ast.Eval{Span: spanOf(rule), Deferred: rule.GetStart().GetTokenType() == gen.ELHASH_START, X: l.expr(body)}
}

var textUnescaper = strings.NewReplacer(`\${`, "${", `\#{`, "#{")

func (l *lowerer) VisitLiteralExpression(ctx *gen.LiteralExpressionContext) any {
	text := l.text(ctx.GetStart())
	if strings.Contains(text, `\`) {
		text = textUnescaper.Replace(text)
	}
	return &ast.Text{Span: spanOf(ctx), Value: text}
}
