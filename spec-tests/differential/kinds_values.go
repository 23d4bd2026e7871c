package main

// The kinds that come of holding values in Go's types.

import (
	"bytes"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
)

// inputsDiffer reports whether something that the comparison overlooks sets the engines' inputs apart.
func (f finding) inputsDiffer(differ func(ours, theirs datum) bool) bool {
	for _, a := range f.ours.inputs() {
		for _, b := range f.theirs.inputs() {
			if a.node == b.node && differ(a.Value, b.Value) {
				return true
			}
		}
	}
	return false
}

func keyOrder(f finding) bool {
	inOrder := func(d datum) string {
		return d.widened().mapped(func(d datum) datum {
			if d.isCollection() {
				d.tag = "list"
			}
			return d
		}).String()
	}
	return f.inputsDiffer(func(a, b datum) bool { return inOrder(a) != inOrder(b) }) && f.agreesGiven(unchanged)
}

func arrays(f finding) bool {
	if f.ours.does("fn:join") && f.ours.operand(0).is("list", "set") {
		// JSTL wants an array of strings.
		return !f.theirs.operand(0).isArray && f.agreesGiven(func(i int, d datum) datum {
			if i == 0 {
				d.isArray, d.items = true, slices.Clone(d.items)
				for j, item := range d.items {
					d.items[j] = f.coerced(item, "string")
				}
			}
			return d
		})
	}
	return f.theirs.takes(func(d datum) bool { return d.isArray }) && f.agreesGiven(unchanged)
}

// noInteger is an operation on the Integer or the Float that a Java method made, or one that Java does in 32 bits.
func noInteger(f finding) bool {
	if f.inputsDiffer(func(a, b datum) bool { return a.String() != b.String() }) && f.agreesGiven(unchanged) {
		return true
	}
	return strings.HasPrefix(f.ours.operation(), "Math.") && f.ours.takes(func(d datum) bool { return d.is("int32", "float32") }) &&
		!f.theirs.says(ambiguous) && f.agreesGiven(everywhere(datum.widened))
}

// widest makes a Long of every whole number that fits one, and a Double of a Float.
func widest(d datum) datum {
	if _, err := strconv.ParseInt(d.text, 10, 64); err == nil && d.is("bigint") {
		d.tag = "int64"
	}
	return d.widened()
}

func numberWidths(f finding) bool {
	isOtherWidth := func(d datum) bool { return widest(d).tag != d.tag }
	if s := f.theirs; s.does("Identifier") {
		// These two methods can agree on their result and still leave different lists behind.
		before := s.outer.steps[0]
		return before.does(".removeAll, .retainAll") && ast.Print(receiver(before.node)) == ast.Print(s.node) && before.takes(isOtherWidth)
	}
	matches := f.ours.chains("distinct") || f.ours.does("Set, Map, Index, ==, !=, .equals, .contains, .containsAll, .containsKey, "+
		".containsValue, .indexOf, .lastIndexOf, .get, .getOrDefault, .remove, .removeAll, .retainAll")
	if !matches || f.ours.failed() || !f.theirs.takes(isOtherWidth) {
		return false
	}
	return f.withResult(widest).agreesGiven(everywhere(widest))
}

// withResult returns the finding with a change made throughout this engine's result.
func (f finding) withResult(changed func(datum) datum) finding {
	ours := *f.ours
	ours.Value = ours.Value.mapped(changed)
	f.ours = &ours
	return f
}

// chains reports whether the step ends a chain of streams that calls some method.
func (s *step) chains(name string) bool {
	for n := s.node; method(n) != nil && (n == s.node || isStream(n)); n = receiver(n) {
		if method(n).Name == name {
			return true
		}
	}
	return false
}

func mapKey(f finding) bool {
	if !f.ours.says("cannot be a key of a map") {
		return false
	}
	if f.ours.says("map[string]any") {
		return f.ours.does("Assign, .put, .putIfAbsent, .putAll")
	}
	if f.ours.says("a lambda cannot") || f.ours.says("a Stream cannot") {
		return true
	}
	return f.ours.does("Map, Assign, .put, .putIfAbsent") &&
		f.ours.takes(func(d datum) bool {
			return d.isCollection() || d.is("optional") || d.isFloating() && math.IsNaN(d.float())
		})
}

