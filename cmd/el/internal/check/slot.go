package check

import (
	"errors"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/internal/message"
)

// misplaced reports an expression whose delimiter JSP does not take where it stands, and whether that settles it.
func (in *inspector) misplaced(parses bool) bool {
	if in.Host != extract.Pages {
		return false
	}
	delimiter := in.e.Source[0]
	isDeferred, isCertain := delimiter == '#', in.scope.KnowsDeferred()
	text, hint := "JSP takes no #{...} in template text", `write ${...}, or \#{ for the characters themselves`
	switch {
	case isDeferred && !parses && (!isCertain || in.t.Slot != extract.Markup && !in.scope.MayDefer(in.t.Place)):
		return true
	case in.t.Slot == extract.Markup:
		if !isDeferred {
			return false
		}
	case !in.scope.Refuses(in.t.Place, delimiter):
		return false
	case in.scope.Refuses(in.t.Place, '$'+'#'-delimiter):
		text, hint = "the attribute "+in.t.Attribute+" of "+in.t.Element+" takes no expression", ""
	case isDeferred:
		text, hint = "the attribute "+in.t.Attribute+" of "+in.t.Element+" takes no #{...}", "write ${...}"
	default:
		text, hint = "the attribute "+in.t.Attribute+" of "+in.t.Element+" takes no ${...}", "write #{...}"
	}
	severity := Error
	if isDeferred && !isCertain {
		severity = Warning
	}
	in.result.Expressions++
	if f := in.report(severity, RuleDelimiter, ast.Span{End: 1}, text, hint); hint != "" {
		f.Mended = string('$' + '#' - delimiter)
	}
	return true
}

// whole checks a template against its slot, once its expressions are known to be sound.
func (in *inspector) whole(first parsed, count int) {
	t := in.t
	in.e = extract.Expression{Source: t.Text}
	all := ast.Span{End: len(t.Text)}
	switch {
	case in.Host == extract.Validation:
		in.message(count)
	case count == 1 && len(first.Source) == len(t.Text):
	case count == 0 && t.Slot == extract.Code:
		in.report(Warning, RuleDelimiter, all, "this is plain text, so it neither calls nor names anything", "put it in "+in.opener()+"...}")
	case t.Slot.Decides():
		in.textCondition(first, count)
	case count == 1 && t.Attribute != "" && t.Text == first.Source+"}":
		in.report(Warning, RuleDelimiter, ast.Span{Start: all.End - 1, End: all.End}, `this "}" is plain text`, "remove it")
	}
}

// opener returns the delimiter that the document's host prefers.
func (in *inspector) opener() string {
	if in.Host == extract.Faces {
		return "#{"
	}
	return "${"
}

// textSeverity is that of text where the slot wants something else.
func (in *inspector) textSeverity() Severity {
	if in.t.Slot.NeedsBoolean() && in.Host != "" {
		return Error
	}
	return Warning
}

// textCondition checks a condition that is plain text, or text with expressions in it.
func (in *inspector) textCondition(first parsed, count int) {
	t := in.t
	text, consequence := "the test is ", ", so it is always false"
	if t.Slot.NeedsBoolean() {
		text, consequence = "the condition is ", ", so it is a String and never a Boolean"
	}
	trimmed := strings.TrimSpace(t.Text)
	severity, all := in.textSeverity(), ast.Span{End: len(t.Text)}
	switch {
	case count > 0 && trimmed == first.Source:
		in.report(severity, RuleCondition, all, text+"an expression with space around it"+consequence, "remove the space").Mended = strings.Clone(trimmed)
	case count > 0:
		if t.Slot.NeedsBoolean() || !in.mayBeTrue() {
			in.report(severity, RuleCondition, all, text+"text with expressions in it"+consequence, "put all of it inside one "+first.Source[:2]+"...}")
		}
	case !t.Slot.NeedsBoolean() && (trimmed == "" || extract.SwitchOf(trimmed) != extract.Unset):
	case in.Format.IsModel() && in.Host == "" && !in.usesEL():
		// Other engines have conditions in XPath, FEEL or a script.
	case in.Format.IsModel() && strings.HasPrefix(trimmed, "=") && !in.usesEL():
		// A modelling tool may have dropped the namespace that told the engine.
		in.report(Warning, RuleCondition, all, "the condition is in FEEL, which only Camunda 8 evaluates here", "for another engine, write it as ${...}")
	case strings.EqualFold(trimmed, t.Attribute):
		in.report(severity, RuleCondition, all, text+"plain text"+consequence, `write "true"`).Mended = "true"
	default:
		f := in.report(severity, RuleCondition, all, text+"plain text"+consequence, "put it in "+in.opener()+"...}")
		if mended := in.opener() + trimmed + "}"; parses(mended) {
			f.Mended = mended
		}
	}
}

// mayBeTrue reports whether the template is nothing but expressions, whose texts may add up to "true".
func (in *inspector) mayBeTrue() bool {
	size := 0
	for e := range in.t.Expressions(parses) {
		size += len(e.Source)
	}
	return size == len(in.t.Text)
}

func (in *inspector) usesEL() bool {
	return strings.Contains(in.Text, "${") || strings.Contains(in.Text, "#{")
}

// outcome checks an expression whose value is that of a condition.
func (in *inspector) outcome(x ast.Expr) {
	if _, assigns := x.(*ast.Assign); assigns {
		in.report(Warning, RuleCondition, x.Range(), "the test assigns, and does not compare", "to compare, write ==")
	} else if kind := in.nonBoolean(x); kind != "" {
		in.report(in.textSeverity(), RuleCondition, x.Range(), "the condition is "+kind+", and never a Boolean", "")
	} else if c, ok := x.(*ast.Conditional); ok {
		for _, branch := range []ast.Expr{c.Then, c.Else} {
			if kind := in.nonBoolean(branch); kind != "" {
				in.report(Warning, RuleCondition, branch.Range(), "here the condition is "+kind+", and not a Boolean", "")
			}
		}
	}
}

// nonBoolean says what an expression gives, if the slot can never take that for true or false.
func (in *inspector) nonBoolean(x ast.Expr) string {
	isStrict := in.t.Slot.NeedsBoolean()
	switch x := x.(type) {
	case *ast.Integer, *ast.Float:
		return "a number"
	case *ast.Unary:
		if x.Op == ast.Neg {
			return "a number"
		}
	case *ast.Binary:
		if ast.Mul <= x.Op && x.Op <= ast.Sub {
			return "a number"
		}
	case *ast.String:
		if isStrict || x.Value != "" && extract.SwitchOf(x.Value) == extract.Unset {
			return "a String"
		}
	case *ast.Null:
		if isStrict {
			return "null"
		}
	case *ast.Conditional:
		if then := in.nonBoolean(x.Then); then != "" && in.nonBoolean(x.Else) != "" {
			return then
		}
	}
	return ""
}

// message reports braces that make Bean Validation leave a whole message as it is.
func (in *inspector) message(expressions int) {
	_, err := message.Parameters(in.t.Text)
	if fault, ok := errors.AsType[*el.Error](err); ok {
		severity := Warning
		if expressions > 0 {
			severity = Error
		}
		in.relay(severity, RuleDelimiter, fault).Message += ", so nothing in the message is filled in"
	}
}
