package check

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/show"
	"github.com/unified-el/el/visitor"
)

// Check returns the document's findings.
func (d *Document) Check() Result {
	in := inspector{Document: d, result: Result{Path: d.Path, Err: d.fault}, sound: map[string]*ast.Template{}}
	for i := range d.templates {
		if in.template(&d.templates[i]); in.isFull() {
			in.result.Err = fmt.Errorf("stopped after %d findings: the rest of the file is not checked", MaxFindings)
			break
		}
	}
	findings := in.result.Findings[:min(len(in.result.Findings), MaxFindings)]
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(a.Start, b.Start) })
	locator := textfile.NewLocator(d.Text)
	for i := range findings {
		f := &findings[i]
		f.Position = locator.Locate(f.Start)
		ahead := *locator
		f.EndPosition = ahead.Locate(f.End)
		f.Start, f.End = d.outer(f.Start), d.outer(f.End)
	}
	in.result.Findings = findings
	return in.result
}

// inspector checks the templates of one document.
type inspector struct {
	*Document
	result    Result
	libraries map[string]library
	// sound has the trees of the sources in which nothing was found, since a page repeats many.
	sound map[string]*ast.Template
	// weighed counts the lookalikes so far.
	weighed int
	// variables and code are worked out when a lookalike first needs them.
	variables map[string]bool
	code      []int
	// The template that is being checked, and the expression in it.
	t *extract.Template
	e extract.Expression
}

func (in *inspector) isFull() bool { return len(in.result.Findings) > MaxFindings }

// parses asks the latest edition, so that where an expression ends does not depend on the host.
func parses(source string) bool {
	_, err := el.Parse(source)
	return err == nil
}

// buildToken matches what Ant and Maven replace as they copy a file.
var buildToken = regexp.MustCompile(`@[\w.-]+@`)

// awaitsBuild reports whether a source is sound once a build has filled in its tokens.
func awaitsBuild(source string) bool {
	return buildToken.MatchString(source) && parses(buildToken.ReplaceAllString(source, "x"))
}

// parsed is an expression with its tree.
type parsed struct {
	extract.Expression
	tree *ast.Template
}

func (p parsed) root() ast.Expr { return p.tree.Parts[0].(*ast.Eval).X }

func (in *inspector) template(t *extract.Template) {
	in.t = t
	before, count := len(in.result.Findings), 0
	var first, mixed parsed
	plain, isRead := 0, true
	for e := range t.Expressions(parses) {
		if in.lookalikes(min(plain, e.Offset), e.Offset); in.isFull() {
			return
		}
		plain = e.Offset + len(e.Source)
		in.e = e
		tree := in.parse()
		if tree == nil {
			isRead = false
			continue
		}
		if count++; count == 1 {
			first = parsed{e, tree}
		} else if mixed.tree == nil && e.Source[0] != first.Source[0] {
			mixed = parsed{e, tree}
		}
		in.expression(tree)
	}
	in.lookalikes(plain, len(t.Text))
	isSound := len(in.result.Findings) == before
	// In a Facelet, one faulty expression says nothing of whether the tag reads the others together.
	if in.e = mixed.Expression; mixed.tree != nil && t.Whole && (isSound || in.Host != extract.Faces) {
		in.report(Error, RuleDelimiter, ast.Span{End: len("${")}, "one value cannot mix ${...} and #{...}", "use one of them throughout")
	} else if isSound && isRead {
		in.whole(first, count)
	}
}

// parse returns the tree of the current expression, or nil if there is nothing more to say about it.
func (in *inspector) parse() *ast.Template {
	var err error
	tree := in.sound[in.e.Source]
	if tree == nil {
		tree, err = visitor.Parse(in.e.Source, in.host.syntax)
	}
	severity := Error
	if err != nil && in.host.otherwise != nil {
		// The engine may be any, so what only the usual ones lack is no error.
		if _, again := visitor.Parse(in.e.Source, in.host.otherwise.syntax); again == nil {
			severity = Warning
		}
	}
	if err != nil && in.Format == extract.JSP && in.t.Whole {
		if from, to := in.t.FileRange(in.e.Offset, in.e.Offset+len(in.e.Source)); parses(in.Text[from:to]) {
			// A server may be set to leave the quoting inside an expression alone.
			severity = Warning
		}
	}
	if in.misplaced(err == nil) || err != nil && (in.t.Doubts(in.e) || awaitsBuild(in.e.Source)) {
		return nil
	}
	in.result.Expressions++
	if err == nil {
		return tree
	}
	fault, ok := errors.AsType[*el.Error](err)
	if !ok {
		fault = &el.Error{Message: err.Error()}
	}
	in.relay(severity, RuleSyntax, fault).advise(in.syntaxAdvice())
	return nil
}

