package check

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/webapp"
	"github.com/unified-el/el/internal/diag"
)

// calls checks the calls of functions in the current expression.
func (in *inspector) calls(tree *ast.Template) {
	if !strings.Contains(in.e.Source, "(") {
		return
	}
	// From EL 3.0 a name may hold a lambda.
	var local []string
	ast.Walk(tree, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Lambda:
			local = append(local, n.Params...)
		case *ast.Assign:
			if target, ok := n.Target.(*ast.Identifier); ok {
				local = append(local, target.Name)
			}
		case *ast.MethodCall:
			if in.Host == extract.OozieHost {
				in.report(Error, RuleSyntax, n.Span, "Oozie cannot call a method", "use one of its functions, such as trim or replaceAll")
				return false
			}
		case *ast.Function:
			if n.Prefix != "" || !slices.Contains(local, n.Name) {
				in.call(n)
			}
		}
		return !in.isFull()
	})
}

func qualified(prefix, name string) string {
	if prefix == "" {
		return name
	}
	return prefix + ":" + name
}

func (in *inspector) call(f *ast.Function) {
	given := in.checker.options.Functions
	if slices.ContainsFunc(given, func(pattern string) bool {
		matched, _ := path.Match(pattern, qualified(f.Prefix, f.Name))
		return matched
	}) {
		return
	}
	// The names that are given for a prefix are all that it has besides the known ones.
	given = slices.DeleteFunc(slices.Clone(given), func(name string) bool { return f.Prefix == "" || !strings.HasPrefix(name, f.Prefix+":") })
	switch {
	case in.scope != nil && f.Prefix == "":
		in.unprefixedCall(f)
	case in.scope != nil:
		in.libraryCall(f, given)
	case in.host.title != "":
		in.engineCall(f, given)
	}
}

// missing reports a function that is not there, with the nearest of the names.
func (in *inspector) missing(severity Severity, f *ast.Function, owner string, names []string) *Finding {
	name := qualified(f.Prefix, f.Name)
	finding := in.report(severity, RuleFunction, f.NameSpan, owner+" has no function "+diag.Quote(name), "")
	if near := nearestFunction(f, names); near != "" {
		finding.suggest(near)
	}
	return finding
}

// miscounted reports a call with the wrong number of arguments.
func (in *inspector) miscounted(severity Severity, f *ast.Function, accepts func(count int) bool) {
	// No Java method has more parameters.
	const unbounded = 256
	least, most := 0, unbounded
	for least < unbounded && !accepts(least) {
		least++
	}
	for most > least && !accepts(most) {
		most--
	}
	takes := diag.Count(most, "argument")
	if most == unbounded {
		takes = "at least " + diag.Count(least, "argument")
	} else if least < most {
		takes = fmt.Sprint(least, " to ", takes)
	}
	in.report(severity, RuleArguments, f.Span, fmt.Sprintf("%s takes %s, not %d", qualified(f.Prefix, f.Name), takes, len(f.Args)), "")
}

// nearestFunction returns the name that a call most likely meant, or "".
func nearestFunction(f *ast.Function, names []string) string {
	var siblings, namesakes []string
	for _, name := range names {
		prefix, local, ok := strings.Cut(name, ":")
		if !ok {
			prefix, local = "", name
		}
		if prefix == f.Prefix {
			siblings = append(siblings, local)
		} else if local == f.Name {
			namesakes = append(namesakes, name)
		}
	}
	// A name that lacks nothing but its prefix is nearer than one with a slip or two.
	if near := nearest(f.Name, siblings); near != "" && (f.Prefix != "" || namesakes == nil) {
		return qualified(f.Prefix, near)
	}
	if near := nearest(qualified(f.Prefix, f.Name), namesakes); near != "" || namesakes == nil {
		return near
	}
	return slices.Min(namesakes)
}

const customHint = "if it is one of your own, name it with --function"

