package spin

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ohler55/ojg/jp"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// JSONPath is a SpinJsonPathQuery.
type JSONPath struct {
	root   *Node
	source string
	steps  jp.Expr
	// function is the name of the call that ends the path, if one does.
	function string
}

var jsonPathMethods = bpm.Methods{
	"element":     JSONPath.element,
	"boolValue":   selecting(scalar(boolean)),
	"numberValue": selecting(scalar(number)),
	"stringValue": selecting(scalar(text)),
	"elementList": func(r bpm.Run, q JSONPath) ([]*Node, error) {
		n, err := q.element(r)
		if err != nil {
			return nil, err
		}
		return elements(r, n)
	},
}

func selecting(read func(*Node) (any, error)) any {
	return func(r bpm.Run, q JSONPath) (any, error) {
		n, err := q.element(r)
		if err != nil {
			return nil, err
		}
		return read(n)
	}
}

var (
	finalCall = regexp.MustCompile(`\.(length|size|min|max|sum|avg)\(\)$`)
	// jaywayToken finds a string, which stays, and what Spin's library Jayway spells otherwise than jp.
	jaywayToken = regexp.MustCompile(`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|=~\s*/((?:[^/\\]|\\.)*)/([ims]*)|` +
		`(\.\.?)(\[|[\pL_$@][^\s.\[\]()=!<>&|,'"\\]*)|(=~|~=|\b(?:match|search)\s*\()`)
)

func newJSONPath(r bpm.Run, n *Node, source string) (JSONPath, error) {
	q := JSONPath{root: n, source: source}
	return q, metered(r, source, func(meter) (err error) {
		path := strings.TrimSpace(source)
		if call := finalCall.FindStringSubmatch(path); call != nil {
			path, q.function = strings.TrimSuffix(path, call[0]), call[1]
		}
		if path == "" || path[0] != '$' && path[0] != '@' {
			path = "$." + path
		}
		path = jaywayToken.ReplaceAllStringFunc(path, func(token string) string {
			parts := jaywayToken.FindStringSubmatch(token)
			pattern, flags, dots, name := parts[1], parts[2], parts[3], parts[4]
			descent := strings.Repeat("..", len(dots)/2)
			switch {
			case parts[5] != "":
				err = diag.Failed("a pattern must be written as =~ /pattern/")
			case token[0] == '=':
				return "=~ /^(?" + flags + ":" + pattern + ")$/"
			case name == "[":
				return descent + name
			case name != "":
				return descent + "['" + name + "']"
			}
			return token
		})
		if err == nil {
			if q.steps, err = jp.ParseString(path); err != nil {
				err = diag.Wrap(diag.ErrEvaluation, err, "%s is not a JSONPath", diag.Quote(source))
			}
		}
		return err
	})
}

// element gives the one node of a path that has only names and indexes, and an array for any other.
func (q JSONPath) element(r bpm.Run) (n *Node, err error) {
	var found []any
	definite := true
	err = metered(r, q.source, func(m meter) error {
		root := (&view{meter: m}).show(q.root, jp.Root('$'))
		found = []any{root}
		for i, step := range q.steps {
			var next []any
			names, merges := step.(jp.Union)
			merges = merges && i == len(q.steps)-1 && !slices.ContainsFunc(names, func(key any) bool { _, ok := key.(string); return !ok })
			switch step.(type) {
			case jp.Root, jp.At, jp.Bracket:
				continue
			case jp.Child, jp.Nth:
			default:
				definite = definite && merges
			}
			for _, from := range found {
				if o, ok := from.(objectView); ok && merges {
					next = append(next, o.only(names))
				} else {
					next = follow(next, root, from, step)
				}
			}
			found = next
		}
		return nil
	})
	for i, x := range found {
		if v, ok := x.(viewer); ok {
			found[i] = v.base().node
		}
	}
	switch {
	case err != nil:
	case !definite:
		n, err = nodeOf(r, value.Of(found))
	case len(found) == 0:
		err = diag.Failed("the JSON node has nothing at %s", diag.Quote(q.source))
	default:
		n, err = nodeOf(r, value.Of(found[0]))
	}
	if err != nil || q.function == "" {
		return n, err
	}
	return aggregate(r, q.function, n)
}

// follow appends what one step selects. Unlike jp, Jayway descends from the outside in, and tests an object itself with a filter.
func follow(found []any, root, from any, step jp.Frag) []any {
	v, ok := from.(viewer)
	if !ok {
		return found
	}
	switch step := step.(type) {
	case jp.Descent:
		found = append(found, from)
		for _, child := range jp.W().Get(from) {
			found = follow(found, root, child, step)
		}
		return found
	case *jp.Filter:
		if v.base().node.kind == array {
			// The whole path is given so that the filter can refer to $.
			return append(found, append(v.base().path(), step).Get(root)...)
		}
		if step.Match(from) {
			return append(found, from)
		}
		return found
	}
	return append(found, jp.Expr{step}.Get(from)...)
}

func aggregate(r bpm.Run, function string, n *Node) (*Node, error) {
	if function == "length" || function == "size" {
		if !n.isContainer() {
			return nodeOf(r, value.Value{})
		}
		return nodeOf(r, value.OfInt(len(n.items)+len(n.names)))
	}
	var numbers []float64
	sum := 0.0
	for _, item := range n.items {
		if item.kind == number {
			x, err := coerce.Double(r.Env, value.Of(item.scalar))
			if err != nil {
				return nil, err
			}
			numbers, sum = append(numbers, x), sum+x
		}
	}
	if numbers == nil {
		return nil, diag.Failed("%s() has no numbers to work on", function)
	}
	results := map[string]float64{"min": slices.Min(numbers), "max": slices.Max(numbers), "sum": sum, "avg": sum / float64(len(numbers))}
	return nodeOf(r, value.OfDouble(results[function]))
}
