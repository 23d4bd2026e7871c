package main

import (
	"encoding/json"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/cases"
)

// The chances, as one in so many.
const (
	illTyped  = 30 // of each operand
	unwrapped = 8  // of an operand, which then tests precedence
	damaged   = 12
	composite = 8
	expecting = 6
)

var (
	expectedTypes = strings.Fields("string bool int8 int16 int32 int64 float32 float64 char bigint decimal *bool *int64 *float64")
	literalTexts  = []string{"", " ", "a", "Total: ", "é😀", "\n", "$", "#", "{", "}", "'", `"`, `\`, `\\`, `\${`, `\#{`, `\$`, "$$", "$ {", "1"}
	debris        = forms(`( ¦ ) ¦ [ ¦ ] ¦ { ¦ } ¦ ${ ¦ #{ ¦ ' ¦ " ¦ \ ¦ . ¦ , ¦ : ¦ ; ¦ ? ¦ = ¦ -> ¦ + ¦ - ¦ * ¦ ! ¦ & ¦ | ¦ < ¦ e ¦ 1 ¦ _ ¦ $ ¦ é ¦ @ ¦ ?: ¦ ??`)
	strayWords    = []string{" ", "\n", "\t", " and ", " empty ", " instanceof ", " null ", ".true", ".class"}

	word    = regexp.MustCompile(`\w+`)
	hole    = regexp.MustCompile(`@[A-Za-z]`)
	binding = regexp.MustCompile(`\b([xy])(?: ->|, y\)|\) ->)|\b(t) = @N;`)
)

type generator struct{ *rand.Rand }

func (g generator) oneIn(n int) bool { return g.IntN(n) == 0 }

// generate returns a case that depends on nothing but the seed and its number.
func generate(seed, number uint64) cases.Case {
	g := generator{rand.New(rand.NewPCG(seed, number))}
	c := cases.Case{Source: g.template(), Vars: map[string]json.RawMessage{}}
	if g.oneIn(damaged) {
		c.Source = g.damage(c.Source)
	}
	if g.oneIn(expecting) {
		c.As = pick(g.Rand, expectedTypes)
	}
	for _, name := range word.FindAllString(c.Source, -1) {
		if draw := variables[name]; draw != nil {
			c.Vars[name] = json.RawMessage(draw(g.Rand))
		}
	}
	return c
}

func (g generator) template() string {
	open := pick(g.Rand, []string{"${", "${", "#{", "${ "})
	if !g.oneIn(composite) {
		return open + g.expression('A', 1+g.IntN(4), nil) + "}"
	}
	text := pick(g.Rand, literalTexts)
	for range g.IntN(3) {
		text += open + g.expression('A', g.IntN(3), nil) + "}" + pick(g.Rand, literalTexts) + pick(g.Rand, literalTexts)
	}
	return text
}

// expression returns an expression of a sort. The names in scope hold numbers.
func (g generator) expression(of sort, depth int, scope []string) string {
	if len(scope) > 0 && strings.ContainsRune("INA", rune(of)) && g.oneIn(2+2*max(depth, 0)) {
		return pick(g.Rand, scope)
	}
	choices := grammar[of].branches
	if depth <= 0 || choices == nil {
		choices = grammar[of].leaves
	}
	form := pick(g.Rand, choices)
	if len(form) == 2 && form[0] == '@' {
		return g.expression(sort(form[1]), depth, scope)
	}
	var text strings.Builder
	done := 0
	for _, at := range hole.FindAllStringIndex(form, -1) {
		inner := slices.Clone(scope)
		for _, names := range binding.FindAllStringSubmatch(form[:at[0]], -1) {
			inner = append(inner, names[1]+names[2])
		}
		if strings.HasSuffix(form[:at[0]], ")(") || strings.HasSuffix(form[:at[0]], "f(") {
			inner = scope
		}
		text.WriteString(form[done:at[0]])
		text.WriteString(g.operand(sort(form[at[0]+1]), depth-1-g.IntN(2), inner))
		done = at[1]
	}
	return text.String() + form[done:]
}

func (g generator) operand(of sort, depth int, scope []string) string {
	if of != sizeSort && g.oneIn(illTyped) {
		of = 'A'
	}
	text := g.expression(of, depth, scope)
	if isPrimary(text) || g.oneIn(unwrapped) && !strings.ContainsAny(text, ";") {
		return text
	}
	return "(" + text + ")"
}

// isPrimary reports whether text can take a dot without parentheses. It may err on the side of no.
func isPrimary(text string) bool {
	depth := 0
	for _, r := range text {
		switch {
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case depth <= 0 && strings.ContainsRune(" +-*!|&", r):
			return false
		}
	}
	return text[0] > '9' || text[0] == '\'' || text[0] == '"'
}

// damage drops, inserts, replaces or swaps a character or two.
func (g generator) damage(source string) string {
	runes := []rune(source + " ")
	at := g.IntN(len(runes))
	stray := []rune(pick(g.Rand, pick(g.Rand, [][]string{debris, debris, strayWords})))
	switch g.IntN(4) {
	case 0:
		runes = slices.Delete(runes, at, at+1)
	case 1:
		runes = slices.Insert(runes, at, stray...)
	case 2:
		runes = slices.Replace(runes, at, at+1, stray...)
	default:
		runes[at], runes[max(at-1, 0)] = runes[max(at-1, 0)], runes[at]
	}
	return strings.TrimSuffix(string(runes), " ")
}
