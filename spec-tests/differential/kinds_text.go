package main

// The kinds in which a value has other text.

import (
	"regexp"
	"slices"
)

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
	if c := f.whole; f.ours.does("Template") && c.As == "char" {
		c.As = "string"
		text := f.tomcat.ask(c).Value.text
		at := identity.FindStringIndex(text)
		return at != nil && at[0] == 0
	}
	if f.ours.does("String.format, .formatted") && slices.ContainsFunc(f.ours.steps, func(s *step) bool { return isStream(s.node) }) {
		// A precision can cut the address off.
		return f.ours.Value.is("string") && f.theirs.Value.is("string")
	}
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