// engineCall checks a call in a model, a workflow or a message. The engines can be given more functions,
// so an unknown name is an error only if it has the engine's own prefix or is a slip of the pen.
func (in *inspector) engineCall(f *ast.Function, given []string) {
	name, h := qualified(f.Prefix, f.Name), in.host
	certain := Error
	if h.otherwise != nil {
		certain = Warning
	}
	if fn := h.functions[name]; fn != nil {
		if !fn.Accepts(len(f.Args)) {
			in.miscounted(certain, f, fn.Accepts)
		} else if in.Host == extract.OozieHost && f.Prefix == "coord" {
			in.coordinatorCall(f)
		}
		return
	}
	names := append(slices.Collect(maps.Keys(h.functions)), given...)
	// Of the functions that differ from the call in their prefix alone, only one that takes its arguments was meant.
	names = slices.DeleteFunc(names, func(known string) bool {
		return strings.HasSuffix(known, ":"+f.Name) && h.functions[known] != nil && !h.functions[known].Accepts(len(f.Args))
	})
	near := nearestFunction(f, names)
	fits := h.functions[near] != nil && h.functions[near].Accepts(len(f.Args))
	switch {
	case h.elsewhere[name] != nil && (f.Prefix == "" || in.Host != extract.OozieHost):
		in.missing(Warning, f, h.title, nil).advise(customHint)
	case h.elsewhere[name] != nil:
		in.missing(Error, f, "this kind of application", nil)
	case in.Host == extract.Validation, len(given) > 0, slices.Contains(h.prefixes, f.Prefix), fits && isSlip(name, near) && (len(name) > 3 || strings.EqualFold(name, near)):
		if finding := in.missing(certain, f, h.title, names); finding.Hint == "" && in.Host != extract.Validation {
			finding.Hint = customHint
		}
	case fits && (f.Prefix == "" || nearest(name, []string{near}) != ""), f.Prefix == "fn",
		f.Prefix != "" && slices.ContainsFunc(names, func(known string) bool { return strings.HasPrefix(known, f.Prefix+":") }):
		in.missing(Warning, f, h.title, names).advise(customHint)
	}
}

// library is what a prefix of a page stands for.
type library struct {
	functions map[string][]webapp.Function
	knowledge webapp.Knowledge
}

func (in *inspector) library(prefix string) library {
	l, ok := in.libraries[prefix]
	if !ok {
		l.functions, l.knowledge = in.scope.Functions(prefix)
		if in.libraries == nil {
			in.libraries = map[string]library{}
		}
		in.libraries[prefix] = l
	}
	return l
}

func (l library) names(prefix string) (all []string) {
	for name := range l.functions {
		all = append(all, qualified(prefix, name))
	}
	return all
}

// namesakes returns the page's functions that differ from a call's only in their prefix.
func (in *inspector) namesakes(f *ast.Function) (all []string) {
	for _, prefix := range in.scope.Prefixes() {
		if in.library(prefix).functions[f.Name] != nil {
			all = append(all, qualified(prefix, f.Name))
		}
	}
	return all
}

func (in *inspector) libraryCall(f *ast.Function, given []string) {
	l, name := in.library(f.Prefix), qualified(f.Prefix, f.Name)
	severity := Error
	if l.knowledge == webapp.Usual || l.knowledge == webapp.Unheard {
		severity = Warning
	}
	switch forms := l.functions[f.Name]; {
	case forms != nil:
		if !slices.ContainsFunc(forms, func(form webapp.Function) bool { return form.Accepts(len(f.Args)) }) {
			in.miscounted(severity, f, forms[0].Accepts)
		}
	case l.knowledge == webapp.Undeclared, l.knowledge == webapp.Unheard:
		in.undeclared(severity, f, nearestFunction(f, in.namesakes(f)))
	case l.knowledge == webapp.Declared, len(given) > 0:
		in.missing(Error, f, "the library", slices.Concat(l.names(f.Prefix), given, in.namesakes(f)))
	case l.knowledge == webapp.Usual:
		if names := l.names(f.Prefix); nearestFunction(f, names) != "" {
			in.missing(Warning, f, "the usual library", names)
		}
	case in.scope.URI(f.Prefix) == "":
		if near := nearestFunction(f, in.namesakes(f)); isSlip(name, near) && !in.scope.IsUsual(f.Prefix) {
			in.undeclared(Warning, f, near)
		}
	}
}

func (in *inspector) undeclared(severity Severity, f *ast.Function, near string) {
	hint := `add <%@ taglib prefix="` + f.Prefix + `" uri="..." %>`
	if in.Format != extract.JSP {
		hint = "add xmlns:" + f.Prefix + `="..."`
	}
	finding := in.report(severity, RuleFunction, f.NameSpan, "nothing declares the prefix "+diag.Quote(f.Prefix), hint)
	if near != "" {
		finding.suggest(near)
	}
}

// unprefixedCall finds a function of a library that lacks its prefix. Any other name may hold a lambda.
func (in *inspector) unprefixedCall(f *ast.Function) {
	names := in.namesakes(f)
	// A default namespace serves calls without a prefix in a JSP document.
	if names == nil || in.Format == extract.JSPX || strings.Contains(in.Text, `"`+f.Name+`"`) || strings.Contains(in.Text, "->") && strings.Contains(in.Text, f.Name+" =") {
		return
	}
	in.report(Warning, RuleFunction, f.NameSpan, "the function "+diag.Quote(f.Name)+" has no prefix", "").suggest(names[0])
}
