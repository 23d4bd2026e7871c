package coercion_test

import (
	"encoding/json"
	"math/big"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
)

func coerces[T any](t *testing.T, v any, want T) {
	t.Helper()
	got, err := coercion.To[T](v)
	assert.NoError(t, err)
	assert.Equal(t, want, got)
}

func TestTo(t *testing.T) {
	type tags []string
	coerces(t, "42", 42)
	coerces(t, nil, "")
	coerces(t, nil, (*int)(nil))
	coerces[any](t, nil, nil)
	coerces(t, "7", new(int8(7)))
	coerces(t, "xyz", coercion.Char('x'))
	coerces(t, []string{"a"}, tags{"a"})
	coerces(t, tags{"a"}, []string{"a"})

	_, err := coercion.To[int](true)
	assert.ErrorIs(t, err, el.ErrCoercion)
	_, err = coercion.ToType(1, nil)
	assert.ErrorIs(t, err, el.ErrUsage)
}

func TestTypeOf(t *testing.T) {
	for want, v := range map[string]any{
		"null": (*int)(nil), "Byte": int8(1), "Integer": 'x', "Long": json.Number("1"), "Character": coercion.Char('x'),
		"BigInteger": big.NewInt(1), "String": new("a"), "List": []int(nil), "Map": map[int]int{}, "enum": time.May, "bean": struct{}{},
	} {
		assert.Equal(t, want, coercion.TypeOf(v))
	}
}
