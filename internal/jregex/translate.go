package jregex

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

const (
	// mostNesting keeps both this parser's stack and regexp's trees shallow.
	mostNesting = 200
	// mostRepeats is the largest count that regexp takes.
	mostRepeats = 1000
	// end is what peek gives when nothing is left.
	end = -1

	lineStartName, lineEndName, unixEndName = "start", "end", "unix"
)

// flags has a bit for each of flagLetters.
type flags uint8

const flagLetters = "idmsuxU"

const (
	ignoreCase flags = 1 << iota
	unixLines
	multiline
	dotAll
	unicodeCase
	comments
	unicodeClasses
)

// translator reads Java's syntax and writes Go's. After the first error it
// behaves as if the pattern had ended.
type translator struct {
	budget       *limits.Budget
	source, rest string
	flags        flags
	// quoting says that the text is between \Q and \E.
	quoting bool
	depth   int
	err     error

	out       []string
	outBytes  int
	groups    int
	names     map[string]int
	looksBack bool
	// pairsReturns says that the text is to be read with pairedReturn.
	pairsReturns bool
	// choices counts the alternatives and the counts that vary.
	choices int
}

// tail is a $ that nothing in the pattern follows. Such a one can do without
// lookahead: it takes the line break, and the match is cut back to its mark.
type tail struct {
	piece       int
	replacement string
}

func translate(b *limits.Budget, source string, whole bool) (*translator, error) {
	t := &translator{budget: b, source: source, rest: source, names: map[string]int{}, pairsReturns: strings.Contains(source, `\R`)}
	t.charge(compileSteps + len(source))
	tails := t.alternatives()
	if t.rest != "" {
		t.fail("a ) closes nothing")
	}
	for _, tail := range tails {
		if !whole && t.err == nil {
			t.out[tail.piece] = t.paid(tail.replacement)
		}
	}
	return t, t.err
}

func (t *translator) invalid(format string, args ...any) error {
	return diag.Failed("the pattern %s is not valid: %s", diag.Quote(t.source), fmt.Sprintf(format, args...))
}

func (t *translator) stop(err error) {
	if err != nil && t.err == nil {
		t.err, t.rest, t.quoting = err, "", false
	}
}

func (t *translator) fail(format string, args ...any) { t.stop(t.invalid(format, args...)) }

func (t *translator) refuse(what string) {
	t.stop(diag.Failed("the pattern %s uses %s, which is not supported: matching takes linear time", diag.Quote(t.source), what))
}

func (t *translator) charge(steps int) { t.stop(t.budget.Step(steps)) }

// paid charges for the parsing of a piece of output, which happens up to three times.
func (t *translator) paid(piece string) string {
	const pieceSteps, nodeBytes = 16, 160
	t.outBytes += nodeBytes + len(piece)*sourceBytes
	t.charge(pieceSteps + 2*len(piece))
	t.stop(t.budget.Afford(t.outBytes))
	return piece
}

func (t *translator) write(piece string) { t.out = append(t.out, t.paid(piece)) }

func (t *translator) take(prefix string) (found bool) {
	t.rest, found = strings.CutPrefix(t.rest, prefix)
	return found
}

func (t *translator) next() rune {
	if t.rest == "" {
		return end
	}
	r, size := utf8.DecodeRuneInString(t.rest)
	t.rest = t.rest[size:]
	return r
}

// peek passes over what means nothing, and returns the next byte. If that is quoted it returns a plain letter.
func (t *translator) peek() rune {
	for t.rest != "" {
		switch {
		case t.quoting && t.take(`\E`):
			t.quoting = false
		case t.quoting:
			return 'q'
		case t.take(`\Q`):
			t.quoting = true
		case t.flags&comments != 0 && t.take("#"):
			_, t.rest, _ = strings.Cut(t.rest, "\n")
		case t.flags&comments != 0 && strings.IndexByte(" \t\n\v\f\r", t.rest[0]) >= 0:
			t.rest = t.rest[1:]
		default:
			return rune(t.rest[0])
		}
	}
	return end
}

func (t *translator) alternatives() (tails []tail) {
	var last []tail
	for {
		switch t.peek() {
		case end, ')':
			return append(tails, last...)
		case '|':
			t.next()
			t.write("|")
			t.choices++
			tails, last = append(tails, last...), nil
		default:
			last = t.term()
		}
	}
}

