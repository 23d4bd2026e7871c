package el_test

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/cases"
	"github.com/unified-el/el/resolvers"
)

// seed adds a sample of the conformance cases, and expressions over Go's own types.
func seed(f *testing.F) {
	paths, err := filepath.Glob("spec-tests/cases/*.jsonl")
	require.NoError(f, err)
	for _, path := range paths {
		all, err := cases.Read(path)
		require.NoError(f, err)
		for i := 0; i < len(all); i += 1 + len(all)/100 {
			f.Add(all[i].Source)
		}
	}
	for source := range sharedSources {
		f.Add(source)
	}
	for _, source := range []string{
		"${r.codes.add(code); r.grid[1][0] = huge; r.status = 'OPEN'; r}", "${r.apply(n -> seq.stream().limit(n).toList())}",
		"${byID.put(r.status, when); byID.entrySet().stream().map(e -> e.key).max()}", "${{v1, v2, price, copy} += array}",
		"${String.format('%5.2f %s %tY', price, structs, when).split('\\\\s+')}", "${price.divide(long, 3, 'UP').pow(byte) ?: r.inner ?? cyclic}",
		"${it = list.stream().iterator(); list.clear(); it.next()}", "${nilSlice.addAll(ids); nilSlice.sort((a, b) -> nilSlice.remove(0))}",
	} {
		f.Add(source)
	}
}

// requireClear fails unless an error is nil, or ours and short, with a range inside its source.
func requireClear(t *testing.T, err error) {
	if err == nil {
		return
	}
	failure, ok := err.(*el.Error)
	require.True(t, ok, "%T: %v", err, err)
	require.True(t, 0 <= failure.Start && failure.Start <= failure.End && failure.End <= len(failure.Source), "%+v", *failure)
	require.Less(t, len(err.Error()), 2000)
	require.NotRegexp(t, `mismatched input|viable alternative|extraneous input|token recognition|%!`, failure.Hint)
}

func FuzzParse(f *testing.F) {
	seed(f)
	f.Fuzz(func(t *testing.T, source string) {
		tree, err := el.Parse(source)
		requireClear(t, err)
		_, early := el.Parse(source, el.WithVersion(el.EL21))
		requireClear(t, early)
		_, asMethod := el.NewFactory().CreateMethodExpression(nil, source, nil, nil)
		requireClear(t, asMethod)
		if err != nil {
			require.True(t, errors.Is(err, el.ErrSyntax) || errors.Is(err, el.ErrLimit), err)
			require.Error(t, early, "an earlier edition accepts no more")
			require.Error(t, asMethod)
			return
		}
		ast.Walk(tree, func(n ast.Node) bool {
			at := n.Range()
			require.True(t, 0 <= at.Start && at.Start <= at.End && at.End <= len(source), "%T %v", n, at)
			return true
		})
		for _, use := range el.Uses(tree) {
			require.Less(t, use.Start, use.End)
		}
	})
}

// outline is a tree without its positions.
func outline(tree ast.Node) (lines []string) {
	ast.Walk(tree, func(n ast.Node) bool {
		line := reflect.TypeOf(n).String()
		for field, v := range reflect.ValueOf(n).Elem().Fields() {
			switch kind := v.Kind(); {
			case kind == reflect.Slice && field.Name != "Params":
				line += fmt.Sprint(" ", v.Len())
			case kind != reflect.Struct && kind != reflect.Interface:
				line += fmt.Sprintf(" %#v", v)
			}
		}
		lines = append(lines, line)
		return true
	})
	return lines
}

func requireRoundTrip(t *testing.T, source string) {
	tree, err := el.Parse(source)
	if err != nil {
		return
	}
	printed := ast.Print(tree)
	again, err := el.Parse(printed, el.WithLimits(el.Limits{Nesting: 1000}))
	require.NoError(t, err, "%q printed as %q", source, printed)
	require.Equal(t, outline(tree), outline(again), "%q printed as %q", source, printed)
}

