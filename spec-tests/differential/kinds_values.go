package main

// The kinds that come of holding values in Go's types.

import (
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

// copies makes Tomcat copy what would be a view of a collection that the expression changes.
func copies(f finding) bool {
	if f.ours.does("Identifier") && f.theirs.Value.has(isDeep) && !f.ours.Value.has(isDeep) {
		// A slice that is added to itself is the slice as it was.
		return strings.Contains(f.whole.Source, ast.Print(f.ours.node)+".add(")
	}
	tree, err := el.Parse(f.whole.Source, edition)
	return err == nil && writes(tree) && f.agreesRewritten(func(r rewrite, n ast.Node) {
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

func surrogate(f finding) bool {
	isHalf := func(d datum) bool { return d.is("unpaired") }
	if f.ours.failed() || !f.theirs.Value.has(isHalf) {
		return false
	}
	mended := f.theirs.Value.mapped(func(d datum) datum {
		if isHalf(d) {
			d.tag = "string"
		}
		return d
	})
	if alike(f.ours.Value, mended) {
		return true
	}
	// Java's empty match falls inside a pair. With one unit in the place of each pair there is nowhere to fall.
	narrowed := func(d datum) datum {
		d.text = astral.ReplaceAllString(d.text, "☺")
		return d
	}
	return f.withResult(narrowed).agreesGiven(everywhere(narrowed))
}

var (
	astral   = regexp.MustCompile(`[\x{10000}-\x{10FFFF}]`)
	identity = regexp.MustCompile(`(?i)(jakarta\.el\.LambdaExpression|org\.apache\.el\.stream\.[\w$]+)@[0-9a-f]+`)
)

// objectText is the text of something that Java prints as its class and address.
func objectText(f finding) bool {
	if identity.MatchString(f.theirs.Value.text) {
		return f.ours.Value.is("string")
	}
	return f.ours.takes(func(d datum) bool { return d.is("optional") }) && f.agreesAsText(func(d datum) bool { return d.is("optional") })
}

// agreesAsText reports whether Tomcat agrees once it is given this engine's text for some values.
func (f finding) agreesAsText(chosen func(datum) bool) bool {
	return f.agreesGiven(everywhere(func(d datum) datum {
		if chosen(d) {
			return datumOf(ourText(d))
		}
		return d
	}))
}

func ourText(d datum) string {
	if d.is("optional") {
		return evaluate(over("${(a == null ? [] : [a]).stream().findFirst()}", "string", d.items[0])).Value.text
	}
	return evaluate(over("${a}", "string", d)).Value.text
}

// shortestDigits is a number that a JDK before 19 prints with more digits than it needs.
func shortestDigits(f finding) bool {
	misprinted := func(d datum) bool { return d.isFloating() && f.coerced(d, "string").text != ourText(d) }
	if f.ours.does("String.format") && misprinted(f.ours.operand(1).widened()) && f.agreesGiven(func(i int, d datum) datum {
		if i == 1 {
			return f.coerced(datumOf(ourText(d.widened())), "decimal")
		}
		return d
	}) {
		return true
	}
	if !f.ours.takes(misprinted) {
		return false
	}
	if f.ours.does("Double.toString") || f.ours.does(".toString") && f.ours.operand(0).isFloating() {
		return f.ours.Value.float() == f.theirs.Value.float()
	}
	return f.agreesAsText(misprinted)
}

var longExponent = regexp.MustCompile(`[\d.][eE][+-]?\d{4}`)

// limit is data that contains itself, or a literal that damage gave a long exponent.
func limit(f finding) bool {
	return f.ours.says("limit exceeded") && f.ours.takes(isDeep) || f.ours.says("more than 10000 digits") && longExponent.MatchString(f.whole.Source)
}
