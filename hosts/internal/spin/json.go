package spin

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

type kind string

const (
	null    kind = "null"
	boolean kind = "a Boolean"
	number  kind = "a number"
	text    kind = "a string"
	array   kind = "an array"
	object  kind = "an object"
)

// Node is a SpinJsonNode. An object keeps the order of its fields.
type Node struct {
	kind kind
	// scalar is the value of a Boolean, a number or a string, and spelling is its JSON.
	scalar   any
	spelling string
	items    []*Node
	names    []string
	fields   map[string]*Node
}

func (n *Node) put(name string, field *Node) {
	if n.fields == nil {
		n.fields = map[string]*Node{}
	}
	if n.fields[name] == nil {
		n.names = append(n.names, name)
	}
	n.fields[name] = field
}

func parseJSON(r bpm.Run, source string) (*Node, error) {
	if err := r.Build(len(source)/8, len(source)); err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(strings.NewReader(source))
	decoder.UseNumber()
	// Like Jackson, this reads one value and ignores what follows.
	n, err := readNode(r, decoder)
	if err == io.EOF {
		err = io.ErrUnexpectedEOF
	}
	if _, ours := err.(*diag.Error); err != nil && !ours {
		err = diag.Wrap(diag.ErrEvaluation, err, "the text is not JSON")
	}
	return n, err
}

func readNode(r bpm.Run, decoder *json.Decoder) (*Node, error) {
	token, err := decoder.Token()
	if err != nil {
		return nil, err
	}
	n := &Node{kind: array}
	if token == json.Delim('{') {
		n.kind = object
	} else if token != json.Delim('[') {
		if digits, ok := token.(json.Number); ok {
			if err := r.Digits(len(digits)); err != nil {
				return nil, err
			}
		}
		return nodeOf(r, value.Of(token))
	}
	return n, r.Descend(func() (err error) {
		for err = r.Build(2, 0); err == nil && decoder.More(); {
			var name json.Token
			var item *Node
			if n.kind == object {
				name, err = decoder.Token()
			}
			if err == nil {
				item, err = readNode(r, decoder)
			}
			if name, ok := name.(string); ok {
				n.put(name, item)
			} else {
				n.items = append(n.items, item)
			}
		}
		if err == nil {
			_, err = decoder.Token()
		}
		return err
	})
}

// Equal reports whether two nodes hold the same, in any order of fields.
func (n *Node) Equal(other *Node) bool {
	return other != nil && n.kind == other.kind && n.spelling == other.spelling && len(n.names) == len(other.names) &&
		slices.EqualFunc(n.items, other.items, (*Node).Equal) &&
		!slices.ContainsFunc(n.names, func(name string) bool { return !n.fields[name].Equal(other.fields[name]) })
}

// String returns the JSON text.
func (n *Node) String() string { return string(n.appendTo(nil)) }

// MarshalJSON returns the JSON text.
func (n *Node) MarshalJSON() ([]byte, error) { return n.appendTo(nil), nil }

func (n *Node) appendTo(b []byte) []byte {
	switch n.kind {
	case array:
		b = append(b, '[')
		for i, item := range n.items {
			b = item.appendTo(append(b, ","[:min(i, 1)]...))
		}
		return append(b, ']')
	case object:
		b = append(b, '{')
		for i, name := range n.names {
			b = n.fields[name].appendTo(append(b, ","[:min(i, 1)]+quote(name)+":"...))
		}
		return append(b, '}')
	}
	return append(b, n.spelling...)
}

// escaper escapes what Jackson does, which is less than encoding/json.
var escaper = func() *strings.Replacer {
	pairs := []string{`"`, `\"`, `\`, `\\`, "\b", `\b`, "\t", `\t`, "\n", `\n`, "\f", `\f`, "\r", `\r`}
	for c := range ' ' {
		pairs = append(pairs, string(c), fmt.Sprintf(`\u%04X`, c))
	}
	return strings.NewReplacer(pairs...)
}()

func quote(s string) string { return `"` + escaper.Replace(s) + `"` }