func hugeIndex(f finding) bool {
	isHuge := func(d datum) bool { return math.Abs(d.float()) > math.MaxInt32 }
	if f.ours.does("Assign") {
		return f.ours.says("is outside a List") && isHuge(f.theirs.operand(2))
	}
	if f.ours.does("Index") {
		return f.ours.operand(0).is("list") && f.ours.Value.is("null") && isHuge(f.ours.operand(1))
	}
	if !f.ours.chains("limit") && !f.ours.chains("substream") || !slices.ContainsFunc(f.ours.inputs(), func(s *step) bool { return isHuge(s.Value) }) {
		return false
	}
	return f.agreesGiven(func(_ int, d datum) datum {
		if isHuge(d) {
			return datumOf(int64(math.Copysign(math.MaxInt32, d.float())))
		}
		return d
	})
}

func isDeep(d datum) bool { return d.is("opaque") && d.text == "deep" }

// copies is a collection that Java shares between two places, and Go does not.
func copies(f finding) bool {
	switch {
	case f.ours.Failure == notWritable:
		return f.ours.says("are copies") || f.ours.says("no variable, field or entry to put it in")
	case f.ours.does("Property, Index") && f.theirs.says("Values]"):
		return f.ours.says("only indexes")
	case f.ours.does("+=") && f.ours.operand(0).isCollection() && writes(f.ours.node.(*ast.Binary).Y):
		// Tomcat turns the left operand into text before the right one changes it.
		return f.tomcat.ask(f.isolated(unchanged)).Value.text == f.theirs.Value.text
	}
	tree, err := el.Parse(f.whole.Source, edition)
	if err != nil || !writes(tree) {
		return false
	}
	receivers := map[ast.Node]bool{}
	return f.agreesRewritten(func(r rewrite, n ast.Node) {
		switch n := n.(type) {
		case *ast.Property:
			receivers[n.X] = true
		case *ast.Index:
			receivers[n.X] = true
		case *ast.Identifier:
			if !receivers[n] && bytes.HasPrefix(f.whole.Vars[n.Name], []byte("[")) {
				r.wrap(n.Span, "", ".stream().toList()")
			}
		}
		switch m := method(n); {
		case m == nil:
		case m.Name == "subList" || m.Name == "values":
			r.wrap(n.Range(), "", ".stream().toList()")
		case m.Name == "stream" && f.theirs.says("ConcurrentModification"):
			r.wrap(n.Range(), "", ".toList().stream()")
		case m.Name == "keySet":
			r.wrap(n.Range(), "((from, to) -> (to.addAll(from); to))(", ", {})")
		}
	})
}

// streamResult is a stream that is returned or stored, and so is run into a slice.
func streamResult(f finding) bool {
	if f.theirs.Value.has(func(d datum) bool { return d.is("opaque") && d.text == "Stream" }) {
		return f.ours.failed() || f.ours.Value.has(func(d datum) bool { return d.is("list") })
	}
	// Running it failed.
	stored := f.ours.does("Assign, List, Set, Map, .add, .set, .put, .putIfAbsent") && slices.ContainsFunc(f.ours.steps, func(s *step) bool { return isStream(s.node) })
	return stored && f.ours.failed() && !f.theirs.failed()
}

var (
	longExponent = regexp.MustCompile(`[\d.][eE][+-]?\d{4}`)
	wideField    = regexp.MustCompile(`%.*\d{7}`)
)

// limit is data that contains itself, a literal with a long exponent, or a format that asks for millions of characters.
func limit(f finding) bool {
	return f.ours.says("limit exceeded") &&
		(f.ours.takes(isDeep) || longExponent.MatchString(f.whole.Source) || f.ours.does("String.format") && wideField.MatchString(f.ours.operand(0).text))
}
