package offset

import (
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
)

type (
	label string
	inner struct {
		_    byte
		Name label
	}
	outer struct {
		Small int8
		inner
		Next  *outer
		Items []int16
		Pair  [2]float64
	}
)

func TestReading(t *testing.T) {
	x := &outer{Small: -3, inner: inner{Name: "ada"}, Items: []int16{4, 5}, Pair: [2]float64{1.5, 2.5}}
	x.Next = &outer{Small: 7}
	a := Unbox(Of(reflect.ValueOf(x)).Box())
	field := func(a Addr, index ...int) Addr { return a.Field(FieldOf(reflect.TypeFor[outer](), index)) }

	assert.Equal(t, int8(-3), Load[int8](field(a, 0)))
	assert.Equal(t, "ada", Load[string](field(a, 1, 1)))
	next := field(a, 2).Follow()
	assert.Same(t, x.Next, next.Pointer(reflect.TypeFor[outer]()).Interface())
	assert.True(t, field(next, 2).Follow().IsNil())
	assert.Zero(t, field(next, 3).Slice().Len())
	assert.Equal(t, int16(5), Load[int16](field(a, 3).Slice().At(1, 2)))
	assert.Equal(t, int16(4), Load[int16](RowOf(reflect.ValueOf(x.Items)).At(0, 2)))
	assert.Equal(t, 2.5, Load[float64](field(a, 4).Array(2).At(1, 8)))
	assert.Panics(t, func() { field(a, 3).Slice().At(2, 2) })
}
