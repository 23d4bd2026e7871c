package libraries

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/netip"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/Masterminds/semver/v3"
	"github.com/cockroachdb/apd/v3"
	"github.com/ericlagergren/decimal"
	"github.com/google/uuid"
	govalues "github.com/govalues/decimal"
	"github.com/jackc/pgx/v5/pgtype"
	shopspring "github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/types/known/durationpb"
	"google.golang.org/protobuf/types/known/timestamppb"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"github.com/unified-el/el"
)

// These have no members, which would come before those of what they stand for.
type (
	cents  int64
	word   string
	flag   bool
	boxed  struct{ content any }
	listed []string
)

func (c cents) ELValue() any { return decimal.New(int64(c), 2) }
func (w word) ELValue() any  { return len(w) }
func (f flag) ELValue() any  { return !bool(f) }
func (b boxed) ELValue() any { return b.content }

var adapter = el.WithAdapter(func(l listed) any { return strings.Join(l, "") })

// twins returns a value of the host's, and the EL value that it stands for.
func twins(r *rand.Rand) (hosts, plain any) {
	n, scale := r.Int64N(300)-100, r.IntN(3)
	text := []string{"", "a", "7", "true", "1.5", "90m", "2024-03-01"}[r.IntN(7)]
	at, d := when.Add(time.Duration(n)*time.Hour), time.Duration(n)*time.Minute
	pairs := [][2]any{
		{shopspring.New(n, int32(-scale)), decimal.New(n, scale)}, {apd.New(n, int32(-scale)), decimal.New(n, scale)},
		{govalues.MustNew(n, scale), decimal.New(n, scale)}, {cents(n), decimal.New(n, 2)},
		{sql.NullString{String: text, Valid: true}, text}, {pgtype.Text{String: text, Valid: true}, text}, {wrapperspb.String(text), text}, {listed{text}, text},
		{sql.NullInt64{Int64: n, Valid: true}, n}, {wrapperspb.Int32(int32(n)), int32(n)}, {json.RawMessage(strconv.FormatInt(n, 10)), n}, {word(text), len(text)},
		{pgtype.Float8{Float64: float64(n) / 4, Valid: true}, float64(n) / 4}, {sql.NullBool{Bool: n > 0, Valid: true}, n > 0}, {flag(n > 0), n <= 0},
		{sql.NullInt64{Int64: n}, nil}, {boxed{}, nil},
		{day(at), at}, {timestamppb.New(at), at}, {sql.NullTime{Time: at, Valid: true}, at}, {durationpb.New(d), d},
		{boxed{[]any{n, text}}, []any{n, text}}, {boxed{map[string]any{"a": n}}, map[string]any{"a": n}}, {boxed{cents(n)}, decimal.New(n, 2)},
	}
	pair := pairs[r.IntN(len(pairs))]
	return pair[0], pair[1]
}

// placed returns the variables in which an expression reaches a value, and that expression.
func placed(x any, name string, place int) (any, string) {
	rv := reflect.ValueOf(x)
	switch place {
	case 1:
		pointer := reflect.New(rv.Type())
		pointer.Elem().Set(rv)
		return pointer.Interface(), name
	case 2:
		holder := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "F", Type: rv.Type()}}))
		holder.Elem().Field(0).Set(rv)
		return holder.Interface(), name + ".f"
	case 3:
		return reflect.Append(reflect.Zero(reflect.SliceOf(rv.Type())), rv).Interface(), name + "[0]"
	case 4:
		if rv.Comparable() {
			keyed := reflect.MakeMap(reflect.MapOf(rv.Type(), reflect.TypeFor[int]()))
			keyed.SetMapIndex(rv, reflect.ValueOf(1))
			return keyed.Interface(), name + ".keySet().toArray()[0]"
		}
	}
	return x, name
}

// In these, A and B are the two values.
var forms = strings.Split(`A + B;A - B;A * B;A / B;A % B;-A;A < B;A <= B;A > B;A >= B;A == B;A != B;A && B;A || B;!A;empty A;A ? 1 : 2;A ?? B;A ?: B;`+
	`A += B;A += B += A;[1, 2][A];{A: 1}[B];{A, B}.size();[A].contains(B);[A].indexOf(B);[A] == [B];{'k': A}.containsValue(B);{A: 1}.containsKey(B);`+
	`[A, B].stream().sorted().toList();[A, B].stream().distinct().count();[A, B].stream().sum();[A, B].stream().average();[A, B].stream().max();`+
	`[A, B].stream().filter(i -> i).count();[A].stream().findFirst().orElse(B);[1, 2].stream().sorted((i, j) -> A).toList();[1, 2, 3].stream().limit(A).toList();`+
	`[1].stream().anyMatch(i -> A);A.toString();A.compareTo(B);A.length();A.size();A.intValue();A.plusDays(B);A.isBefore(B);A.concat(B);A.negate();A.a;A[0];A.stream().count();`+
	`'a7'.contains(A);'abc'.substring(A);'a'.equals(A);[0].addAll(A);{'b': 1}.putAll(A);Math.abs(A);Math.max(A, B);Math.round(A);Integer.parseInt(A);Boolean.valueOf(A);`+
	`String.valueOf(A);String.join('-', A, B);String.format('%s %b', A, B);String.format('%d', A);String.format('%.2f', A);String.format('%tF', A);`+
	`fn:length(A);fn:join(A, B);fn:join([A], '');fn:escapeXml(A);fn:toUpperCase(A);fn:contains(A, B);fn:substring('abc', A, B);`+
	`asInt(A);asInt8(A);asUint(A);asFloat(A);asString(A);asBool(A);asTime(A);asDuration(A);asDecimal(A);asList(A);asPointer(A)`, ";")

