package spectests

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
)

// The case files cover these sections in depth. Here is one example of each rule.

// rank is Comparable, and has an equals that ignores its note.
type rank struct {
	level int
	note  string
}

func (r rank) Compare(other rank) int {
	if r.level < 0 {
		panic(errHost)
	}
	return r.level - other.level
}

func (r rank) Equal(other rank) bool { return r.Compare(other) == 0 }

// top can be compared with anything, and is greater.
type top struct{}

func (top) Compare(any) int { return 1 }

var operands = names{
	"big": big.NewInt(7), "dec": decimal.New(150, 2), "dec1": decimal.New(15, 1), "byte": int8(5), "float": float32(0.5), "char": coercion.Char('A'),
	"low": rank{1, "a"}, "alike": rank{1, "b"}, "high": rank{2, ""}, "broken": rank{-1, ""}, "top": top{}, "bean": &account{}, "other": &account{Age: 1},
}

// typed shows a result with its EL type.
func typed(t *testing.T, want map[string]string) {
	t.Helper()
	for source, text := range want {
		v, err := el.Eval(source, operands)
		require.NoError(t, err, source)
		assert.Equal(t, text, fmt.Sprint(coercion.TypeOf(v), " ", v), source)
	}
}

func Test1_7_1_AddSubtractMultiply(t *testing.T) {
	typed(t, map[string]string{
		"${null * null}": "Long 0", "${dec + 1}": "BigDecimal 2.50", "${big - 0.5}": "BigDecimal 6.5", "${float * 3}": "Double 1.5",
		"${'1e1' + 1}": "Double 11", "${big * '2'}": "BigInteger 14", "${byte + '2'}": "Long 7",
	})
	wants{"${'x' + 1}": el.ErrCoercion}.hold(t, nil)
}

func Test1_7_2_Divide(t *testing.T) {
	typed(t, map[string]string{
		"${null / null}": "Long 0", "${dec / 4}": "BigDecimal 0.38", "${big div 2}": "BigDecimal 4", "${7 div 2}": "Double 3.5", "${1 / 0}": "Double +Inf",
	})
	wants{"${big / 0}": el.ErrEvaluation}.hold(t, operands)
}

func Test1_7_3_Remainder(t *testing.T) {
	typed(t, map[string]string{
		"${null % null}": "Long 0", "${dec % 1}": "Double 0.5", "${'5.5' mod 2}": "Double 1.5", "${big mod 4}": "BigInteger 3", "${-7 % 4}": "Long -3",
	})
	wants{"${1 % 0}": el.ErrEvaluation}.hold(t, nil)
}

func Test1_7_4_Negate(t *testing.T) {
	typed(t, map[string]string{
		"${-null}": "Long 0", "${-dec}": "BigDecimal -1.50", "${-big}": "BigInteger -7", "${-'2.5'}": "Double -2.5", "${-'2'}": "Long -2",
		"${-byte}": "Byte -5", "${-float}": "Float -0.5",
	})
	wants{"${-true}": el.ErrCoercion, "${-'x'}": el.ErrCoercion}.hold(t, nil)
}

func Test1_8_1_Order(t *testing.T) {
	wants{
		"${null <= null}": true, "${null lt null}": false, "${bean ge bean}": true, "${null < 1}": false, "${1 >= null}": false,
		"${dec le dec1}": true, "${float < '0.6'}": true, "${big gt '6'}": true, "${char > 64}": true, "${10 > '9'}": true, "${'10' > '9'}": false,
		"${low < high}": true, "${low >= high}": false, "${bean < top}": true, "${top < bean}": false,
		"${broken < low}": el.ErrEvaluation, "${bean < other}": el.ErrCoercion,
	}.hold(t, operands)
}

func Test1_8_2_Equality(t *testing.T) {
	wants{
		"${null == null}": true, "${bean eq bean}": true, "${null eq 0}": false, "${'' ne null}": true,
		"${dec == dec1}": false, "${dec == '1.50'}": true, "${float == '.5'}": true, "${big != 7}": false, "${char == 65}": true,
		"${true == 'TRUE'}": true, "${'1' == '01'}": false, "${1 == '01'}": true,
		"${low == alike}": true, "${low != high}": true, "${bean == other}": false, "${broken == low}": el.ErrEvaluation,
	}.hold(t, operands)
}

func Test1_9_1_AndOr(t *testing.T) {
	wants{
		"${'true' && true}": true, "${null or 'no'}": false, "${1 and true}": el.ErrCoercion,
		"${true and false and unknown}": false, "${true || unknown}": true, "${true && unknown}": el.ErrPropertyNotFound,
	}.hold(t, nil)
}

func Test1_9_2_Not(t *testing.T) {
	wants{"${!true}": false, "${not ''}": true, "${not 1}": el.ErrCoercion}.hold(t, nil)
}

func Test1_10_Empty(t *testing.T) {
	for _, v := range []any{nil, "", [0]int{}, names{}, []int{}, []int(nil)} {
		wants{"${empty v}": true}.hold(t, names{"v": v})
	}
	for _, v := range []any{" ", 0, false, [1]int{}, names{"": nil}, []any{nil}, account{}} {
		wants{"${empty v}": false}.hold(t, names{"v": v})
	}
}

func Test1_11_Conditional(t *testing.T) {
	wants{"${'true' ? 'a' : unknown}": "a", "${null ? unknown : 'b'}": "b", "${1 ? 2 : 3}": el.ErrCoercion}.hold(t, nil)
}

func Test1_12_Parentheses(t *testing.T) {
	wants{"${2 * (3 + 4)}": int64(14), "${((1))}": int64(1), "${(1}": el.ErrSyntax}.hold(t, nil)
}

func Test1_13_Precedence(t *testing.T) {
	wants{
		"${-list[0]}": int64(-3), "${empty '' == false}": false, "${2 + 3 * 4}": int64(14), "${9 - 3 - 2}": int64(4), "${8 / 4 * 2}": 4.0,
		"${1 + 1 < 3}": true, "${true == 1 < 2}": true, "${false == false && false}": false, "${true || true && false}": true,
		"${true || false ? 'a' : 'b'}": "a", "${true ? 'a' : false ? 'b' : 'c'}": "a",
		"${false ? b : f()}": el.ErrSyntax, "${false ? b : (f())}": "f",
	}.hold(t, names{"list": []int64{3}}, el.WithFunction("f", func() string { return "f" }))
}
