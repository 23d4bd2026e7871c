package el_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"math/big"
	"net/netip"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

type Status int

func (s Status) String() string { return [...]string{"OPEN", "PAID"}[s] }

type (
	Code  string
	Codes []Code
)

func (c Codes) First() Code { return c[0] }
func (c Codes) Size() int   { return 99 }

type Release struct{ Number int }

func (r Release) Compare(other Release) int { return r.Number - other.Number }
func (r Release) Equal(other Release) bool  { return r.Number/10 == other.Number/10 }

type Stamp struct{ Created string }

type Record struct {
	*Stamp
	ID      int
	UserID  int
	Tagged  string `el:"label"`
	Renamed string `json:"nick,omitempty"`
	Total   int
	Grid    [2][2]int
	Inner   Customer
	Limit   *int64
	Status  Status
	Codes   Codes
	Counts  map[string]int
	Any     any
}

func (r *Record) GetTotal() int         { return r.Total + 1 }
func (r *Record) IsReady() bool         { return true }
func (r *Record) Broken() (int, error)  { return 0, io.ErrUnexpectedEOF }
func (r *Record) Explode() int          { panic("boom") }
func (r *Record) Recent() []int         { return []int{1} }
func (r *Record) Sum(ns ...int) (n int) { return len(ns) }

func (r *Record) Apply(_ context.Context, f func(int) string) string { return f(r.ID) }

func goValues() map[string]any {
	seven := 7
	return map[string]any{
		"r":    &Record{ID: 1, UserID: 2, Tagged: "t", Renamed: "n", Total: 5, Status: 1, Codes: Codes{"a", "b"}, Any: Customer{Name: "c"}},
		"copy": Record{ID: 3}, "nilRecord": (*Record)(nil), "nilSlice": []int(nil), "nilMap": map[string]int(nil), "nilFunc": (func())(nil),
		"longest": time.Duration(math.MaxInt64), "pointer": &seven, "huge": uint64(math.MaxUint64), "byte": uint8(200), "single": float32(0.1), "code": Code("xy"),
		"whole": json.Number("12"), "long": json.Number("123456789012345678901"), "fraction": json.Number("1.5"),
		"ids": []int32{1, 2}, "byID": map[int]string{2: "two", 1: "one"}, "array": [2]string{"p", "q"}, "list": []int{1, 2},
		"when": time.Date(2026, 1, 2, 3, 4, 5, 0, time.UTC), "v1": Release{11}, "v2": Release{12}, "failure": io.EOF,
		"seq": slices.Values([]int{1, 2, 3}), "price": decimal.New(1990, 2), "structs": map[string]Customer{"a": {}},
	}
}

func TestGoValues(t *testing.T) {
	passThrough := el.WithResolver(resolvers.Base{})
	for source, want := range map[string]any{
		"r.id": 1, "r.ID": 1, "r.userId + r.userID + r.UserID": int64(6), "r.label": "t", "r.nick": "n", "r.total": 6, "r.ready": true,
		"r.getId()": 1, "r.created": nil, "r.limit": nil, "r.any.name": "c", "r.inner.age": 0, "r.grid[1][1]": 0, "copy.id": 3, "copy.total": 1,
		"nilRecord == null": true, "nilRecord.id": nil, "nilFunc == null": true,
		"nilSlice == null || nilMap == null": false, "empty nilSlice && empty nilMap": true,
		"pointer + 1": int64(8), "huge + 1": new(big.Int).Lsh(big.NewInt(1), 64), "byte + byte": int64(400), "'' += single": "0.1",
		"code": Code("xy"), "code == 'xy'": true, "code.toUpperCase()": "XY", "r.codes.contains('b')": true,
		"r.codes.first": Code("a"), "r.codes.size()": 99, "r.codes.length": int64(2), "array.length": int64(2), "array[1]": "q",
		"whole + 1": int64(13), "'' += long * 2": "246913578024691357802", "fraction * 2": 3.0,
		"r.status": Status(1), "r.status == 'PAID'": true, "r.status == 1": true, "r.status + 1": int64(2), "r.status.name()": "PAID", "'' += r.status": "PAID",
		"longest.compareTo('-1s')": int64(1), "ids.contains(2)": true, "byID[1]": "one", "byID['1']": nil, "'' += byID": "{1=one, 2=two}",
		"'' += when": "2026-01-02T03:04:05Z", "when > '2026-01-01T00:00:00Z'": true, "when.year": 2026, "when.isBefore(when)": false,
		"v1 < v2": true, "v1 == v2": true, "'' += v1": "el_test.Release", "'' += failure": "EOF",
		"seq.stream().sum()": int64(6), "r.sum()": 0, "r.sum(1, '2')": 2, "r.sum(list)": 2, "r.apply(n -> n + 1)": "2",
		"[1, [2]]": []any{int64(1), []any{int64(2)}}, "{'a': 1}": map[string]any{"a": int64(1)}, "{1: 'a'}": map[any]any{int64(1): "a"},
		"list.stream().map(x -> x * 2)": []any{int64(2), int64(4)}, "list += [3]": []any{1, 2, int64(3)},
	} {
		for _, options := range [][]el.Option{nil, nil, {passThrough}} {
			got, err := el.Eval("${"+source+"}", goValues(), options...)
			if assert.NoError(t, err, source) {
				assert.Equal(t, want, got, source)
			}
		}
	}
}

