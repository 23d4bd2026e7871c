package check

import (
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// This file puts the mended text into errors that the evaluator words without the source at hand.

// builtinFor returns the built-in method that a name stands for, here or in another
// language, and how it is called: after "stream()." if it is an operation on streams.
func (c *checker) builtinFor(base Shape, name string, args int) (call string, ok bool) {
	goType := base.Subject().GoType
	streams := builtin.Find(base.Kind, goType, "stream") != nil && c.HasStreams()
	names := append([]string{name}, diag.MethodHabits(name)...)
	for _, method := range names {
		if builtin.Find(base.Kind, goType, method).Accepts(args) {
			return method, true
		}
	}
	for _, method := range names {
		if streams && builtin.Find(value.Stream, goType, method).Accepts(args) {
			return "stream()." + method, true
		}
	}
	return "", false
}

// asMethod mends a method that is written as a property.
func (c *checker) asMethod(x ast.Expr, base Shape, err error) error {
	property, ok := x.(*ast.Property)
	if !ok || c.Rules.NoCalls || c.Rules.Version < edition.EL22 {
		return err
	}
	method, ok := c.builtinFor(base, property.Name, 0)
	if t := base.Subject().Type; t != nil {
		if own := members.Callable(c.Rules, t, property.Name); own != nil {
			method, ok = property.Name, own.Signature.Accepts(0)
		}
	}
	if !ok {
		return err
	}
	return diag.Mend(err, "it is a method: "+diag.Write(astutil.Between(c.source, property.Start, property.NameSpan.Start)+method+"()"), method+"()")
}

// asBuiltin mends a call to a method that has another name here, or that needs a stream.
func (c *checker) asBuiltin(s site, base Shape, err error) error {
	method, ok := c.builtinFor(base, s.name, len(s.args))
	if _, isDotted := s.call.(*ast.MethodCall).Method.(*ast.Property); !ok || !isDotted {
		return err
	}
	whole := s.call.Range()
	return diag.Mend(err, diag.Write(astutil.Between(c.source, whole.Start, s.at.Start)+method+astutil.Between(c.source, s.at.End, whole.End)), method)
}

// asHabit mends a call to a function of another language, such as len(x).
func (c *checker) asHabit(x *ast.Function, err error) error {
	args := make([]string, len(x.Args))
	for i, arg := range x.Args {
		args[i] = astutil.Operand(c.source, arg)
	}
	text := diag.FunctionHabit(x.Name, args)
	if text == "" || c.Rules.Version < edition.EL61 && strings.Contains(text, "??") {
		return err
	}
	// The range is the name, so only a new name can replace it.
	name, ok := strings.CutSuffix(text, astutil.Between(c.source, x.NameSpan.End, x.End))
	if !ok {
		name = ""
	}
	return diag.Mend(err, diag.Write(text), name)
}
