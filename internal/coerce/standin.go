package coerce

import (
	"cmp"
	"encoding"
	"math"
	"reflect"
	"strconv"
	"time"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// This file is the way back: from an EL value to a type of the host's that stands for it.

var (
	decimalType = reflect.TypeFor[*decimal.Big]()
	timeType    = reflect.TypeFor[time.Time]()
)

// standsForNull reports whether the zero value of a type does.
func standsForNull(e *value.Env, t reflect.Type) bool {
	if e.Rules.StandIn(t).Nullable {
		return true
	}
	zero, err := e.Plain(value.Of(reflect.Zero(t).Interface()))
	return err == nil && zero.IsNull()
}

// toStandIn makes a new value of a type that has a stand-in, from one that is not null.
func toStandIn(e *value.Env, v value.Value, t reflect.Type, s *value.StandIn) (reflect.Value, error) {
	if s.Document {
		return toDocument(e, v, t)
	}
	// A type may hold itself.
	if err := e.Enter(2 * value.DataFrames); err != nil {
		return reflect.Value{}, err
	}
	defer e.Leave(2 * value.DataFrames)
	stands := e.Rules.StandsFor(t)
	if v.Kind() == value.String {
		if v.Str() == "" && (s.Nullable || t.Kind() == reflect.Pointer) && stands != nil && value.KindOf(stands) != value.String {
			return reflect.Zero(t), nil
		}
		// A number must pass the limit on digits first, and may not be rounded.
		if _, _, isNumber := bigdec.Split(v.Str()); !isNumber || stands != decimalType {
			if rv, ok, err := fromText(e, v, t); ok && (err == nil || stands == nil) {
				if err == nil && isNumber {
					err = checkNumber(e, v, value.Of(rv.Interface()), t)
				}
				return rv, err
			}
		}
	}
	target, wanted := value.Indirect(t), v
	var failure error
	if s.Type != nil {
		from, err := exactly(e, v, s.Type)
		switch pointer := reflect.New(target); {
		case diag.Is(err, diag.ErrCoercion) && (stands == decimalType && v.Kind().IsFloating() || stands == timeType && v.Kind() == value.String):
			// Some decimals can hold a NaN or an infinity, and some times can read a mere date.
			failure = err
		case err != nil:
			return reflect.Value{}, err
		case s.Build != nil && s.Build(pointer.Elem(), from):
			return pointerOrValue(pointer, t, nil)
		case s.Build != nil:
			return reflect.Value{}, doesNotFit(v, t)
		default:
			if wanted, err = e.Plain(value.Of(from.Interface())); err != nil {
				return reflect.Value{}, err
			}
		}
	}
	for _, way := range [...]func(*value.Env, value.Value, reflect.Value) (bool, error){byUnmarshalText, byScan, byConversion} {
		pointer := reflect.New(target)
		tried, err := way(e, wanted, pointer)
		if tried && err == nil {
			// The host's code may round, or count in another unit.
			if err = check(e, wanted, value.Of(pointer.Interface()), t); err == nil {
				return pointerOrValue(pointer, t, nil)
			}
		}
		if err != nil && !diag.Is(err, diag.ErrCoercion) {
			return reflect.Value{}, err
		}
		failure = cmp.Or(failure, err)
	}
	return reflect.Value{}, cmp.Or(failure, diag.Hint(cannot(v, value.TypeName(t)), "give the type a method UnmarshalText or Scan"))
}

func doesNotFit(v value.Value, t reflect.Type) error {
	return diag.New(diag.ErrCoercion, "%s does not fit %s", value.Describe(v), value.TypeName(t))
}

// exactly is the standard coercion, but refuses to wrap or cut a number, and takes a Double as it is written.
func exactly(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	if t == decimalType {
		d, err := asWritten(e, v)
		return reflect.ValueOf(d), err
	}
	rv, err := standard(e, v, t)
	if err != nil || !v.Kind().IsNumber() {
		return rv, err
	}
	switch made := value.Of(rv.Interface()); {
	case made.Kind().IsWhole() || made.Kind() == value.BigInt:
		err = check(e, v, made, t)
	case made.Kind().IsFloating() && math.IsInf(made.Double(), 0) && !(v.Kind().IsFloating() && math.IsInf(v.Double(), 0)):
		err = doesNotFit(v, t)
	}
	return rv, err
}

func asWritten(e *value.Env, v value.Value) (*decimal.Big, error) {
	switch kind := v.Kind(); {
	case kind.IsWhole():
		return bigdec.Small(v.Long(), 0), nil
	case kind == value.Float:
		v = value.OfString(strconv.FormatFloat(v.Double(), 'f', -1, 32))
	case kind == value.Double:
		v = value.OfString(strconv.FormatFloat(v.Double(), 'f', -1, 64))
	}
	return toDecimal(e, v)
}

// check returns an error unless what was made stands for what was wanted. A decimal's scale is the type's affair.
func check(e *value.Env, wanted, made value.Value, t reflect.Type) error {
	made, err := e.Plain(made)
	if err != nil {
		return err
	}
	same, err := e.Equal(wanted, made)
	if !same && err == nil && made.Kind().IsNumber() {
		x, notNumber := asWritten(e, wanted)
		y, notFinite := asWritten(e, made)
		same = notNumber == nil && notFinite == nil && x.Cmp(y) == 0
	}
	if !same && err == nil && wanted.Kind() == value.String && made.Kind() == value.Time {
		same, _, err = e.EqualsText(made, wanted.Str())
	}
	if !same && err == nil && wanted.Kind() == value.String && made.Kind() == value.String {
		// A type may put text into its own form, as a UUID does with its case.
		return nil
	}
	if !same && err == nil {
		return doesNotFit(wanted, t)
	}
	return err
}

// checkNumber is check for the text of a number, which a type that stands for no number may read in its own way.
func checkNumber(e *value.Env, text, made value.Value, t reflect.Type) error {
	made, err := e.Plain(made)
	if err != nil || made.Kind() <= value.Enum || made.Kind() > value.Decimal {
		return err
	}
	return check(e, text, made, t)
}

// portable returns the text of a scalar in the form that Go's libraries read.
func portable(e *value.Env, v value.Value) (string, error) {
	switch kind := v.Kind(); {
	case kind == value.Time:
		return v.Time().Format(time.RFC3339Nano), nil
	case kind == value.Decimal || kind.IsFloating() && !math.IsNaN(v.Double()) && !math.IsInf(v.Double(), 0):
		d, err := asWritten(e, v)
		if err != nil {
			return "", err
		}
		return bigdec.Plain(d), nil
	}
	return PlainString(e, v)
}

// offer runs a method by which a type reads a value.
func offer(e *value.Env, v value.Value, pointer reflect.Value, method string, read func() error) error {
	var refusal error
	err := e.Guard("the method "+method, func() error { refusal = read(); return nil })
	if refusal != nil {
		return diag.Wrap(diag.ErrCoercion, refusal, "cannot convert %s to %s", value.Describe(v), value.TypeName(pointer.Type().Elem()))
	}
	return err
}

func byUnmarshalText(e *value.Env, v value.Value, pointer reflect.Value) (tried bool, err error) {
	into, ok := reflect.TypeAssert[encoding.TextUnmarshaler](pointer)
	if !ok || v.Kind() > value.Time {
		return false, nil
	}
	text, err := portable(e, v)
	if err != nil {
		return true, err
	}
	return true, offer(e, v, pointer, "UnmarshalText", func() error { return into.UnmarshalText([]byte(text)) })
}

// byScan gives what a database's driver would, where there is such a thing.
func byScan(e *value.Env, v value.Value, pointer reflect.Value) (tried bool, err error) {
	into, ok := reflect.TypeAssert[interface{ Scan(any) error }](pointer)
	if !ok {
		return false, nil
	}
	var x any
	switch kind := v.Kind(); {
	case kind.IsWhole():
		x = v.Long()
	case kind == value.Bool:
		x = v.Bool()
	case kind.IsFloating() && e.Rules.StandsFor(pointer.Type()) != decimalType:
		x = v.Double()
	case kind <= value.String, kind == value.Array && e.Rules.IsSpelled(v):
		x, err = portable(e, v)
	default:
		x, err = e.Export(v)
	}
	if err != nil {
		return true, err
	}
	return true, offer(e, v, pointer, "Scan", func() error { return into.Scan(x) })
}

// byConversion is for a named number, string or collection.
func byConversion(e *value.Env, v value.Value, pointer reflect.Value) (tried bool, err error) {
	t := pointer.Type().Elem()
	if t.Kind() == reflect.Struct {
		return false, nil
	}
	rv, err := byKind(e, v, t)
	if err == nil {
		pointer.Elem().Set(rv)
	}
	return true, err
}
