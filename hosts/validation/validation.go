// Package validation interpolates Bean Validation's messages, as Hibernate Validator does.
//
//	text, err := validation.Interpolate("at most {max}, not ${validatedValue}",
//		validation.Violation{Value: 12, Attributes: map[string]any{"max": 10}}, validation.Config{})
//
// [Interpolate] does all of it: bundles, {parameters}, ${expressions} and
// escapes. [Option] is for compiling or checking one expression of a message.
package validation

import (
	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/locales"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/resolvers"
)

// Config is how a validator is set up. Every field may be left out.
type Config struct {
	// Locale is that of formatter.format. The default writes numbers and dates as English does.
	Locale language.Tag
	// Level is how much an expression may do.
	Level Level
	// Messages is the application's ValidationMessages, and Contributed the
	// ContributorValidationMessages of its libraries. Package bundle loads them for a locale.
	Messages, Contributed resolvers.Bundle
	// BuiltIn is the validator's own bundle. The default has the specification's standard messages, in English.
	BuiltIn resolvers.Bundle
}

var (
	hibernate = &dialect.Dialect{Name: "validation", Rewrite: dialect.RefuseAssignment, Unbound: func(string) string {
		return "a validation message has no functions"
	}}
	textOnly = &dialect.Dialect{Name: "validation without expressions", Rewrite: func(source string, tree *ast.Template) error {
		tree.Parts = []ast.Part{&ast.Text{Span: tree.Span, Value: source}}
		return nil
	}}
)

// Option gives expressions the edition of a message, its formatter and its level, and takes away all functions and classes.
// The variables are the caller's: validatedValue and the constraint's attributes.
func Option(c Config) el.Option {
	options := []el.Option{
		el.WithVersion(el.EL30), el.WithFunctionMapper(nil), el.WithLocale(c.Locale),
		el.WithResolverChain(c.Level.chain(formatting{locale: locales.For(c.Locale)})),
	}
	return func(s *settings.Of[el.FunctionMapper, el.VariableMapper]) {
		for _, option := range options {
			option(s)
		}
		s.Declare(formatterName, nil, formatMethod)
		if s.Running().Dialect = hibernate; c.Level == None {
			s.Run.Dialect = textOnly
		}
		if !c.Level.known() {
			s.Fail(diag.New(diag.ErrUsage, "there is no level %d", c.Level))
		}
	}
}