func FuzzPrint(f *testing.F) {
	seed(f)
	f.Fuzz(requireRoundTrip)
}

func TestEveryCasePrintsAndParsesBack(t *testing.T) {
	paths, err := filepath.Glob("spec-tests/cases/*.jsonl")
	require.NoError(t, err)
	real, _ := filepath.Glob("../shared/real/real-parse.jsonl")
	for _, path := range append(paths, real...) {
		all, err := cases.Read(path)
		require.NoError(t, err)
		for _, c := range all {
			requireRoundTrip(t, c.Source)
		}
	}
}

var fuzzLimits = el.WithLimits(el.Limits{Steps: 50_000, Memory: 1 << 20, Digits: 500})

func fuzzVars() map[string]any {
	vars := goValues()
	cyclic := []any{nil}
	cyclic[0] = cyclic
	maps.Copy(vars, map[string]any{
		"order": newOrder(), "cyclic": cyclic, "s": "héllo 😀", "n": 7, "x": 2.5, "yes": true, "nothing": nil, "blank": "",
		"a": int32(-3), "b": "4", "map": map[string]any{"a": 1}, "grid": []any{[]any{1, 2}}, "none": []any{},
	})
	return vars
}

func FuzzEval(f *testing.F) {
	seed(f)
	f.Fuzz(requireSound)
}

// requireSound also checks that Eval writes nothing, and that a resolver which passes everything on changes no result.
func requireSound(t *testing.T, source string) {
	vars := fuzzVars()
	for _, finding := range el.Check(source, vars, fuzzLimits) {
		requireClear(t, finding)
	}
	x, err := el.Compile(source, fuzzLimits, el.WithExpectedType(reflect.TypeFor[string]()))
	if requireClear(t, err); err != nil {
		return
	}
	_, err = el.Eval(source, vars, fuzzLimits)
	requireClear(t, err)
	_, err = x.Eval(vars)
	requireClear(t, err)
	require.True(t, reflect.DeepEqual(withoutFuncs(fuzzVars()), withoutFuncs(vars)), "Eval changed the variables")

	direct, err := x.GetValue(el.NewContext(fuzzVars()))
	requireClear(t, err)
	asked, askedErr := x.GetValue(el.NewContext(fuzzVars(), el.WithResolver(resolvers.Base{})))
	requireClear(t, askedErr)
	if !errors.Is(err, el.ErrLimit) && !errors.Is(askedErr, el.ErrLimit) && !strings.Contains(source, "random") {
		require.Equal(t, direct, asked)
		require.Equal(t, err == nil, askedErr == nil, "%v, and with a resolver %v", err, askedErr)
	}
	c := el.NewContext(fuzzVars())
	_, err = x.GetType(c)
	requireClear(t, err)
	requireClear(t, x.SetValue(c, "1"))
}

func FuzzLoad(f *testing.F) {
	x, m := samples(f)
	for _, data := range [][]byte{marshal(f, x), marshal(f, m), marshal(f, compile(f, "a ${1 + 2}"))} {
		f.Add(data[:len(data)-4])
	}
	options := append([]el.Option{fuzzLimits}, loadOptions...)
	f.Fuzz(func(t *testing.T, body []byte) {
		c := el.NewContext(fuzzVars())
		_, err := el.Load(body, options...)
		requireClear(t, err)
		m, err := el.LoadMethod(sealed(body), options...)
		if requireClear(t, err); err == nil {
			_, err = m.Invoke(c, "gift")
			requireClear(t, err)
		}
		x, err := el.Load(sealed(body), options...)
		if requireClear(t, err); err != nil {
			return
		}
		_, err = x.GetValue(c)
		requireClear(t, err)
		data, err := x.MarshalBinary()
		if requireClear(t, err); err == nil {
			again, err := el.Load(data, options...)
			require.NoError(t, err, "what is stored loads")
			require.Equal(t, x.String(), again.String())
		}
	})
}
