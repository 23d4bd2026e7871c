package check

import (
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/vet"
)

// slips warns of what is valid in the current expression, but was hardly meant.
func (in *inspector) slips(tree *ast.Template) {
	before := len(in.result.Findings)
	if in.t.Slot.Decides() && len(in.e.Source) == len(in.t.Text) {
		in.outcome(parsed{tree: tree}.root())
	}
	if len(in.result.Findings) > before {
		return
	}
	for _, fault := range vet.Untyped(in.e.Source, tree, in.host.syntax.Version) {
		in.relay(Warning, RuleSlip, fault)
	}
	if len(in.host.members) == 0 && in.Host != extract.OozieHost {
		return
	}
	ast.Walk(tree, func(n ast.Node) bool {
		if in.Host == extract.OozieHost && in.jobProperty(n) {
			return false
		}
		switch n := n.(type) {
		case *ast.Identifier:
			in.misspelt(n.Name, n.Span, "object", maps.Keys(in.host.members))
		case *ast.Property:
			in.misspelt(n.Name, n.NameSpan, "member", slices.Values(in.membersOf(n.X)))
		}
		return !in.isFull()
	})
}

// membersOf returns the common members of one of the host's own objects, or nil.
func (in *inspector) membersOf(x ast.Expr) []string {
	switch x := x.(type) {
	case *ast.Identifier:
		return in.host.members[x.Name]
	case *ast.Property:
		if x.Name == "request" && slices.Contains(in.membersOf(x.X), x.Name) {
			return strings.Fields(requestProperties)
		}
	}
	return nil
}

// misspelt warns of a name that is one slip from a long one of the host's. The host's
// names are not all known here, and a variable may well be their plural or have a number.
func (in *inspector) misspelt(name string, at ast.Span, kind string, known iter.Seq[string]) {
	const longEnough = 7
	meant := ""
	for candidate := range known {
		if candidate == name {
			return
		}
		if len(candidate) >= longEnough && len(name)-len(candidate) <= 1 && len(candidate)-len(name) <= 1 && isSlip(name, candidate) &&
			!strings.HasPrefix(name, candidate) && !strings.HasSuffix(name, candidate) && !(kind == "object" && strings.HasPrefix(candidate, name)) {
			meant = max(meant, candidate)
		}
	}
	if meant != "" && !strings.Contains(in.Text, `"`+name+`"`) {
		in.report(Warning, RuleSlip, at, diag.Quote(name)+" is spelt almost like the host's "+kind+" "+diag.Quote(meant), "").suggest(meant)
	}
}

// jobProperty warns of the name of one of Oozie's job properties that does not read as one name.
func (in *inspector) jobProperty(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Property:
	case *ast.Binary:
		if n.Op != ast.Sub {
			return false
		}
	default:
		return false
	}
	name := in.e.Source[n.Range().Start:n.Range().End]
	if !dottedName.MatchString(name) {
		return false
	}
	mended := "wf:conf('" + name + "')"
	for _, prefix := range []string{"coord", "bundle"} {
		if in.host.functions["wf:conf"] == nil && in.host.functions[prefix+":conf"] != nil {
			mended = prefix + ":conf('" + name + "')"
		}
	}
	in.report(Warning, RuleSlip, n.Range(), "Oozie does not read "+diag.Quote(name)+" as one name", "write "+mended).Mended = mended
	return true
}

var dottedName = regexp.MustCompile(`^\w+(?:\.\w+|-[a-zA-Z]\w*)+$`)
