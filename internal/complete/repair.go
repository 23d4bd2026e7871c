package complete

import (
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
)

// cursorName stands for what is being typed. No one would give a variable this name.
const cursorName = "_ǂ"

// repairer writes a whole expression that keeps only what bears on the cursor: at each
// open bracket, the assignments and lambda parameters before it and the operand that it belongs to.
type repairer struct {
	tokens []token
	parse  func(source string) (*ast.Template, error)
	text   strings.Builder
}

func repair(p place, parse func(string) (*ast.Template, error)) (source string, tree *ast.Template, err error) {
	r := repairer{tokens: append(p.tokens, token{name, cursorName, -1}), parse: parse}
	from, isCall, ending := 0, false, []string{"}"}
	r.write("${")
	for _, open := range p.open {
		first := r.operandStart(from, open+1)
		r.level(from, first, open, isCall)
		// A list, a set or a map that is being written tells nothing, and is only a group.
		bracket := "("
		if first < open {
			bracket = r.tokens[open].text
		}
		r.write(bracket)
		from, isCall, ending = open+1, first < open && bracket == "(", append(ending, closers[bracket])
	}
	r.level(from, r.operandStart(from, len(r.tokens)), len(r.tokens), isCall)
	slices.Reverse(ending)
	r.text.WriteString(strings.Join(ending, ""))
	tree, err = parse(r.text.String())
	return r.text.String(), tree, err
}

func (r *repairer) write(pieces ...string) {
	for _, piece := range pieces {
		r.text.WriteString(piece)
		r.text.WriteByte(' ')
	}
}

func (r *repairer) join(from, to int) string {
	texts := make([]string, 0, to-from)
	for _, t := range r.tokens[from:to] {
		texts = append(texts, t.text)
	}
	return strings.Join(texts, " ")
}

func (r *repairer) parses(text string) bool {
	_, err := r.parse("${" + text + "}")
	return err == nil
}

// level writes what counts of the tokens inside one bracket, of which those from first on are its last operand.
func (r *repairer) level(from, first, to int, isCall bool) {
	var lambdas []string
	for i, start := from, from; i < first; i++ {
		switch t := r.tokens[i]; {
		case t.kind == opener:
			i = t.pair
		case t.text == "->" && i > start:
			params := i - 1
			if r.tokens[params].kind == closer {
				params = r.tokens[params].pair
			}
			if header := r.join(params, i+1); r.parses(header + " 0") {
				lambdas = append(lambdas, header)
			}
		case t.text == "," || t.text == ";":
			if t.text == "," && isCall {
				r.write("null", ",")
			} else if i > start+2 && r.tokens[start+1].text == "=" && r.parses(r.join(start, i)) {
				r.write(r.join(start, i), ";")
			}
			start, lambdas = i+1, nil
		}
	}
	r.write(lambdas...)
	if first > from+1 && slices.Contains(comparisons, r.tokens[first-1].text) {
		if other := r.operandStart(from, first-1); other < first-1 {
			r.operand(other, first-1)
			r.write("==")
		}
	}
	r.operand(first, to)
}

var comparisons = []string{"==", "!=", "<", ">", "<=", ">=", "eq", "ne", "lt", "gt", "le", "ge", "="}

// operandStart returns where the run of names, dots and brackets begins that ends before an index.
func (r *repairer) operandStart(from, end int) int {
	is := func(i int, kinds ...tokenKind) bool { return i >= from && slices.Contains(kinds, r.tokens[i].kind) }
	i := end
	for is(i-1, name, literal, closer) || i == end && is(i-1, opener) {
		if i--; is(i, closer) {
			i = r.tokens[i].pair
		}
		switch {
		case is(i, opener):
			if r.tokens[i].text == "{" {
				return i
			}
		case is(i, name) && is(i-2, name, literal, closer) && r.tokens[i-1].text == ".":
			i--
		case is(i, name) && is(i-2, name) && r.tokens[i-1].text == ":" && i+1 < end && r.tokens[i+1].text == "(":
			return i - 2
		default:
			return i
		}
	}
	return i
}

// operand writes a run of tokens, with null for each argument or index in a bracket that is broken.
func (r *repairer) operand(from, to int) {
	for i := from; i < to; i++ {
		t := r.tokens[i]
		if t.kind != opener {
			r.write(t.text)
			continue
		}
		group := r.join(i, t.pair+1)
		if t.text == "(" && i > from && r.parses("f"+group) || r.parses(group) {
			r.write(group)
		} else {
			r.write(t.text, strings.Repeat("null, ", r.commas(i))+"null", closers[t.text])
		}
		i = t.pair
	}
}

func (r *repairer) commas(open int) (count int) {
	for i := open + 1; i < r.tokens[open].pair; i++ {
		if t := r.tokens[i]; t.kind == opener {
			i = t.pair
		} else if t.text == "," {
			count++
		}
	}
	return count
}
