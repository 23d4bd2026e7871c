// Package check finds the files that hold expressions, and parses each expression in them.
package check

import (
	"errors"
	"fmt"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/hint"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// MaxFindings is the number of findings after which the rest of a file is left unchecked.
const MaxFindings = 1000

// Options says what to check, and how.
type Options struct {
	// Edition is the edition whose syntax is accepted.
	Edition el.Version
	// Format, unless it is empty, replaces the detection of each file's format.
	Format extract.Format
	// Encoding is for files that declare none and are not UTF-8.
	Encoding textfile.Charset
	// Exclude holds patterns for the names of files and folders to pass over.
	Exclude []string
	// CountUses fills in [Result.Uses].
	CountUses bool
	// Workers is the number of files that are checked, and so held, at one time.
	Workers int
}

// Result is what one file gave. It shares no memory with the file's text.
type Result struct {
	Path        string
	Expressions int
	Findings    []Finding
	Uses        map[Name]int
	// Err says why the file, or the rest of it, could not be checked.
	Err error
}

// Finding is a fault in an expression.
type Finding struct {
	textfile.Position
	Message, Hint string
	// Expression is the expression on one line, cut short if it is long.
	Expression string
}

// Name is a variable, function or method that expressions use.
type Name struct {
	Kind el.UseKind
	Text string
}

// checkFile reports false for a file that was only come across and is of no known format.
func checkFile(in input, options *Options) (result Result, relevant bool) {
	result = Result{Path: in.path, Err: in.err}
	if in.err != nil {
		return result, true
	}
	data, err := textfile.Read(in.path)
	format := options.Format
	if format == "" && (err == nil || errors.Is(err, textfile.ErrTooLarge)) {
		if format = extract.Detect(in.path, data); format == "" {
			result.Err = errors.New("the file is of no known format: name one with --format")
			return result, in.named
		}
	}
	var text string
	if err == nil {
		text, err = format.Decode(data, options.Encoding)
	}
	if result.Err = err; err != nil {
		return result, true
	}
	c := checker{Result: &result, options: options, locator: textfile.NewLocator(text)}
	templates, err := format.Templates(text)
	result.Err = err
	for i := range templates {
		if !c.template(&templates[i]) {
			result.Err = fmt.Errorf("stopped after %d findings: the rest of the file is not checked", MaxFindings)
			break
		}
	}
	return result, true
}

// checker checks the templates of one file.
type checker struct {
	*Result
	options *Options
	locator *textfile.Locator
}

// parses asks the latest edition, so that where an expression ends does not depend on the chosen one.
func parses(source string) bool {
	_, err := el.Parse(source)
	return err == nil
}

// template reports whether there is room for more findings.
func (c *checker) template(t *extract.Template) bool {
	var delimiter byte
	mixed := false
	for e := range t.Expressions(parses) {
		if len(c.Findings) == MaxFindings {
			return false
		}
		source := e.Source
		if t.Flowable {
			source = maskShorthands(source)
		}
		tree, err := el.Parse(source, el.WithVersion(c.options.Edition))
		if err != nil && e.Doubtful {
			continue
		}
		c.Expressions++
		if err != nil {
			c.report(t, e, err)
			continue
		}
		if delimiter == 0 {
			delimiter = e.Source[0]
		} else if t.Whole && !mixed && delimiter != e.Source[0] {
			mixed = true
			c.report(t, e, &el.Error{Message: "one value cannot mix ${...} and #{...}", Hint: "use one of them throughout"})
		}
		if c.options.CountUses {
			c.count(tree)
		}
	}
	return true
}

func (c *checker) report(t *extract.Template, e extract.Expression, err error) {
	fault, ok := errors.AsType[*el.Error](err)
	if !ok {
		fault = &el.Error{Message: err.Error()}
	}
	c.Findings = append(c.Findings, Finding{
		Position:   c.locator.Locate(t.FileOffset(e.Offset + fault.Start)),
		Message:    strings.Clone(fault.Message),
		Hint:       strings.Clone(hint.Of(fault)),
		Expression: excerpt(e.Source, fault.Start),
	})
}

func (c *checker) count(tree *ast.Template) {
	if c.Uses == nil {
		c.Uses = map[Name]int{}
	}
	for _, use := range el.Uses(tree) {
		if use.Kind != el.UsePath {
			c.Uses[Name{use.Kind, strings.Clone(unmaskShorthand(use.Name))}]++
		}
	}
}
