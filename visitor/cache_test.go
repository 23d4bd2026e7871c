package visitor

import (
	"flag"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

var sources = flag.Int("sources", 20_000, "how many different sources TestPredictionTablesLevelOff parses")

var (
	prefixes = []string{"-", "!", "not ", "empty ", "x -> ", "(x, y) -> ", "() -> ", "v = "}
	infixes  = strings.Fields("+ - * / % div mod += < > <= >= lt == != eq && || and or ?: ?? ; =")
	strays   = strings.Fields(`( ) [ ] { } , : ? . -> ' " \ ${ #{ 1e 1. é 名 @ instanceof`)
)

func randomName(r *rand.Rand) string {
	letters := []rune("abcdefilmnoqrstuvxyz_$Aé名")
	name := make([]rune, 1+r.IntN(8))
	for i := range name {
		name[i] = letters[r.IntN(len(letters))]
	}
	return string(name)
}

func randomExpression(r *rand.Rand, depth int) string {
	x := func() string { return randomExpression(r, depth-1) }
	list := func(item func() string) string {
		items := make([]string, r.IntN(4)*r.IntN(4))
		for i := range items {
			items[i] = item()
		}
		return strings.Join(items, ", ")
	}
	if depth <= 0 {
		return []string{randomName(r), "12", "1.5e3", "'" + randomName(r) + "'", "true", "null"}[r.IntN(6)]
	}
	switch r.IntN(12) {
	case 0:
		return prefixes[r.IntN(len(prefixes))] + x()
	case 1:
		return x() + " ? " + x() + " : " + x()
	case 2:
		return "(" + x() + ")"
	case 3:
		return x() + "." + randomName(r)
	case 4:
		return x() + "[" + x() + "]"
	case 5:
		return []string{"", "p:", "a."}[r.IntN(3)] + randomName(r) + "(" + list(x) + ")"
	case 6:
		return []string{"[" + list(x) + "]", "{" + list(x) + "}", "{" + x() + ": " + x() + "}"}[r.IntN(3)]
	case 7:
		return "((" + list(func() string { return randomName(r) }) + ") -> " + x() + ")(" + x() + ")"
	case 8:
		if r.IntN(8) == 0 {
			return x() + strays[r.IntN(len(strays))] + x()
		}
	}
	return x() + " " + infixes[r.IntN(len(infixes))] + " " + x()
}

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

// ANTLR adds to its tables for each new sequence of tokens that it must look
// ahead over, and never empties them. They stay small only while no decision of
// the grammar looks ahead through nested brackets.
func TestPredictionTablesLevelOff(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	start, valid := liveBytes(), 0
	var sizes []int
	for range 10 {
		for range *sources / 10 {
			if _, err := Parse(randomName(r)+" ${"+randomExpression(r, 1+r.IntN(4))+"}", Options{}); err == nil {
				valid++
			}
		}
		sizes = append(sizes, (liveBytes()-start)>>10)
	}
	t.Logf("%d of %d sources were valid; KiB kept after each tenth: %v", valid, *sources, sizes)
	assert.Greater(t, valid, *sources/4)
	assert.Less(t, sizes[9], 4<<10)
	assert.Less(t, sizes[9]-sizes[4], 128)
}
