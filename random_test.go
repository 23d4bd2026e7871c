package el_test

import (
	"flag"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

var randomCount = flag.Int("random", 3000, "how many expressions TestRandomExpressionsOverGoValues tries")

// grower builds expressions from those that evaluated before, which takes it deeper than mutating bytes does.
type grower struct {
	*rand.Rand
	working []string
}

func (g *grower) oneOf(words []string) string { return words[g.IntN(len(words))] }

func (g *grower) operand() string {
	const seeds = 70
	if g.IntN(2) == 0 {
		return g.oneOf(g.working[:min(seeds, len(g.working))])
	}
	return g.oneOf(g.working)
}

// membersOf returns the methods and the properties that an expression's value has.
func membersOf(source string) (methods, properties []string) {
	result, _ := el.Eval("${"+source+"}", fuzzVars(), fuzzLimits)
	v, rules := value.Of(result), new(value.Rules)
	methods = slices.Collect(builtin.Names(v.Kind(), v.Type))
	if v.Kind() == value.List {
		methods = slices.AppendSeq(methods, builtin.Names(value.Stream, v.Type))
	}
	if properties = []string{"a", "length", "key"}; v.IsHosts() {
		methods = slices.AppendSeq(methods, members.MethodNames(rules, v.Type()))
		properties = slices.AppendSeq(properties, members.PropertyNames(rules, v.Type()))
	}
	return slices.Sorted(slices.Values(methods)), properties
}

func (g *grower) next() string {
	x, y := "("+g.operand()+")", "("+g.operand()+")"
	methods, properties := membersOf(x)
	switch g.IntN(12) {
	case 0, 1:
		return x + " " + g.oneOf(strings.Fields("+ - * / % += < >= == != && || ?: ?? = ;")) + " " + y
	case 2:
		return g.oneOf([]string{"-" + x, "!" + x, "empty " + x, x + "[" + y + "]", x + "[" + y + "] = " + g.operand(), x + y})
	case 3:
		return g.oneOf([]string{"[" + x + ", " + y + "]", "{" + x + ", " + y + "}", "{" + x + ": " + y + "}", "v -> " + x, "(v, w) -> " + x})
	case 4:
		return x + "." + g.oneOf(properties) + g.oneOf([]string{"", "", " = " + y, " == 1", " > 1.5", " != 'a'"})
	case 5:
		return g.oneOf([]string{"fn:length(" + x + ")", "fn:join(" + x + ", " + y + ")", "String.format('%s', " + x + ")", x + ".stream()"})
	}
	return x + "." + g.oneOf(methods) + "(" + g.oneOf([]string{"", "", y, y, y + ", " + g.operand()}) + ")"
}

func TestRandomExpressionsOverGoValues(t *testing.T) {
	g := grower{rand.New(rand.NewPCG(1, uint64(*randomCount))), slices.Sorted(maps.Keys(fuzzVars()))}
	g.working = append(g.working, "0", "1", "-1", "2.5", "0.0/0", "9223372036854775807", "'a'", "'PAID'", "null", "[]", "{}", "{'a': 1}",
		"v -> v", "v -> true", "v -> [v].stream()", "(v, w) -> v + w", "(v, w) -> -1", "v -> list.clear()", "v -> r.codes.add(v)", "r.codes", "r.status", "r.grid")
	worked := 0
	for range *randomCount {
		source := g.next()
		t.Run("", func(t *testing.T) {
			defer func() {
				if t.Failed() {
					t.Log(source)
				}
			}()
			requireSound(t, "${"+source+"}")
		})
		x, err := el.Compile("${"+source+"}", fuzzLimits, el.WithExpectedType(reflect.TypeFor[string]()))
		if err == nil {
			_, err = x.GetValue(el.NewContext(fuzzVars()))
		}
		if err == nil && len(source) < 200 {
			g.working, worked = append(g.working, source), worked+1
		}
	}
	if worked < *randomCount/10 {
		t.Errorf("only %d expressions evaluated", worked)
	}
}
