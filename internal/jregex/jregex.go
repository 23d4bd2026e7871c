// Package jregex runs Java's regular expressions on Go's regexp.
//
// A pattern is translated, not passed through, because the two syntaxes give
// different meanings to the same text: in Java (?i) folds only ASCII, the dot
// stops at a carriage return, and $ matches before a last line break. What needs
// backtracking (lookaround, backreferences, possessive matching) is refused.
//
// Compiling and matching are charged to a budget as they go.
package jregex

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"

	"github.com/unified-el/el/internal/cache"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// Prices, from the structures of package regexp and its measured speed.
const (
	cacheBytes = 8 << 20
	// patternBytes and compileSteps are the price of the smallest pattern.
	patternBytes, compileSteps = 1024, 100
	// sourceBytes is the memory that a byte of Go's syntax takes once parsed.
	sourceBytes = 16
	// instructionBytes covers an instruction, its node and its place in the matcher's queues.
	instructionBytes, instructionSteps = 320, 10
	// groupBytes is what each instruction's threads need to remember one group.
	groupBytes = 32
	// threadsPerStep is how many instructions one step may try on a character.
	threadsPerStep = 5
	// groupsPerThread is how many groups take as long to copy as a thread to run.
	groupsPerThread = 16
)

// pattern is compiled, and never changes.
type pattern struct {
	// literal is the text to find, when a plain search will do. The other fields are then unset.
	literal string
	// first searches from the start of a text. later searches from anywhere else:
	// if it is not first, it begins a character early so as to see what precedes.
	first, later *regexp.Regexp
	whole        bool
	// pairsReturns says that the text is to be read with pairedReturn.
	pairsReturns bool
	// table is nil unless the pattern is for a whole text, and small.
	table *automaton
	// groups gives Go's number for each of Java's groups.
	groups []int
	names  map[string]int
	// lineStarts and lineEnds are the empty groups that mark where ^ and $ matched.
	lineStarts, lineEnds []int
	// stepsPerRune is the most that reading a character can cost.
	stepsPerRune int
	// bytes is the memory that the pattern and a search with it take.
	bytes int
}

type key struct {
	source string
	whole  bool
}

var compiled = cache.New[key, *pattern](cacheBytes)

// compile returns the pattern that matches a whole text, or else any part of one.
func compile(b *limits.Budget, source string, whole bool) (*pattern, error) {
	if err := b.Scan(len(source)); err != nil {
		return nil, err
	}
	if p, ok := compiled.Get(key{source, whole}); ok {
		return p, b.Afford(p.bytes)
	}
	// The source may be a slice of a long text, which the cache must not keep alive.
	source = strings.Clone(source)
	t, err := translate(b, source, whole)
	if err != nil {
		return nil, err
	}
	p, err := build(b, t, whole)
	if err != nil {
		return nil, err
	}
	compiled.Put(key{source, whole}, p, p.bytes+len(source))
	return p, nil
}

func build(b *limits.Budget, t *translator, whole bool) (*pattern, error) {
	// The outer group is Java's group 0. It also keeps regexp from building a
	// one-pass program, whose size would be hard to foretell.
	source := "(" + strings.Join(t.out, "") + ")"
	if whole {
		source = `(\A` + source + `\z)`
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err != nil {
		return nil, t.tooLarge(err)
	}
	const longestLiteral = 64
	if only := tree.Sub[0]; only.Op == syntax.OpLiteral && only.Flags&syntax.FoldCase == 0 && len(only.Rune) <= longestLiteral {
		return &pattern{literal: string(only.Rune), groups: []int{0}, bytes: patternBytes}, nil
	}
	size, groups, programs := int64(instructions(tree)), int64(tree.MaxCap()), int64(1)
	if t.looksBack && !whole {
		programs = 2
	}
	p := &pattern{
		names:        t.names,
		whole:        whole,
		pairsReturns: t.pairsReturns,
		bytes:        capped(programs * (patternBytes + int64(len(source))*sourceBytes + size*(instructionBytes+groups*groupBytes))),
		stepsPerRune: capped(1 + size*(groupsPerThread+groups)/groupsPerThread/threadsPerStep),
	}
	if err := b.Afford(p.bytes); err != nil {
		return nil, err
	}
	if err := b.Step(capped(programs * (compileSteps + size*instructionSteps))); err != nil {
		return nil, err
	}
	p.first, err = regexp.Compile(source)
	if p.later = p.first; err == nil && programs > 1 {
		p.later, err = regexp.Compile(`(?s:.)` + source)
	}
	if err != nil {
		return nil, t.tooLarge(err)
	}
	p.numberGroups()
	if whole && !t.pairsReturns && size <= mostInstructions {
		p.table, err = newAutomaton(b, tree)
		p.bytes += mostStates * mostInstructions
	}
	return p, err
}

func capped(n int64) int { return int(min(n, 1<<30)) }

func (p *pattern) numberGroups() {
	for i, name := range p.first.SubexpNames() {
		switch {
		case name == lineStartName:
			p.lineStarts = append(p.lineStarts, i)
		case name == lineEndName || name == unixEndName:
			p.lineEnds = append(p.lineEnds, i)
		case i > 0:
			p.groups = append(p.groups, i)
		}
	}
}

// instructions bounds the size of a tree's program, in which repetitions are written out.
func instructions(tree *syntax.Regexp) int {
	size := 0
	for _, sub := range tree.Sub {
		size += instructions(sub)
	}
	switch tree.Op {
	case syntax.OpLiteral:
		return len(tree.Rune)
	case syntax.OpConcat:
		return size
	case syntax.OpCapture, syntax.OpStar:
		return size + 2
	case syntax.OpRepeat:
		return max(tree.Min, tree.Max, 1) * (size + 1)
	}
	return size + max(len(tree.Sub), 1)
}

// tooLarge words regexp's refusal of a translation, which is well formed and so can only be too large.
func (t *translator) tooLarge(err error) error {
	if refusal, ok := errors.AsType[*syntax.Error](err); ok && refusal.Code == syntax.ErrInvalidRepeatSize {
		return t.invalid("a group may be repeated at most %d times, nested counts multiplied", mostRepeats)
	}
	return diag.New(diag.ErrLimit, "the pattern %s is too large", diag.Quote(t.source))
}
