package check

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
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
	for _, t := range slices.Backward(base.Owners()) {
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
	if len(args) == 0 && c.Variables.Has(c.Rules, x.Name) {
		return diag.Mend(err, "it is a variable: leave out the parentheses", "")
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

// meantFor returns what an unknown name likely stands for, or "": the number in $100,
// or a property of a lambda's parameter or of a variable, as in quantity for l.quantity.
func (c *checker) meantFor(name string) string {
	if digits, ok := strings.CutPrefix(name, "$"); ok && strings.Trim(digits, "0123456789") == "" {
		return digits
	}
	owner := func(names iter.Seq[string]) string {
		for _, candidate := range slices.Sorted(names) {
			if s, _ := c.lookup(candidate); s.Kind == value.Bean && c.HasProperty(s, name) {
				return candidate + "." + name
			}
		}
		return ""
	}
	for _, params := range slices.Backward(c.lambdas) {
		if meant := owner(maps.Keys(params)); meant != "" {
			return meant
		}
	}
	return owner(c.Variables.Names(c.Rules))
}

// asLambda mends anyMatch(l.gift) and anyMatch(gift), given how many findings there were before the argument.
func (c *checker) asLambda(s site, base Shape, arg ast.Expr, before int) {
	if len(c.findings) == before || !slices.Contains(visitsElements, s.name) || base.Kind != value.Stream {
		return
	}
	finding := c.findings[before]
	name := c.source[finding.Start:finding.End]
	if finding.Kind != diag.ErrPropertyNotFound || finding.Message != native.NoVariable(name).(*diag.Error).Message {
		return
	}
	mended := name + " -> " + astutil.Text(c.source, arg)
	if c.HasProperty(base.Element(), name) {
		mended = "x -> " + astutil.Between(c.source, arg.Range().Start, finding.Start) + "x." + astutil.Between(c.source, finding.Start, arg.Range().End)
	}
	if c.study != nil {
		// It is the body of a lambda, and nothing more is to be said of it as an argument.
		delete(c.study.Shapes, arg)
	}
	c.findings[before] = diag.Mend(finding, s.name+" takes a lambda: "+diag.Write(mended), "").(*diag.Error)
}
