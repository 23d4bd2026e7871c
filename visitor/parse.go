// Package visitor turns source into the typed tree of package ast. It runs the
// generated lexer and parser behind limits on size and nesting, and lowers the
// parse tree through the generated visitor. No other package knows of ANTLR.
//
// Most programs call el.Parse instead.
package visitor

import (
	"cmp"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
)

// Options configures a parse. The zero value selects the defaults.
type Options struct {
	// Version is the edition whose syntax is accepted, such as el.EL22.
	Version edition.Version
	// Limits is an el.Limits.
	Limits limits.Limits
	// Bare lets the source leave out its ${ }, and drops the space around it.
	Bare bool
	// Dialect is set by the options of the packages under hosts.
	Dialect *dialect.Dialect
}

// Parse parses a value expression.
func Parse(source string, options Options) (*ast.Template, error) {
	return parse(source, options, func(p *gen.EL) antlr.ParseTree { return p.RValue() })
}

// ParseMethod parses a method expression: literal text, or one eval-expression
// that names a method.
func ParseMethod(source string, options Options) (*ast.Template, error) {
	tree, err := parse(source, options, func(p *gen.EL) antlr.ParseTree { return p.MethodExpression() })
	if !diag.Is(err, diag.ErrSyntax) {
		return tree, err
	}
	// The wider grammar tells a mistake in the syntax from the wrong kind of expression. It also
	// has what the Java engines allow beyond section 1.18: the method of a literal, as in 'abc'.length().
	if tree, err = Parse(source, options); err != nil {
		return nil, err
	}
	if only, ok := tree.Parts[0].(*ast.Eval); ok && len(tree.Parts) == 1 && namesMethod(only.X) {
		return tree, nil
	}
	err = diag.New(diag.ErrSyntax, "a method expression is literal text, or one ${...} that names a method")
	return nil, diag.At(diag.Hint(err, "write it like ${bean.method}"), source, 0, len(source))
}

// A machine is a lexer and a parser. They are costly to build, so they are reused.
type machine struct {
	scanner scanner
	parser  *gen.EL
	lowerer lowerer
}

var machines = sync.Pool{New: func() any {
	m := new(machine)
	m.scanner.init()
	m.parser = gen.NewEL(nil)
	m.parser.BuildParseTrees = false
	m.parser.RemoveErrorListeners()
	m.parser.SetErrorHandler(stopAtFirstError{antlr.NewDefaultErrorStrategy()})
	// The grammar has no ambiguity, so the cheaper prediction mode is exact.
	m.parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	return m
}}

// largestPooledSource keeps the pool from holding on to a large source and its tokens.
const largestPooledSource = 4 << 10

func parse(source string, options Options, start func(*gen.EL) antlr.ParseTree) (*ast.Template, error) {
	version, bounds := cmp.Or(options.Version, edition.Default), limits.Effective(options.Limits)
	if !edition.Known(version) {
		return nil, diag.New(diag.ErrUsage, "there is no edition %v", version)
	}
	if len(source) > bounds.SourceBytes {
		return nil, limits.Exceeded("SourceBytes", "the source is longer than %d bytes", bounds.SourceBytes)
	}
	m := machines.Get().(*machine)
	if len(source) <= largestPooledSource {
		defer machines.Put(m)
	}
	host := cmp.Or(options.Dialect, dialect.Standard)
	tokens, err := m.scanner.scan(source, &bounds, options.Bare, host.WordsAfterColon)
	if err != nil {
		return nil, err
	}
	tree, offender := m.run(tokens, start)
	if offender != nil {
		return nil, explain(source, tokens.all, offender.index)
	}
	m.lowerer = lowerer{source: source, version: version, lambdas: host.Lambdas}
	template := m.lowerer.Visit(tree).(*ast.Template)
	if m.lowerer.err != nil {
		return nil, m.lowerer.err
	}
	if host.Rewrite != nil {
		if err := host.Rewrite(source, template); err != nil {
			return nil, err
		}
	}
	return template, nil
}

// run returns the parse tree, or the first token that does not fit the grammar.
func (m *machine) run(tokens *tokenStream, start func(*gen.EL) antlr.ParseTree) (tree antlr.ParseTree, offender *token) {
	defer func() {
		switch stop := recover(); stop.(type) {
		case nil:
		case mismatch:
			offender = &tokens.all[max(tokens.next, tokens.furthest)]
		default:
			panic(stop)
		}
	}()
	m.parser.SetTokenStream(tokens)
	m.parser.SetError(nil)
	return start(m.parser), nil
}

// mismatch is the panic with which stopAtFirstError unwinds the parser. The
// token at fault is the furthest one read: the Go runtime's exceptions lose it.
type mismatch struct{}

// stopAtFirstError replaces ANTLR's BailErrorStrategy, which prints to stdout
// and is unfinished in Go.
type stopAtFirstError struct {
	antlr.ErrorStrategy
}

func (stopAtFirstError) Sync(antlr.Parser)        {}
func (stopAtFirstError) ReportMatch(antlr.Parser) {}

func (stopAtFirstError) RecoverInline(antlr.Parser) antlr.Token { panic(mismatch{}) }

func (stopAtFirstError) ReportError(antlr.Parser, antlr.RecognitionException) { panic(mismatch{}) }