// syntaxAdvice says why the current expression is read as it is, where that may surprise.
func (in *inspector) syntaxAdvice() string {
	const nearby = 2000
	before := in.t.Text[max(in.e.Offset-nearby, 0):in.e.Offset]
	switch {
	case in.t.Element == extract.Comment:
		return "Facelets evaluates comments too: put this in <ui:remove>"
	case in.scope != nil && in.e.Source[0] == '$' && strings.Count(before, "`")%2 == 1:
		return `the server evaluates this before JavaScript sees it: write \${ to keep it from that`
	case in.host.title != "" && in.checker.options.Edition == el.EL61 && parses(in.e.Source):
		return in.host.title + " has the syntax of EL " + in.host.syntax.Version.String()
	}
	return ""
}

func (in *inspector) expression(tree *ast.Template) {
	if in.Format != extract.Properties {
		in.meaning(tree)
	}
	if !in.checker.options.CountUses {
		return
	}
	if in.result.Uses == nil {
		in.result.Uses = map[Name]int{}
	}
	for _, use := range el.Uses(tree) {
		if use.Kind != el.UsePath {
			in.result.Uses[Name{use.Kind, strings.Clone(use.Name)}]++
		}
	}
}

// The most trees that are kept of one document, and the longest source of one.
const maxSound, maxSoundSource = 1000, 200

// meaning looks for one kind of fault after another in the current expression, until it finds some.
func (in *inspector) meaning(tree *ast.Template) {
	before := len(in.result.Findings)
	isQuiet := func() bool { return len(in.result.Findings) == before }
	// What Oozie makes of a source depends on its place.
	isNew := in.sound[in.e.Source] == nil || in.Host == extract.OozieHost
	if isNew {
		in.calls(tree)
	}
	if isQuiet() && in.t.Slot.Decides() && len(in.e.Source) == len(in.t.Text) {
		in.outcome(parsed{tree: tree}.root())
	} else if isQuiet() {
		in.assignedValue(parsed{tree: tree}.root())
	}
	if isQuiet() && isNew {
		in.slips(tree)
	}
	if isQuiet() && len(in.sound) < maxSound && len(in.e.Source) <= maxSoundSource {
		in.sound[in.e.Source] = tree
	}
}

// report adds a finding about a part of the current expression.
func (in *inspector) report(severity Severity, rule Rule, at ast.Span, message, hint string) *Finding {
	if in.t.Unless != "" && severity == Error {
		severity, message = Warning, message+" (harmless if "+in.t.Unless+")"
	}
	f := Finding{
		Severity: severity, Rule: rule,
		Message: strings.Clone(message), Hint: strings.Clone(hint), Expression: excerpt(in.e.Source, at.Start),
	}
	f.Start, f.End = in.t.FileRange(in.e.Offset+at.Start, in.e.Offset+at.End)
	in.result.Findings = append(in.result.Findings, f)
	return &in.result.Findings[len(in.result.Findings)-1]
}

// relay reports what the library found in the current expression.
func (in *inspector) relay(severity Severity, rule Rule, fault *el.Error) *Finding {
	f := in.report(severity, rule, ast.Span{Start: fault.Start, End: fault.End}, fault.Message, show.Hint(fault))
	mended, _ := diag.Mended(fault)
	f.Mended = strings.Clone(mended)
	return f
}

// advise adds to the hint.
func (f *Finding) advise(hint string) {
	switch {
	case hint == "", f.Hint == "":
	case strings.HasSuffix(f.Hint, "?"):
		f.Hint += " "
	default:
		f.Hint += "; "
	}
	f.Hint += hint
}

// suggest makes the hint name what should stand in the finding's range.
func (f *Finding) suggest(name string) {
	f.Hint, f.Mended = "did you mean "+diag.Quote(name)+"?", strings.Clone(name)
}
