package visitor

import "github.com/unified-el/el/gen"

// nesting works out from the tokens alone how deep the parser will recurse.
type nesting struct {
	outer      []openRules // of each enclosing bracket
	outerDepth int
	open       openRules
	previous   int
}

// openRules counts, within one pair of brackets, the operators whose operand is not finished.
type openRules struct {
	unary     int // - ! empty
	questions int // a ? that waits for its :
	bindings  int // = and ->
}

func (o openRules) depth() int { return o.unary + o.questions + o.bindings }

func (n *nesting) reset() { *n = nesting{outer: n.outer[:0]} }

// after takes the next token and returns the depth there.
func (n *nesting) after(kind int) int {
	switch kind {
	case gen.ELDOLLAR_START, gen.ELHASH_START:
		n.reset()
	case gen.ELLPAREN, gen.ELLBRACK, gen.ELLBRACE:
		n.outer = append(n.outer, n.open)
		n.outerDepth += n.open.depth() + 1
		n.open = openRules{}
	case gen.ELRPAREN, gen.ELRBRACK, gen.ELRBRACE:
		if last := len(n.outer) - 1; last >= 0 {
			n.open, n.outer = n.outer[last], n.outer[:last]
			n.outerDepth -= n.open.depth() + 1
		}
	case gen.ELCOMMA, gen.ELSEMICOLON:
		n.open = openRules{}
	case gen.ELASSIGN, gen.ELARROW:
		n.open.unary = 0
		n.open.bindings++
	case gen.ELQUESTION, gen.ELCOLON:
		if n.previous == gen.ELPREFIX {
			break
		}
		n.open.unary = 0
		if kind == gen.ELQUESTION && n.previous != gen.ELQUESTION {
			n.open.questions++
		} else if n.open.questions > 0 {
			n.open.questions--
		}
	default:
		if kind == gen.ELNOT || kind == gen.ELEMPTY || kind == gen.ELMINUS && !endsOperand(n.previous) {
			n.open.unary++
		} else if binaryOperators[kind] != 0 {
			n.open.unary = 0
		}
	}
	n.previous = kind
	return n.outerDepth + n.open.depth()
}

func endsOperand(kind int) bool {
	switch kind {
	case gen.ELIDENTIFIER, gen.ELRPAREN, gen.ELRBRACK, gen.ELRBRACE, gen.ELBOOLEAN_LITERAL, gen.ELNULL_LITERAL,
		gen.ELINTEGER_LITERAL, gen.ELFLOATING_POINT_LITERAL, gen.ELSTRING_LITERAL:
		return true
	}
	return false
}