func TestKindsOfVariables(t *testing.T) {
	type named map[Code]int
	customer := Customer{Age: 7}
	for _, vars := range []any{customer, &customer, map[string]int{"age": 7}, named{"age": 7}, map[any]any{"age": 7}, &map[string]any{"age": 7}} {
		got, err := el.Eval("${age}", vars)
		require.NoError(t, err)
		assert.Equal(t, 7, got)
		_, err = el.Eval("${agee}", vars)
		assert.ErrorContains(t, err, `did you mean "age"?`)
	}
	got, err := el.Eval("${customer.name.length() + items[1].price + total}", newOrder())
	require.NoError(t, err)
	assert.Equal(t, 252.0, got)
	for _, vars := range []any{7, "a", []int{1}, map[int]int{}, make(chan int)} {
		_, err := el.Eval("${1}", vars)
		assert.ErrorIs(t, err, el.ErrUsage)
		_, err = compile(t, "${1}").GetValue(el.NewContext(vars))
		assert.ErrorIs(t, err, el.ErrUsage)
	}
}

func TestHostFailuresAreErrors(t *testing.T) {
	_, err := el.Eval("${1 + r.broken}", goValues())
	assert.ErrorIs(t, err, io.ErrUnexpectedEOF)
	assert.ErrorIs(t, err, el.ErrEvaluation)
	failure, _ := errors.AsType[*el.Error](err)
	assert.Equal(t, "broken", failure.Source[failure.Start:failure.End])

	_, err = el.Eval("${r.explode()}", goValues())
	assert.ErrorContains(t, err, "boom")
	_, err = el.Eval("${r.apply(n -> nope)}", goValues())
	assert.ErrorIs(t, err, el.ErrPropertyNotFound)
}

func TestWritesReachTheOriginal(t *testing.T) {
	vars := goValues()
	c := el.NewContext(vars)
	for _, source := range []string{
		"r.id = '7'", "r.grid[1][0] = 4.9", "r.inner.name = 12", "r.limit = '5'", "r.status = 'OPEN'", "r.codes[0] = 1", "r.setNick('z')",
		"r.codes.add('c')", "list.add('3')", "list.remove(0)", "nilSlice.add(1)", "byID[3] = 3", "byID.remove(1)", "i = r.inner; i.age = 9", "code = 5",
	} {
		_, err := compile(t, "${"+source+"}").GetValue(c)
		require.NoError(t, err, source)
	}
	five := int64(5)
	assert.Equal(t, &Record{ID: 7, UserID: 2, Tagged: "t", Renamed: "z", Total: 5, Grid: [2][2]int{{}, {4}}, Inner: Customer{Name: "12", Age: 9},
		Limit: &five, Codes: Codes{"1", "b", "c"}, Any: Customer{Name: "c"}}, vars["r"])
	assert.Equal(t, []int{2, 3}, vars["list"])
	assert.Equal(t, []int{1}, vars["nilSlice"])
	assert.Equal(t, map[int]string{2: "two", 3: "3"}, vars["byID"])
	assert.Equal(t, int64(5), vars["code"])
}

func withoutFuncs(vars map[string]any) map[string]any {
	maps.DeleteFunc(vars, func(name string, _ any) bool { return name == "seq" || name == "nilFunc" })
	return vars
}

