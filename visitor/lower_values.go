package visitor

import (
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
)

func (l *lowerer) VisitValue(ctx *gen.ValueContext) any {
	return l.suffixed(ctx.GetPrefix(), ctx.GetSuffixes())
}

func (l *lowerer) suffixed(prefix antlr.ParserRuleContext, suffixes []gen.IValueSuffixContext) ast.Expr {
	x, first := l.expr(prefix), prefix.GetStart()
	for _, suffix := range suffixes {
		if name := suffix.GetName(); name != nil {
			x = &ast.Property{Span: between(first, name), X: x, Name: l.text(name), NameSpan: spanOfToken(name)}
		} else {
			x = &ast.Index{Span: between(first, suffix.GetEnd()), X: x, Index: l.expr(suffix.GetIndex())}
		}
		if call := suffix.GetCall(); call != nil {
			l.need(edition.EL22, spanOf(suffix), "a method call", "")
			x = &ast.MethodCall{Span: between(first, call.GetStop()), Method: x, Args: l.exprs(call.GetItems())}
		}
	}
	return x
}

func (l *lowerer) VisitValuePrefix(ctx *gen.ValuePrefixContext) any {
	if constant := ctx.GetConstant(); constant != nil {
		return l.Visit(constant)
	}
	return l.Visit(ctx.GetOther())
}

func (l *lowerer) VisitNonLiteralValuePrefix(ctx *gen.NonLiteralValuePrefixContext) any {
	switch {
	case ctx.GetName() != nil:
		return &ast.Identifier{Span: spanOf(ctx), Name: l.text(ctx.GetName())}
	case ctx.GetFunction() != nil:
		return l.Visit(ctx.GetFunction())
	case ctx.GetList() != nil:
		return l.Visit(ctx.GetList())
	case ctx.GetBraces() != nil:
		return l.Visit(ctx.GetBraces())
	}
	inner, calls := l.expr(ctx.GetInner()), ctx.GetCalls()
	if _, lambda := inner.(*ast.Lambda); len(calls) > 0 && !lambda {
		l.refuse(spanOf(calls[0]), "only a lambda can be called after parentheses", "an operator may be missing here")
	}
	return l.called(inner, ctx.GetStart(), calls)
}

func (l *lowerer) VisitFunctionInvocation(ctx *gen.FunctionInvocationContext) any {
	calls := ctx.GetCalls()
	function := &ast.Function{
		Span:     between(ctx.GetStart(), calls[0].GetStop()),
		Name:     l.text(ctx.GetName()),
		NameSpan: between(ctx.GetStart(), ctx.GetName()),
		Args:     l.exprs(calls[0].GetItems()),
	}
	if prefix := ctx.GetPrefix(); prefix != nil {
		function.Prefix = l.text(prefix)
	}
	return l.called(function, ctx.GetStart(), calls[1:])
}

func (l *lowerer) called(x ast.Expr, first antlr.Token, calls []gen.IArgumentsContext) ast.Expr {
	for _, call := range calls {
		l.needLambdas(spanOf(call), "calling a result")
		x = &ast.Call{Span: between(first, call.GetStop()), Func: x, Args: l.exprs(call.GetItems())}
	}
	return x
}

func (l *lowerer) VisitListData(ctx *gen.ListDataContext) any {
	l.need(edition.EL30, spanOf(ctx), "a list literal", "")
	return &ast.List{Span: spanOf(ctx), Items: l.exprs(ctx.GetItems())}
}

func (l *lowerer) VisitMapData(ctx *gen.MapDataContext) any {
	l.need(edition.EL30, spanOf(ctx), "a set or map literal", "")
	var items []ast.Expr
	var entries []ast.Entry
	for _, entry := range ctx.GetEntries() {
		if key := l.expr(entry.GetKey()); entry.GetItem() == nil {
			items = append(items, key)
		} else {
			entries = append(entries, ast.Entry{Key: key, Value: l.expr(entry.GetItem())})
		}
		if items != nil && entries != nil {
			l.refuse(spanOf(entry), "braces hold either the elements of a set or the key: value pairs of a map, not both",
				"if a pair looks like a: f(), which is read as one function, write a: (f())")
		}
	}
	if entries != nil {
		return &ast.Map{Span: spanOf(ctx), Entries: entries}
	}
	return &ast.Set{Span: spanOf(ctx), Items: items}
}

func (l *lowerer) VisitLiteral(ctx *gen.LiteralContext) any {
	span, text := spanOf(ctx), l.text(ctx.GetStart())
	switch ctx.GetStart().GetTokenType() {
	case gen.ELBOOLEAN_LITERAL:
		return &ast.Bool{Span: span, Value: text == "true"}
	case gen.ELINTEGER_LITERAL:
		return &ast.Integer{Span: span, Text: text}
	case gen.ELFLOATING_POINT_LITERAL:
		return &ast.Float{Span: span, Text: text}
	case gen.ELSTRING_LITERAL:
		return &ast.String{Span: span, Value: l.unescape(text[1:len(text)-1], span.Start+1)}
	}
	return &ast.Null{Span: span}
}

// unescape decodes the inside of a string literal that starts at the given offset.
func (l *lowerer) unescape(text string, offset int) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	decoded := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' {
			if i++; !strings.Contains(`\'"`, text[i:i+1]) {
				_, size := utf8.DecodeRuneInString(text[i:])
				l.refuse(ast.Span{Start: offset + i - 1, End: offset + i + size},
					"a backslash cannot escape "+diag.Quote(text[i:i+size]), `the only escapes are \\, \' and \"; write \\ for a backslash`)
				break
			}
		}
		decoded = append(decoded, text[i])
	}
	return string(decoded)
}
