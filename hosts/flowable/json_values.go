package flowable

import (
	"strconv"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

func (n node) text(r bpm.Run) (string, error) {
	switch {
	case n.value == nil:
		return n.String(), nil
	case isContainer(n.kind()):
		return "", nil
	}
	return coerce.String(r.Env, value.Of(n.value))
}

func (n node) textOr(r bpm.Run, fallback any) (any, error) {
	if n.value == nil {
		return fallback, nil
	}
	return n.text(r)
}

// A reading gives a node's value as some type, or nil if it has none.
type reading func(node, bpm.Run) (any, error)

func (n node) self(bpm.Run) (any, error) { return n.value, nil }

// number reads a Boolean or a string as a number too, and gives null if there is none.
func (n node) number(r bpm.Run) (value.Value, error) {
	switch v := value.Of(n.value); {
	case v.Kind().IsNumber():
		return v, nil
	case v.Kind() == value.Bool && v.Bool():
		return value.OfLong(1), nil
	case v.Kind() == value.Bool:
		return value.OfLong(0), nil
	case v.Kind() == value.String:
		if err := r.Step(jtext.FloatSteps(v.Str())); err != nil {
			return value.Value{}, err
		}
		if i, err := strconv.ParseInt(jtext.Trim(v.Str()), 10, 64); err == nil {
			return value.OfLong(i), nil
		}
		if f, ok := jtext.ParseFloat(v.Str(), 64); ok {
			return value.OfDouble(f), nil
		}
	}
	return value.Value{}, nil
}

func whole(bits int) reading {
	return func(n node, r bpm.Run) (any, error) {
		v, err := n.number(r)
		if v.IsNull() {
			return nil, err
		}
		return coerce.Whole(r.Env, v, bits)
	}
}

func (n node) double(r bpm.Run) (any, error) {
	v, err := n.number(r)
	if v.IsNull() {
		return nil, err
	}
	return coerce.Double(r.Env, v)
}

func (n node) boolean(bpm.Run) (any, error) {
	switch v := value.Of(n.value); {
	case v.Kind() == value.Bool:
		return v.Bool(), nil
	case v.Kind().IsWhole():
		return v.Long() != 0, nil
	case v.Kind() == value.String:
		if text := jtext.Trim(v.Str()); text == "true" || text == "false" {
			return text == "true", nil
		}
	}
	return nil, nil
}

// exactly returns a method such as intValue, which gives a default for a node of another kind.
func exactly(test func(value.Kind) bool, fallback any, read reading) any {
	return func(r bpm.Run, n node) (any, error) {
		if !test(n.kind()) {
			return fallback, nil
		}
		return read(n, r)
	}
}

// converting returns a method such as asInt, which may be given its default.
func converting[T any](zero T, read reading) bpm.Overloads {
	or := func(r bpm.Run, n node, fallback T) (any, error) {
		if v, err := read(n, r); v != nil || err != nil {
			return v, err
		}
		return fallback, nil
	}
	return bpm.Overloads{or, func(r bpm.Run, n node) (any, error) { return or(r, n, zero) }}
}
