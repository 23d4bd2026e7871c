package main

// The kinds in which a built-in method is not quite Java's.

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
)

const ambiguous = "Unable to find unambiguous method"

// agreesCoerced reports whether Tomcat agrees once the arguments that it could not use are all of one type.
func (f finding) agreesCoerced(chosen func(datum) bool, tags ...string) bool {
	first := 0
	if strings.HasPrefix(f.ours.operation(), ".") {
		first = 1
	}
	return slices.ContainsFunc(tags, func(tag string) bool {
		changed := false
		c := f.isolated(func(i int, d datum) datum {
			if i < first || !chosen(d) {
				return d
			}
			to := f.coerced(d, tag)
			changed = changed || to.tag != d.tag
			return to
		})
		return changed && f.settledBy(c)
	})
}

func anyValue(datum) bool { return true }

func ambiguousOverload(f finding) bool {
	if f.ours.does("String.valueOf") && f.ours.operand(0).is("null") {
		return f.ours.Value.text == "null"
	}
	if !strings.HasPrefix(f.ours.operation(), "Math.") && !f.theirs.says(ambiguous) || f.ours.node == nil {
		return false
	}
	// Given a big number, Tomcat may pick the form for the other argument's type, and cut the number down to it.
	if !f.theirs.says(ambiguous) && !f.ours.takes(func(d datum) bool { return !d.isWhole() && !d.isFloating() }) {
		return false
	}
	return f.agreesCoerced(anyValue, "int64", "float64", "int32") ||
		f.agreesCoerced(func(d datum) bool { return d.isNumber() }, "int32") ||
		f.agreesCoerced(func(d datum) bool { return !d.isNumber() }, "string")
}

// argumentError is an argument that neither engine can coerce.
func argumentError(f finding) bool {
	_, isMethod := f.ours.node.(*ast.MethodCall)
	return (isMethod || f.ours.does(":Long")) && f.ours.says("wrong type") && f.theirs.Failure == methodNotFound &&
		!slices.ContainsFunc(f.ours.steps, func(s *step) bool { return s.failed() })
}

func coercedArgument(f finding) bool {
	switch f.ours.operation() {
	case "String.format", ".formatted":
		return f.theirs.says("c != java.lang.Long") && f.agreesCoerced(datum.isWhole, "int32")
	case "String.join":
		return f.theirs.failed() && f.agreesGiven(func(i int, d datum) datum {
			asText := func(d datum) datum {
				if d.is("null") && i > 0 {
					return datumOf("null")
				}
				return f.coerced(d, "string")
			}
			if i != 1 || len(f.ours.steps) > 2 || !d.is("list", "set") {
				return asText(d)
			}
			list := datum{tag: "list"}
			for _, item := range d.items {
				list.items = append(list.items, asText(item))
			}
			return list
		})
	case ".sort":
		// Tomcat hands Java the comparator's Long for an int.
		return f.theirs.says("Long cannot be cast to class java.lang.Integer") && !f.ours.failed()
	}
	return false
}

// mixedOrder is an order between values of different classes, which Java's compareTo refuses and < allows.
func mixedOrder(f finding) bool {
	if f.ours.failed() || !f.theirs.failed() {
		return false
	}
	if f.ours.does(".compareTo") {
		a, b := f.ours.operand(0), f.ours.operand(1)
		if a.tag == b.tag && a.tag == f.theirs.operand(0).tag && b.tag == f.theirs.operand(1).tag {
			return false
		}
		order := f.tomcat.ask(over("${a < b ? -1 : a > b ? 1 : 0}", "", a, b))
		return !order.failed() && cmp.Compare(f.ours.Value.float(), 0) == int(order.Value.float())
	}
	return f.theirs.says("cannot be cast to class") && (f.ours.chains("sorted") || f.ours.does(".max, .min"))
}

// removeIndex is list.remove(n), where Java takes a Long for an element and only an Integer for an index.
func removeIndex(f finding) bool {
	return f.ours.does(".remove") && f.ours.operand(0).is("list") && f.agreesCoerced(datum.isWhole, "int32")
}

func notSupplied(f finding) bool {
	// Java lets a number call the static methods of its class.
	static := f.ours.does(".toString, .max, .min, .sum, .signum, .bitCount, .isNaN") && (f.ours.operand(0).isWhole() || f.ours.operand(0).isFloating())
	return f.ours.Failure == methodNotFound && (static || f.ours.does(".hashCode") && !f.ours.operand(0).is("string"))
}

var backtracking = regexp.MustCompile(`\(\?<?[=!>]|\\[1-9]|[*+?}]\+`)

func (f finding) pattern() string {
	if f.ours.does(".matches, .split, .replaceAll, .replaceFirst") {
		return f.ours.operand(1).text
	}
	return ""
}

func patternFeature(f finding) bool {
	return f.ours.says("which is not supported") && backtracking.MatchString(f.pattern())
}

// wordBoundary spells out the \b of Java 19.
func wordBoundary(f finding) bool {
	return strings.Contains(f.pattern(), `\b`) && f.agreesGiven(func(i int, d datum) datum {
		if i == 1 {
			d.text = strings.ReplaceAll(d.text, `\b`, `(?:(?<=\w)(?!\w)|(?<!\w)(?=\w))`)
		}
		return d
	})
}

func lastDigits(f finding) bool {
	const tolerance = 0x1p-50
	x, y := f.ours.Value.float(), f.theirs.Value.float()
	scale := math.Abs(y)
	if f.ours.does("Math.sin") {
		// Near a root the error is that of reducing the angle, and so is not relative.
		scale = 1
	}
	return f.ours.does("Math.sin, Math.atan2, Math.hypot, Math.exp, Math.log, Math.log10, Math.pow") &&
		f.ours.Value.is("float64") && f.theirs.Value.is("float64") && x != y && math.Abs(x-y) <= tolerance*scale
}

// zeroShift is a point moved by no places, where JDK 17 keeps a negative scale against its own Javadoc.
func zeroShift(f finding) bool {
	return f.ours.does(".movePointLeft, .movePointRight") && f.ours.operand(1).float() == 0 &&
		agree(f.ours.answer, f.tomcat.ask(over("${a.setScale(0)}", "", f.ours.operand(0))))
}
