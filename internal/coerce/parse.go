package coerce

import (
	"encoding"
	"errors"
	"reflect"
	"slices"
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

func readsText(t reflect.Type) bool {
	return reflect.PointerTo(value.Indirect(t)).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// fromText lets a type read a string itself, as Java's property editors do.
func fromText(e *value.Env, v value.Value, t reflect.Type) (rv reflect.Value, ok bool, err error) {
	// The empty string is null to an enum, and to any other type whose editor refuses it.
	if v.Kind() != value.String || v.Str() == "" && value.KindOf(t) == value.Enum {
		return rv, false, nil
	}
	target := value.Indirect(t)
	switch value.KindOf(t) {
	case value.BigInt, value.Decimal, value.Time:
		return rv, false, nil
	}
	if !readsText(t) {
		return rv, false, nil
	}
	if err := e.Step(len(v.Str()) / 4); err != nil {
		return rv, false, err
	}
	rv = reflect.New(target)
	var refusal error
	err = e.Guard("the method UnmarshalText", func() error {
		refusal = rv.Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(v.Str()))
		return nil
	})
	if refusal != nil && v.Str() == "" {
		return rv, false, err
	}
	if refusal != nil {
		err = diag.Wrap(diag.ErrCoercion, refusal, "cannot convert %s to %s", value.Describe(v), value.TypeName(t))
	}
	if t.Kind() != reflect.Pointer {
		rv = rv.Elem()
	}
	return rv, true, err
}

// enumByName finds the value whose String method gives a name. Go cannot list
// an enum's values, so this tries those that constants usually have.
func enumByName(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	const longestName, smallValues = 256, 1024
	name := v.Str()
	if len(name) > longestName {
		return reflect.Value{}, cannot(v, value.TypeName(t))
	}
	if t == reflect.TypeFor[time.Duration]() {
		if d, ok := jtime.ParseDuration(name); ok {
			return reflect.ValueOf(d), nil
		}
	}
	if n, ok := jtext.ParseInt(name, 10, 64); ok {
		if rv := reflect.ValueOf(n).Convert(t); value.Of(rv.Interface()).Long() == n {
			return rv, nil
		}
	}
	var names []string
	for i := int64(0); i < smallValues+64; i++ {
		n := i
		switch {
		case i == smallValues:
			n = -1
		case i > smallValues:
			n = 1 << (i - smallValues - 1)
		}
		if err := e.Step(2); err != nil {
			return reflect.Value{}, err
		}
		candidate := reflect.ValueOf(n).Convert(t)
		// A String method may well panic on a number that is no constant.
		text, err := e.EnumName(value.Of(candidate.Interface()))
		if err == nil && text == name {
			return candidate, nil
		}
		if err != nil {
			const panicSteps = 20
			if err := e.Step(panicSteps); err != nil {
				return reflect.Value{}, err
			}
		}
		names = append(names, text)
	}
	return reflect.Value{}, diag.Hint(cannot(v, value.TypeName(t)), diag.Suggest(name, slices.Values(names)))
}

// CheckName returns a refusal to read a name as an enum, unless that is the text of one of its values.
func CheckName(e *value.Env, name value.Value, enum reflect.Type, refusal error) error {
	_, err := enumByName(e, name, enum)
	if failure, ok := errors.AsType[*diag.Error](err); ok && failure.Kind == diag.ErrCoercion {
		return diag.Hint(refusal, failure.Hint)
	}
	return err
}