func same[T any](v T) T { return v }

var coercions = []el.Option{
	adapter, el.WithFunction("asInt", same[int]), el.WithFunction("asInt8", same[int8]), el.WithFunction("asUint", same[uint]), el.WithFunction("asFloat", same[float64]),
	el.WithFunction("asString", same[string]), el.WithFunction("asBool", same[bool]), el.WithFunction("asTime", same[time.Time]),
	el.WithFunction("asDuration", same[time.Duration]), el.WithFunction("asDecimal", same[*decimal.Big]), el.WithFunction("asList", same[[]any]),
	el.WithFunction("asPointer", same[*int]),
}

// outcome is the text of a result, or the kind of an error.
func outcome(form, a, b string, vars map[string]any) string {
	got, err := el.EvalAs[string]("${["+operands(a, b).Replace(form)+"]}", vars, coercions...)
	if failure, ok := errors.AsType[*el.Error](err); ok {
		return failure.Kind.Error()
	}
	return got
}

// operands keeps the names that have those letters.
func operands(a, b string) *strings.Replacer {
	return strings.NewReplacer("All", "All", "Array", "Array", "Bool", "Bool", "Before", "Before", "A", a, "B", b)
}

// hasOwn reports whether a form calls a method that the host's type has itself, and that therefore comes first.
func hasOwn(x any, form string) bool {
	call, ok := strings.CutPrefix(form, "A.")
	name, _, _ := strings.Cut(call, "(")
	_, has := reflect.New(reflect.Indirect(reflect.ValueOf(x)).Type()).Type().MethodByName(strings.ToUpper(name[:1]) + name[1:])
	return ok && has
}

func TestAValueGivesWhatItsStandInGives(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 250 {
		x, plainX := twins(r)
		y, plainY := twins(r)
		holdsX, a := placed(x, "a", r.IntN(5))
		holdsY, b := placed(y, "b", r.IntN(5))
		for _, form := range forms {
			if hasOwn(x, form) {
				continue
			}
			want := outcome(form, "a", "b", map[string]any{"a": plainX, "b": plainY})
			assert.Equal(t, want, outcome(form, a, b, map[string]any{"a": holdsX, "b": holdsY}), "%s with %s = %T %v and %s = %T %v", form, a, x, plainX, b, y, plainY)
		}
	}
}

// Each family has values that == compares without a coercion, many of them equal in different types.
func families(r *rand.Rand) [][]any {
	n := r.IntN(3)
	id, address, version, d := uuid.UUID{15: byte(10 + n)}, netip.AddrFrom16([16]byte{0: 1, 15: byte(n)}), semver.New(1, uint64(n), 0, "", ""), time.Duration(n)*time.Hour
	at := when.Add(d)
	return [][]any{
		{id, &id, id.String(), uuid.NullUUID{UUID: id, Valid: true}, pgtype.UUID{Bytes: id, Valid: true}, sql.NullString{String: id.String(), Valid: true}},
		{address, address.String(), wrapperspb.String(address.String())},
		{version, version.String()},
		{shopspring.New(int64(n), -2), cents(n), decimal.New(int64(n), 2), govalues.MustNew(int64(n), 2), shopspring.New(int64(n), -1)},
		{at, at.In(time.FixedZone("", 3600)), day(at), timestamppb.New(at), stamped{at}},
		{d, durationpb.New(d), d.String()},
		{n, sql.NullInt32{Int32: int32(n), Valid: true}, wrapperspb.UInt64(uint64(n)), nil, sql.NullInt64{}},
		{[]byte(fmt.Sprint(n)), fmt.Sprint(n), wrapperspb.Bytes([]byte(fmt.Sprint(n)))},
	}
}

func TestSearchesAgreeWithEquals(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 1500 {
		family := r.IntN(len(families(r)))
		xs, ys := families(r)[family], families(r)[family]
		x, y := xs[r.IntN(len(xs))], ys[r.IntN(len(ys))]
		vars := map[string]any{"x": x, "y": y}
		sources := []string{"y == x", "[x].contains(y)", "{x}.contains(y)", "[x, y].stream().distinct().count() == 1"}
		if x != nil && reflect.ValueOf(x).Comparable() {
			vars["m"], _ = placed(x, "", 4)
			vars["anyKeys"] = map[any]int{x: 1}
			sources = append(sources, "m.containsKey(y)", "anyKeys.containsKey(y)", "{x: 1}.containsKey(y)")
		}
		want := must(el.Eval("${x == y}", vars))
		for _, source := range sources {
			got, err := el.Eval("${"+source+"}", vars)
			require.NoError(t, err, "%s with %T %v and %T %v", source, x, x, y, y)
			if !assert.Equal(t, want, got, "%s with %T %v and %T %v", source, x, x, y, y) {
				return
			}
		}
	}
}
