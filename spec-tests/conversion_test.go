package spectests

import (
	"fmt"
	"math/big"
	"net/netip"
	"reflect"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/resolvers"
)

func converts[T any](t *testing.T, v any, want T) {
	t.Helper()
	of(factory.CoerceToType(v, reflect.TypeFor[T]())).is(t, want, "%#v", v)
}

func refuses[T any](t *testing.T, values ...any) {
	t.Helper()
	for _, v := range values {
		of(factory.CoerceToType(v, reflect.TypeFor[T]())).fails(t, el.ErrCoercion, "%#v", v)
	}
}

type unprintable struct{}

func (unprintable) String() string { panic(errHost) }

func Test1_17_Boxing(t *testing.T) {
	converts(t, new(5), "5")
	converts(t, "2.5", new(2.5))
	converts(t, new(int8(3)), int64(3))
	refuses[account](t, nil)

	for version, want := range map[el.Version]any{el.EL21: new(0), el.EL22: new(0), el.EL30: nil, el.EL61: nil} {
		of(el.NewFactory(el.WithVersion(version)).CoerceToType(nil, reflect.TypeFor[*int]())).is(t, want, version)
	}
}

func Test1_17_1_ToString(t *testing.T) {
	converts(t, "a", "a")
	converts(t, nil, "")
	converts(t, 1e7, "1.0E7")
	converts(t, netip.MustParseAddr("192.0.2.1"), "192.0.2.1")
	of(factory.CoerceToType(unprintable{}, stringType)).blamesHost(t)
}

func Test1_17_2_ToNumber(t *testing.T) {
	converts(t, nil, 0)
	converts(t, "", 0.0)
	converts(t, coercion.Char('A'), int32(65))
	converts(t, 300, int8(44))
	converts(t, 70000, int16(4464))
	converts(t, -2.9, int64(-2))
	converts(t, 3, float32(3))
	converts(t, decimal.New(199, 1), big.NewInt(19))
	converts(t, "12", big.NewInt(12))
	for v, want := range map[any]string{big.NewInt(3): "3", 0.25: "0.25", "1.50": "1.50"} {
		got, err := coercion.To[*decimal.Big](v)
		require.NoError(t, err)
		assert.Equal(t, want, got.String())
	}
	refuses[int](t, true, "1.5", "x", []int{1})
	refuses[int8](t, "300")
	refuses[*big.Int](t, "1.5")
	refuses[*decimal.Big](t, "x")
}

func Test1_17_3_ToCharacter(t *testing.T) {
	for v, want := range map[any]coercion.Char{nil: 0, "": 0, coercion.Char('a'): 'a', 65536 + 66: 'B', "Zoo": 'Z'} {
		converts(t, v, want)
	}
	refuses[coercion.Char](t, true, names{})
}

func Test1_17_4_ToBoolean(t *testing.T) {
	for v, want := range map[any]bool{nil: false, "": false, true: true, "tRuE": true, "yes": false} {
		converts(t, v, want)
	}
	refuses[bool](t, 1, names{})
}

func Test1_17_5_ToOtherTypes(t *testing.T) {
	pointer := reflect.TypeFor[*account]()
	of(factory.CoerceToType(nil, pointer)).is(t, nil)
	of(factory.CoerceToType(nil, nil)).is(t, nil)
	of(el.NewContext(nil).CoerceToType((*account)(nil), nil)).is(t, nil)
	of(factory.CoerceToType("", pointer)).is(t, nil)
	refuses[*account](t, "Ada", 1, &rank{})

	a := &account{}
	got, err := factory.CoerceToType(a, pointer)
	require.NoError(t, err)
	assert.Same(t, a, got)
	converts[fmt.Stringer](t, spades, spades)
}

func Test1_17_5_UnmarshalTextIsThePropertyEditor(t *testing.T) {
	address := netip.MustParseAddr("192.0.2.1")
	converts(t, "192.0.2.1", address)
	converts(t, "192.0.2.1", &address)
	refuses[netip.Addr](t, "nowhere", 1)
	of(factory.CoerceToType("", reflect.TypeFor[*unreadable]())).is(t, nil)

	refusal := of(factory.CoerceToType("x", reflect.TypeFor[*unreadable]()))
	refusal.fails(t, el.ErrCoercion)
	assert.ErrorIs(t, refusal.err, errHost)

	form := &struct{ Address netip.Addr }{}
	set(compile(t, "${address}"), el.NewContext(form), "192.0.2.1").is(t, nil)
	assert.Equal(t, address, form.Address)
}

type unreadable struct{}

func (*unreadable) UnmarshalText([]byte) error { return errHost }

func Test1_17_Enums(t *testing.T) {
	converts(t, spades, "SPADES")
	converts(t, "SPADES", spades)
	converts(t, spades, 1)
	refuses[suit](t, "spades", "CLUBS", time.May)
	of(factory.CoerceToType("", reflect.TypeFor[*suit]())).is(t, nil)
	wants{
		"${s == 'SPADES'}": true, "${'HEARTS' != s}": true, "${s == 1}": true, "${h < s}": true, "${s.name()}": "SPADES", "<${h}>": "<HEARTS>",
	}.hold(t, names{"s": spades, "h": hearts})
}

// converter reads "yes" as true, and any other string as the owner of an account.
type converter struct{ resolvers.Base }

func (converter) ConvertToType(_ resolvers.Context, v any, t reflect.Type) (any, bool, error) {
	text, isText := v.(string)
	switch {
	case text == "poison":
		return nil, false, errHost
	case text == "liar":
		return []int{1}, true, nil
	case isText && t == reflect.TypeFor[*account]():
		return &account{Owner: text}, true, nil
	}
	return true, text == "yes" && t == boolType, nil
}

func Test1_17_ConvertToTypeComesFirst(t *testing.T) {
	custom := el.WithResolver(converter{})
	owner := el.WithFunction("owner", func(a *account) string { return a.Owner })
	wants{"${'yes' && true}": true, "${'yes' ? 1 : 2}": int64(1), "${!'yes'}": false, "${!'no'}": true, "${owner('Ada')}": "Ada"}.hold(t, nil, custom, owner)
	of(el.EvalAs[bool]("yes", nil, custom)).is(t, true)
	of(el.NewFactory(custom).CoerceToType("yes", boolType)).is(t, true)

	a := &account{}
	c := el.NewContext(a, custom)
	set(compile(t, "${partner}"), c, "Bo").is(t, nil)
	assert.Equal(t, &account{Owner: "Bo"}, a.Partner)
	of(method(t, "yes", boolType).Invoke(c)).is(t, true)
	of(c.CoerceToType("12", intType)).is(t, 12)
	of(c.CoerceToType("poison", stringType)).blamesHost(t)
	of(c.CoerceToType("liar", intType)).fails(t, el.ErrCoercion)
	asked(c.Resolver().ConvertToType(c, "yes", boolType)).is(t, true)
	asked(c.Resolver().ConvertToType(c, "no", boolType)).declines(t)
}
