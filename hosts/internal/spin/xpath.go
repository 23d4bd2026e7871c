package spin

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antchfx/xpath"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
)

// XPath is a SpinXPathQuery.
type XPath struct {
	from   *Element
	source string
	spaces map[string]string
}

var xPathMethods = bpm.Methods{
	"ns": bpm.Overloads{
		func(q *XPath, prefix, space string) *XPath { q.spaces[prefix] = space; return q },
		func(r bpm.Run, q *XPath, spaces map[string]string) (*XPath, error) {
			maps.Copy(q.spaces, spaces)
			return q, r.Build(len(spaces), 0)
		},
	},
	"string":        converting("string"),
	"number":        converting("number"),
	"bool":          converting("boolean"),
	"element":       func(r bpm.Run, q *XPath) (*Element, error) { return first(selectSome[*Element](r, q, "element")) },
	"elementList":   selectAll[*Element],
	"attribute":     func(r bpm.Run, q *XPath) (*Attribute, error) { return first(selectSome[*Attribute](r, q, "attribute")) },
	"attributeList": func(r bpm.Run, q *XPath) ([]*Attribute, error) { return selectSome[*Attribute](r, q, "attribute") },
}

// converting returns the method that passes the result to one of XPath's own conversions.
func converting(function string) any {
	return func(r bpm.Run, q *XPath) (result any, err error) {
		err = q.evaluate(r, func(compiled *xpath.Expr, from *navigator) error {
			argument := q.source
			switch x := compiled.Evaluate(from.Copy()).(type) {
			case *xpath.NodeIterator:
				if nodes := inDocumentOrder(x); nodes != nil {
					argument, from = ".", nodes[0]
				}
			case float64:
				// The library takes NaN for true.
				if math.IsNaN(x) && function == "boolean" {
					argument = "0"
				}
			}
			compiled, err := q.compile(function + "(" + argument + ")")
			if err == nil {
				result = compiled.Evaluate(from)
			}
			return err
		})
		if text, ok := result.(string); ok {
			err = r.Build(0, len(text))
		}
		return result, err
	}
}

// selectAll returns the selected nodes of one type. It is an error if no node of any type is selected.
func selectAll[T any](r bpm.Run, q *XPath) (found []T, err error) {
	err = q.evaluate(r, func(compiled *xpath.Expr, from *navigator) error {
		var nodes []*navigator
		if selected, ok := compiled.Evaluate(from).(*xpath.NodeIterator); ok {
			nodes = inDocumentOrder(selected)
		}
		if nodes == nil {
			return diag.Failed("the XPath %s selects no node", diag.Quote(q.source))
		}
		for _, n := range nodes {
			if node, ok := n.selected().(T); ok {
				found = append(found, node)
			}
		}
		return r.Build(len(found)/8, 0)
	})
	return found, err
}

func selectSome[T any](r bpm.Run, q *XPath, what string) ([]T, error) {
	found, err := selectAll[T](r, q)
	if err == nil && found == nil {
		err = diag.Failed("the XPath %s selects no %s", diag.Quote(q.source), what)
	}
	return found, err
}

func first[T any](all []T, err error) (none T, _ error) {
	if err != nil {
		return none, err
	}
	return all[0], nil
}

// inDocumentOrder returns each node once. The library yields a node as often as a path reaches it, and in the order of the axes.
func inDocumentOrder(selected *xpath.NodeIterator) (nodes []*navigator) {
	places := map[navigator][]int{}
	for selected.MoveNext() {
		if n := selected.Current().Copy().(*navigator); places[*n] == nil {
			places[*n], nodes = n.place(), append(nodes, n)
		}
	}
	slices.SortFunc(nodes, func(a, b *navigator) int { return slices.Compare(places[*a], places[*b]) })
	return nodes
}

// xPathToken finds a string, and a call of a function that the library has beyond Java's XPath 1.0.
var xPathToken = regexp.MustCompile(`'[^']*'|"[^"]*"|(?:^|[^\w.-])(lower-case|ends-with|matches|replace|reverse|string-join)\s*\(`)

func (q *XPath) evaluate(r bpm.Run, use func(*xpath.Expr, *navigator) error) error {
	return metered(r, q.source, func(m meter) error {
		for _, token := range xPathToken.FindAllStringSubmatch(q.source, -1) {
			if token[1] != "" {
				return diag.Failed("XPath 1.0 has no function %s", token[1])
			}
		}
		if strings.TrimSpace(q.source) == "/" {
			return diag.Failed("Spin does not take the XPath /")
		}
		compiled, err := q.compile(q.source)
		if err != nil {
			return err
		}
		return use(compiled, &navigator{m, q.from, -1})
	})
}

func (q *XPath) compile(source string) (*xpath.Expr, error) {
	compiled, err := xpath.CompileWithNS(source, q.spaces)
	if err != nil {
		return nil, diag.Wrap(diag.ErrEvaluation, err, "%s is not an XPath", diag.Quote(q.source))
	}
	return compiled, nil
}