func TestAFailedWriteChangesNothing(t *testing.T) {
	for source, want := range map[string]error{
		"copy.id = 1": el.ErrPropertyNotWritable, "structs.a.age = 1": el.ErrPropertyNotWritable, "r.any.name = 'x'": el.ErrPropertyNotWritable,
		"array[0] = 'x'": el.ErrPropertyNotWritable, "nilMap.a = 1": el.ErrPropertyNotWritable, "r.created = 'x'": el.ErrPropertyNotWritable,
		"r.ready = false": el.ErrPropertyNotWritable, "r.recent.add(1)": el.ErrPropertyNotWritable, "l = list; l.add(1)": el.ErrPropertyNotWritable,
		"r.id = 'x'": el.ErrCoercion, "r.status = 'LOST'": el.ErrCoercion, "list[0] = 'x'": el.ErrCoercion, "list.addAll([3, 'x'])": el.ErrCoercion,
		"byID['a'] = 1": el.ErrCoercion, "list[2] = 1": el.ErrPropertyNotFound, "nilRecord.id = 1": el.ErrPropertyNotFound,
	} {
		vars := withoutFuncs(goValues())
		_, err := compile(t, "${"+source+"}").GetValue(el.NewContext(vars))
		assert.ErrorIs(t, err, want, source)
		assert.Equal(t, withoutFuncs(goValues()), vars, source)
	}
}

func TestEvalNeverWrites(t *testing.T) {
	for _, source := range []string{
		"code = 'done'", "r.id = 2", "r.setId(2)", "list[0] = 5", "list.add(1)", "list.sort((a, b) -> b - a)", "byID.clear()", "byID.put(9, 'x')",
		"l = list; l[0] = 5", "[list][0][0] = 5", "[r].stream().forEach(x -> (x.id = 2))",
	} {
		vars := withoutFuncs(goValues())
		_, err := el.Eval("${"+source+"}", vars)
		assert.ErrorIs(t, err, el.ErrPropertyNotWritable, source)
		assert.Equal(t, withoutFuncs(goValues()), vars, source)
	}
	x := compile(t, "${t = 2; t * t}")
	got, err := x.Eval(nil)
	require.NoError(t, err)
	assert.Equal(t, int64(4), got)
	_, err = el.Eval("${t}", nil)
	assert.ErrorIs(t, err, el.ErrPropertyNotFound, "a new name ends with its evaluation")
}

func TestResultsAreTheCallersOwn(t *testing.T) {
	x := compile(t, "${[99999999999999999999, [1]]}")
	first, err := x.Eval(nil)
	require.NoError(t, err)
	first.([]any)[0].(*big.Int).SetInt64(0)
	first.([]any)[1].([]any)[0] = "changed"
	second, err := x.Eval(nil)
	require.NoError(t, err)
	assert.Equal(t, strings.Repeat("9", 20), second.([]any)[0].(*big.Int).String())
	assert.Equal(t, []any{int64(1)}, second.([]any)[1])
}

func TestSetsAndOptionalsPrint(t *testing.T) {
	got, err := el.Eval("${[{2, 1}, [1].stream().max(), [].stream().max()]}", nil)
	require.NoError(t, err)
	assert.Equal(t, "[[1, 2] Optional[1] Optional.empty]", fmt.Sprint(got))
	data, err := json.Marshal(got)
	require.NoError(t, err)
	assert.Equal(t, "[[1,2],1,null]", string(data))
}

func TestSetValueFindsATypoInAForm(t *testing.T) {
	c := el.NewContext(&Customer{})
	err := compile(t, "#{agee}").SetValue(c, "7")
	assert.ErrorIs(t, err, el.ErrPropertyNotFound)
	assert.ErrorContains(t, err, `"age"`)
	_, err = compile(t, "#{total = 1}").GetValue(c)
	require.NoError(t, err)
	assert.NoError(t, compile(t, "#{total}").SetValue(c, 2))
}

func TestEvalAs(t *testing.T) {
	codes, err := el.EvalAs[Codes]("${['a', 1]}", nil)
	require.NoError(t, err)
	assert.Equal(t, Codes{"a", "1"}, codes)
	limit, err := el.EvalAs[*int64]("${null}", nil)
	require.NoError(t, err)
	assert.Nil(t, limit)
	double, err := el.EvalAs[func(int) (int, error)]("${n -> n * 2}", nil)
	require.NoError(t, err)
	n, err := double(21)
	require.NoError(t, err)
	assert.Equal(t, 42, n)
	type anys []any
	named, err := el.EvalAs[anys]("${[true]}", nil)
	require.NoError(t, err)
	assert.Equal(t, anys{true}, named)
	address, err := el.EvalAs[netip.Addr]("${''}", nil)
	require.NoError(t, err, "UnmarshalText is asked about the empty string too")
	assert.False(t, address.IsValid())
	_, err = el.EvalAs[int]("${'x'}", nil)
	assert.ErrorIs(t, err, el.ErrCoercion)
}
