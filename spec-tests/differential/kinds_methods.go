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
	if f.ours.does(".replace") && f.ours.operand(1).is("char") != f.ours.operand(2).is("char") {
		return f.agreesCoerced(anyValue, "string", "char")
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

func coercedArgument(f finding) bool {
	switch f.ours.operation() {
	case "String.format", ".formatted":
		return f.theirs.says("c != java.lang.Long") && f.agreesCoerced(datum.isWhole, "int32")
	case "String.join":
		return f.theirs.failed() && f.agreesGiven(func(i int, d datum) datum {
			asText := func(d datum) datum {
				if d.is("null") && i > 0 {
					return datumOf("null")
				} else if d.is("optional") {
					return datumOf(ourText(d))
				}
				return f.coerced(d, "string")
			}
			if i != 1 || len(f.ours.steps) > 2 {
				return asText(d)
			}
			if !d.is("list", "set") {
				d.items = []datum{d}
			}
			list := datum{tag: "list"}
			for _, item := range d.items {
				list.items = append(list.items, asText(item))
			}
			return list
		})
	case ".limit", ".substream":
		// Tomcat's streams are its own classes, whose parameters are Numbers.
		count := len(f.ours.node.(*ast.MethodCall).Args)
		return f.theirs.failed() && f.agreesGiven(func(i int, d datum) datum {
			if i < len(f.ours.inputs())-count {
				return d
			}
			return f.coerced(d, "int64")
		})
	case ".contains":
		return f.ours.operand(0).is("string") && f.theirs.Failure == methodNotFound && f.agreesCoerced(anyValue, "string")
	case ".anyMatch", ".allMatch", ".noneMatch", ".removeIf":
		last := f.theirs.operand(len(f.theirs.steps) - 1)
		return f.theirs.says("java.lang.Boolean") && last.is("null", "string")
	case ".compareTo":
		return f.theirs.failed() && f.agreesCoerced(anyValue, f.ours.operand(0).tag)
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
	return (f.theirs.says("cannot be cast to class") || f.theirs.says("must implement Comparable")) && (f.ours.chains("sorted") || f.ours.does(".max, .min"))
}

// comparator is a difference whose sign Java loses by cutting it down to an int.
func comparator(f finding) bool {
	return (f.ours.chains("sorted") || f.ours.does(".max, .min")) && slices.ContainsFunc(f.theirs.steps, func(s *step) bool {
		return s.lambda != nil && len(s.lambda.Params) == 2 && s.Value.isNumber() &&
			cmp.Compare(s.Value.float(), 0) != cmp.Compare(f.coerced(s.Value, "int32").float(), 0)
	})
}

// emptySubstream is a failure in an element that Tomcat skips and this engine never makes.
func emptySubstream(f finding) bool {
	isLambda := func(s *step) bool { return s.lambda != nil }
	return f.ours.chains("substream") && !f.ours.failed() && !slices.ContainsFunc(f.ours.steps, isLambda) &&
		slices.ContainsFunc(f.theirs.steps, func(s *step) bool { return isLambda(s) && s.failed() })
}

// flatMapOfNoStream is a result of flatMap's lambda that is no stream, which Tomcat passes over.
func flatMapOfNoStream(f finding) bool {
	return f.ours.says("expected a Stream from the lambda of flatMap") && f.ours.chains("flatMap") && !f.theirs.failed()
}

// removeIndex is list.remove(n), where Tomcat takes any number for an element.
func removeIndex(f finding) bool {
	list, n := f.ours.operand(0), f.ours.operand(1)
	return f.ours.does(".remove") && list.is("list") && n.isWhole() && f.theirs.Value.is("bool") &&
		agree(f.ours.answer, f.tomcat.ask(over("${a.get(b)}", "", list, n)))
}

// roundingMode is a Character or a fraction that Tomcat cuts down to the number of a mode.
func roundingMode(f finding) bool {
	mode := f.ours.operand(len(f.ours.steps) - 1)
	return f.ours.says("expected a rounding mode") && !mode.isWhole() && f.coerced(mode, "int32").is("int32")
}

// newerMembers is a member of Java's own Optional, which Tomcat's lacks.
func newerMembers(f finding) bool {
	return f.ours.operand(0).is("optional") && !f.ours.failed() && f.theirs.says("not found") && f.theirs.says("stream.Optional")
}

var missingConversion = regexp.MustCompile(`"%[^"]*[hHaA]" is unknown or not supported`)

func notSupplied(f finding) bool {
	if f.ours.does("String.format, .formatted") {
		return missingConversion.MatchString(f.ours.Message)
	}
	// Java lets a number call the static methods of its class.
	static := f.ours.does(".toString, .max, .min, .sum, .signum, .bitCount, .isNaN") && (f.ours.operand(0).isWhole() || f.ours.operand(0).isFloating())
	return f.ours.Failure == methodNotFound && (static || f.ours.does(".hashCode") && !f.ours.operand(0).is("string"))
}

var (
	backtracking = regexp.MustCompile(`\(\?<?[=!>]|\\[1-9]|[*+?}]\+`)
	strayCount   = regexp.MustCompile(`(^|[(|*+?}])\{\d`)
)

func (f finding) pattern() string {
	if f.ours.does(".matches, .split, .replaceAll, .replaceFirst") {
		return f.ours.operand(1).text
	}
	return ""
}

func patternFeature(f finding) bool {
	return f.ours.says("which is not supported") && backtracking.MatchString(f.pattern()) ||
		f.ours.says("{ has nothing to repeat") && strayCount.MatchString(f.pattern())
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
	x, y := f.ours.Value.float(), f.theirs.Value.float()
	return f.ours.does("Math.sin, Math.atan2, Math.hypot, Math.exp, Math.log, Math.log10, Math.pow") &&
		f.ours.Value.is("float64") && f.theirs.Value.is("float64") && x != y && math.Nextafter(x, y) == y
}

// decimalCorner is a scale that JDK 17 lets through: into the exponent of a zero, or past a move of no places.
func decimalCorner(f finding) bool {
	if number := f.ours.operand(1); f.ours.does("String.format") && number.is("decimal") && strings.HasPrefix(number.text, "0E") {
		return f.agreesGiven(func(i int, d datum) datum {
			if i == 1 {
				d.text = "0"
			}
			return d
		})
	}
	return f.ours.does(".movePointLeft, .movePointRight") && f.ours.operand(1).float() == 0 &&
		agree(f.ours.answer, f.tomcat.ask(over("${a.setScale(0)}", "", f.ours.operand(0))))
}
