package jregex

import (
	"math/bits"
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"github.com/unified-el/el/internal/limits"
)

// automaton is a small program of package regexp turned into a table, which
// tells in one lookup for each byte whether a whole line of ASCII matches.
type automaton struct {
	// classes has a column for each character, or 0 for one that only regexp can judge.
	classes [256]uint8
	// next has a row of columns for each state. The first state is the start.
	next    [][]uint8
	accepts []bool
}

const mostInstructions, mostStates = 128, 64

// threads is a set of instructions.
type threads [mostInstructions / 64]uint64

func (t *threads) add(pc uint32) { t[pc/64] |= 1 << (pc % 64) }

func (t threads) has(pc uint32) bool { return t[pc/64]&(1<<(pc%64)) != 0 }

func (t threads) all(yield func(uint32) bool) {
	for i, word := range t {
		for ; word != 0 && yield(uint32(64*i+bits.TrailingZeros64(word))); word &= word - 1 {
		}
	}
}

// reach adds the instructions that follow from one without reading, at a place where the given assertions hold.
func (t *threads) reach(program *syntax.Prog, pc uint32, holds syntax.EmptyOp) {
	if t.has(pc) {
		return
	}
	t.add(pc)
	switch inst := &program.Inst[pc]; inst.Op {
	case syntax.InstAlt, syntax.InstAltMatch:
		t.reach(program, inst.Arg, holds)
		t.reach(program, inst.Out, holds)
	case syntax.InstNop, syntax.InstCapture:
		t.reach(program, inst.Out, holds)
	case syntax.InstEmptyWidth:
		if syntax.EmptyOp(inst.Arg)&^holds == 0 {
			t.reach(program, inst.Out, holds)
		}
	}
}

// newAutomaton returns nil for a pattern that is large, or that looks for the boundaries of words.
func newAutomaton(b *limits.Budget, tree *syntax.Regexp) (*automaton, error) {
	program, err := syntax.Compile(tree.Simplify())
	if err != nil || len(program.Inst) > mostInstructions {
		return nil, nil
	}
	var matching threads
	for pc, inst := range program.Inst {
		if inst.Op == syntax.InstEmptyWidth && syntax.EmptyOp(inst.Arg)&(syntax.EmptyWordBoundary|syntax.EmptyNoWordBoundary) != 0 {
			return nil, nil
		} else if inst.Op == syntax.InstMatch {
			matching.add(uint32(pc))
		}
	}
	a := new(automaton)
	columns := a.classify(program)
	states := make([]threads, 1)
	states[0].reach(program, uint32(program.Start), syntax.EmptyBeginText|syntax.EmptyBeginLine)
	for i := 0; i < len(states); i++ {
		if err := b.Step(len(columns) * len(program.Inst) / 16); err != nil || len(states) > mostStates {
			return nil, err
		}
		row := make([]uint8, len(columns))
		for column, readers := range columns {
			var next threads
			for pc := range (threads{states[i][0] & readers[0], states[i][1] & readers[1]}).all {
				next.reach(program, program.Inst[pc].Out, 0)
			}
			row[column] = indexIn(&states, next)
		}
		var atEnd threads
		for pc := range states[i].all {
			atEnd.reach(program, pc, syntax.EmptyEndText|syntax.EmptyEndLine)
		}
		a.next, a.accepts = append(a.next, row), append(a.accepts, atEnd[0]&matching[0]|atEnd[1]&matching[1] != 0)
	}
	return a, nil
}

// classify gives one column to the characters that the same instructions read, and returns those for each column.
func (a *automaton) classify(program *syntax.Prog) []threads {
	var columns []threads
	for c := range rune(utf8.RuneSelf) {
		var readers threads
		for pc := range program.Inst {
			if inst := &program.Inst[pc]; inst.Op >= syntax.InstRune && inst.MatchRune(c) {
				readers.add(uint32(pc))
			}
		}
		if c != '\n' && c != '\r' {
			a.classes[c] = 1 + indexIn(&columns, readers)
		}
	}
	return columns
}

// indexIn returns the index of a set in a list, to which it adds a new one.
func indexIn(list *[]threads, t threads) uint8 {
	i := slices.Index(*list, t)
	if i < 0 {
		i, *list = len(*list), append(*list, t)
	}
	return uint8(i)
}

// run reports whether s matches, and whether it is sure.
func (a *automaton) run(s string) (matches, sure bool) {
	var state uint8
	for i := range len(s) {
		class := a.classes[s[i]]
		if class == 0 {
			return false, false
		}
		state = a.next[state][class-1]
	}
	return a.accepts[state], s != ""
}
