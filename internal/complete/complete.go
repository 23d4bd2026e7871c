// Package complete offers what may be typed at a place in a source that is unfinished or broken.
// It repairs the text before the cursor into a whole expression, and asks the checker about that.
package complete

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/visitor"
)

// Kind says what an Item is. The items of a result are in this order.
type Kind int

// The kinds.
const (
	Constant Kind = iota + 1
	Variable
	Property
	Method
	Function
	Class
	Keyword
)

// Item is something that may be typed.
type Item struct {
	Text, Detail string
	Kind         Kind
}

// At returns what begins with the text before an offset, in any case, and the range that it would replace.
func At(source string, offset int, world check.World) (items []Item, replaced ast.Span) {
	if offset < 0 || offset > len(source) || offset < len(source) && !utf8.RuneStart(source[offset]) || len(source) > world.Rules.Limits.SourceBytes {
		return nil, replaced
	}
	p, ok := locate(source, offset)
	if !ok || len(p.tokens) > world.Rules.Limits.Tokens {
		return nil, replaced
	}
	c := completer{functions: maps.Collect(world.Functions), inString: p.inString}
	c.adopt(world)
	if prefix, ok := c.prefixBefore(source, p); ok {
		p.start -= len(prefix)
		c.typed = strings.ToLower(source[p.start:offset])
		c.offerFunctions()
	} else {
		c.typed = strings.ToLower(source[p.start:offset])
		c.offerAt(p)
	}
	slices.SortStableFunc(c.items, func(a, b Item) int {
		if a.Kind == Constant && b.Kind == Constant {
			return 0
		}
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), strings.Compare(strings.ToLower(a.Text), strings.ToLower(b.Text)), strings.Compare(a.Text, b.Text))
	})
	// Of two with one name, the first hides the other.
	items = slices.CompactFunc(c.items, func(a, b Item) bool { return a.Kind == b.Kind && a.Text == b.Text })
	return items, ast.Span{Start: p.start, End: p.end}
}

type completer struct {
	check.World
	*check.Info
	functions map[string]value.Callable
	// typed is the start of the word, in lower case.
	typed    string
	inString bool
	items    []Item
}

// adopt takes a world in which nothing leads to the host's code, and no name is an error.
func (c *completer) adopt(world check.World) {
	c.World = world
	c.Chain, c.Untyped, c.Variables = nil, true, world.Variables.ByExample()
	c.Function = func(prefix, name string) value.Callable { return c.functions[strings.TrimPrefix(prefix+":"+name, ":")] }
	for _, declared := range world.Declared {
		c.Variables = c.Variables.With(declared.Name, declared.Type)
	}
}

// prefixBefore returns the "fn:" that the word at the cursor follows, if some function has it.
func (c *completer) prefixBefore(source string, p place) (string, bool) {
	n := len(p.tokens)
	if n < 2 || p.inString || p.tokens[n-2].kind != name {
		return "", false
	}
	prefix := p.tokens[n-2].text + ":"
	for function := range c.functions {
		if strings.HasPrefix(function, prefix) {
			return prefix, strings.HasSuffix(source[:p.start], prefix)
		}
	}
	return "", false
}

func (c *completer) offerAt(p place) {
	afterDot := false
	if n := len(p.tokens); n > 0 {
		last := p.tokens[n-1]
		if afterDot = last.text == "."; last.kind != symbol && last.kind != opener || afterDot && p.inString {
			return
		}
	}
	// The default edition reads the syntax of every other.
	source, tree, err := repair(p, func(source string) (*ast.Template, error) {
		return visitor.Parse(source, visitor.Options{Limits: c.Rules.Limits})
	})
	if err != nil {
		source, tree = "", new(ast.Template)
	}
	c.Info = check.Study(source, tree, c.World)
	path := pathToCursor(tree)
	if afterDot {
		if len(path) > 0 {
			if x, ok := path[len(path)-1].(*ast.Property); ok {
				c.offerMembers(x.X)
			}
		}
		return
	}
	if len(path) > 1 {
		c.offerValues(path[len(path)-2], path[len(path)-1].(ast.Expr))
	}
	if !p.inString {
		c.offerNames(path)
	}
}

// pathToCursor returns the nodes from the root down to the one that has the cursor's name.
func pathToCursor(tree *ast.Template) (path []ast.Node) {
	var at ast.Span
	ast.Walk(tree, func(n ast.Node) bool {
		if id, ok := n.(*ast.Identifier); ok && id.Name == cursorName {
			at = id.Span
		} else if x, ok := n.(*ast.Property); ok && x.Name == cursorName {
			at = x.NameSpan
		}
		return true
	})
	ast.Walk(tree, func(n ast.Node) bool {
		holds := n.Range().Start <= at.Start && at.End <= n.Range().End && at.End > 0
		if holds {
			path = append(path, n)
		}
		return holds
	})
	return path
}

// offerValues offers the names that the other side of a comparison, a parameter or a map's keys have.
func (c *completer) offerValues(parent ast.Node, cursor ast.Expr) {
	wanted := c.ShapeOf(c.Params[cursor])
	switch x := parent.(type) {
	case *ast.Binary:
		wanted = c.Shapes[x.X]
	case *ast.Index:
		if wanted = c.Shapes[x.X].Key(); c.inString {
			c.offerProperties(c.Shapes[x.X])
		}
	case *ast.MethodCall:
		baseExpr, method, _, _, _ := astutil.Step(x.Method)
		switch base := c.Shapes[baseExpr]; {
		case c.Builtins[x] == nil:
		case base.Kind == value.Enum:
			wanted = base
		case base.Kind == value.Map && method != "containsValue":
			if wanted = base.Key(); c.inString {
				c.offerKeys(base)
			}
		default:
			wanted = base.Element()
		}
	}
	if wanted.IsEnum() {
		c.offerConstants(wanted)
	}
}