// term translates an atom and its quantifier.
func (t *translator) term() (tails []tail) {
	first, start, choices := t.peek(), len(t.out), t.choices
	single := false
	switch {
	case first == '(':
		if tails = t.group(); len(t.out) == start {
			return nil
		}
	case first == '*' || first == '+' || first == '?' || first == '{':
		t.fail("%c has nothing to repeat", first)
	case first == '^' || first == '$':
		tails = t.anchor(t.next())
	case first == '\\' && len(t.rest) > 1 && strings.IndexByte("AbBRzZ", t.rest[1]) >= 0:
		t.next()
		tails = t.anchor(t.next())
	default:
		t.write(t.spelled(t.characters()))
		single = true
	}
	atom, isFixed := len(t.out), t.choices == choices
	least, most := t.quantifier(single)
	if least != most {
		t.choices++
	}
	if len(t.out) > atom && isFixed && (first != '(' || least != 0 || most != 1) {
		t.commitBreak(t.out[start:atom])
	}
	if most > 1 {
		return nil
	}
	return tails
}

// anchor translates ^, $, and the escapes that are not one character.
func (t *translator) anchor(letter rune) []tail {
	lines, mark := t.flags&multiline != 0, `(?:\z|(?P<`+lineEndName+`>)`+lineBreak
	if t.flags&unixLines != 0 {
		mark = `(?:\z|(?P<` + unixEndName + `>)\n`
	}
	t.looksBack = t.looksBack || strings.ContainsRune("^AbB", letter)
	switch {
	case letter == '^' && lines:
		t.write(`(?:(?m:^)(?P<` + lineStartName + `>))`)
	case letter == '^':
		t.write(`(?:\A)`)
	case letter == '$' && lines:
		t.write(`(?m:$)`)
		return []tail{{len(t.out) - 1, mark + `)`}}
	case letter == '$' || letter == 'Z':
		t.write(`(?:\z)`)
		return []tail{{len(t.out) - 1, mark + `\z)`}}
	case letter == 'R':
		t.write(anyBreak)
	case (letter == 'b' || letter == 'B') && t.flags&unicodeClasses != 0:
		t.fail("word boundaries are not supported under (?U)")
	default:
		t.write(`(?:\` + string(letter) + `)`)
	}
	return nil
}

var groupName = regexp.MustCompile(`^([a-zA-Z][a-zA-Z0-9]*)>`)

// group translates a group, or applies flags that stand alone and writes nothing.
func (t *translator) group() []tail {
	outer, opening := t.flags, "("
	switch t.next(); {
	case t.take("?=") || t.take("?!") || t.take("?<=") || t.take("?<!"):
		t.refuse("lookaround")
	case t.take("?>"):
		t.refuse("an atomic group")
	case t.take("?<"):
		name := groupName.FindStringSubmatch(t.rest)
		if name == nil || t.names[name[1]] != 0 {
			t.fail("a group needs a name of its own, of letters and digits")
			break
		}
		t.take(name[0])
		t.groups++
		t.names[name[1]] = t.groups
	case t.take("?"):
		if opening = "(?:"; t.setFlags() == ')' {
			return nil
		}
	default:
		t.groups++
	}
	t.write(opening)
	t.enter()
	tails := t.alternatives()
	if !t.take(")") {
		t.fail("a ( is not closed")
	}
	t.write(")")
	t.depth--
	t.flags = outer
	return tails
}

func (t *translator) enter() {
	if t.depth++; t.depth > mostNesting {
		t.stop(diag.New(diag.ErrLimit, "the pattern %s nests deeper than %d", diag.Quote(t.source), mostNesting))
	}
}

// setFlags returns the ) or : that ends the flags.
func (t *translator) setFlags() rune {
	for on := true; ; {
		letter := t.next()
		index := strings.IndexRune(flagLetters, letter)
		flag := flags(1) << max(index, 0)
		if flag == unicodeClasses {
			flag |= unicodeCase
		}
		switch {
		case letter == ')' || letter == ':':
			return letter
		case letter == '-' && on:
			on = false
		case index < 0:
			t.fail("the flags after (? are among %s", flagLetters)
			return end
		case on:
			t.flags |= flag
		default:
			t.flags &^= flag
		}
	}
}
