// Package spin is Camunda's library for JSON and XML.
package spin

import (
	"encoding/json"
	"reflect"
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Classes returns the resolvers of Spin's methods. In the engine a JSON or an XML variable is
// a Spin value already, so decoded JSON and the text of XML have the methods too.
func Classes() []resolvers.Resolver { return classes }

var classes = func() []resolvers.Resolver {
	node, element := bpm.NewClass[*Node]("a JSON node", nodeMethods).WithBoxedTests(), bpm.NewClass[*Element]("an XML element", elementMethods)
	return []resolvers.Resolver{
		node, element,
		bpm.NewClass[*Attribute]("an XML attribute", attributeMethods),
		bpm.NewClass[JSONPath]("a JSONPath query", jsonPathMethods),
		bpm.NewClass[*XPath]("an XPath query", xPathMethods),
		node.Lend(JSON, reflect.TypeFor[map[string]any](), reflect.TypeFor[[]any](), reflect.TypeFor[json.RawMessage]()),
		element.Lend(func(r bpm.Run, text any) (any, error) {
			if firstByte(text.(string)) != '<' {
				return nil, nil
			}
			return XML(r, text)
		}, reflect.TypeFor[string]()),
	}
}()

func firstByte(text string) byte {
	if text = strings.TrimLeft(text, " \t\r\n"); text != "" {
		return text[0]
	}
	return 0
}

// S reads text as JSON or as XML, by how it begins.
func S(r bpm.Run, x any) (any, error) {
	v := input(x)
	switch {
	case isSpin(x), v.Kind() == value.Map, v.Kind().IsIndexed():
	case v.Kind() != value.String:
		return nil, diag.Hint(diag.Failed("S takes text, not %s", value.Describe(v)), "JSON(x) makes JSON of any other value")
	case firstByte(v.Str()) == '<':
		return XML(r, x)
	case firstByte(v.Str()) != '{' && firstByte(v.Str()) != '[':
		return nil, diag.Failed("%s begins as neither JSON nor XML", value.Describe(v))
	}
	return JSON(r, x)
}

// JSON reads text as JSON, and makes JSON of any other value.
func JSON(r bpm.Run, x any) (any, error) {
	switch v := input(x); {
	case isSpin(x):
		return x, nil
	case v.IsNull():
		return nil, diag.Failed("the argument of JSON is null")
	case v.Kind() == value.String:
		return parseJSON(r, v.Str())
	default:
		return nodeOf(r, v)
	}
}

// XML reads text as XML.
func XML(r bpm.Run, x any) (any, error) {
	switch v := input(x); {
	case isSpin(x):
		return x, nil
	case v.Kind() == value.String:
		return parseXML(r, v.Str())
	default:
		return nil, diag.Failed("XML takes text, not %s", value.Describe(v))
	}
}

// input takes bytes for text, which is how Go often holds a document.
func input(x any) value.Value {
	switch bytes := x.(type) {
	case []byte:
		return value.OfString(string(bytes))
	case json.RawMessage:
		return value.OfString(string(bytes))
	}
	return value.Of(x)
}

func isSpin(x any) bool {
	switch x.(type) {
	case *Node, *Element, *Attribute:
		return true
	}
	return false
}

// longestPath bounds a query, whose parser and compiler cannot be charged as they go.
const longestPath = 4096

// meter charges for a library's work from inside its callbacks, which cannot return an error.
type meter struct {
	run bpm.Run
	// weight is how many times over the query may process each byte that it reads.
	weight int
}

func (m meter) charge(bytes int) {
	if err := m.run.Step(1 + m.weight/64 + bytes*m.weight/64); err != nil {
		panic(err)
	}
}

// metered runs a query. The libraries panic on some bad ones, as the meter does at a limit.
func metered(r bpm.Run, path string, query func(meter) error) (err error) {
	if len(path) > longestPath {
		return diag.New(diag.ErrLimit, "a path has more than %d bytes", longestPath)
	}
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case *diag.Error:
			err = stop
		default:
			err = diag.Failed("the path %s cannot be evaluated: %v", diag.Quote(path), stop)
		}
	}()
	// In a pattern, a count in braces stands for up to 1,000 copies.
	m := meter{r, len(path) + 1000*strings.Count(path, "{")}
	if err := r.Step(10 * m.weight); err != nil {
		return err
	}
	return query(m)
}
