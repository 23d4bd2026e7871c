package builtin

import (
	"cmp"
	"math"
	"math/bits"
	"strconv"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jformat"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// Classes are the built-in classes by name.
var Classes = map[string]*value.Statics{
	"Math":    class("Math", fields{"E": value.OfDouble(math.E), "PI": value.OfDouble(math.Pi), "TAU": value.OfDouble(2 * math.Pi)}, mathMethods),
	"Integer": wholeClass("Integer", "parseInt", anInt, 32),
	"Long":    wholeClass("Long", "parseLong", aLong, 64),
	"Double":  class("Double", doubleFields, doubleStatics),
	"Boolean": class("Boolean", fields{"TRUE": value.OfBool(true), "FALSE": value.OfBool(false)}, booleanStatics),
	"String":  class("String", nil, stringStatics),
}

type fields = map[string]val

// constructor is the name under which a class's table holds its constructors.
const constructor = ""

func class(name string, constants fields, methods table) *value.Statics {
	callables := functions(name+".", methods)
	if overloads, ok := methods[constructor]; ok {
		callables[constructor] = &function{name, overloads}
	}
	return &value.Statics{Name: name, Fields: constants, Methods: callables}
}

// wholeClass makes Integer or Long, which differ only in width.
func wholeClass(name, parser string, p param, width int) *value.Statics {
	parse := func(e *env, _ val, args []val) (val, error) { return parseWhole(e, args, width) }
	mask := uint64(math.MaxUint64) >> (64 - width)
	unsigned := func(radix int) Overloads {
		return method(value.String, func(e *env, _ val, args []val) (val, error) {
			return text(strconv.FormatUint(uint64(args[0].Long())&mask, radix), e.Alloc(width))
		}, p)
	}
	signed := func(e *env, _ val, args []val) (val, error) {
		s := strconv.FormatInt(args[0].Long(), radixOf(args[1:]))
		return text(s, e.Alloc(len(s)))
	}
	measure := func(of func(int64) int) Overloads {
		return method(value.Long, func(_ *env, _ val, args []val) (val, error) { return value.OfInt(of(args[0].Long())), nil }, p)
	}
	most := int64(mask >> 1)
	return class(name, fields{
		"MAX_VALUE": value.OfLong(most), "MIN_VALUE": value.OfLong(-most - 1), "SIZE": value.OfInt(width), "BYTES": value.OfInt(width / 8),
	}, table{
		constructor:      method(value.Long, firstArgument, p).or(value.Long, parse, aString),
		"valueOf":        method(value.Long, firstArgument, p).or(value.Long, parse, aString).or(value.Long, parse, aString, anInt),
		parser:           method(value.Long, parse, aString).or(value.Long, parse, aString, anInt),
		"toString":       method(value.String, signed, p).or(value.String, signed, p, anInt),
		"toBinaryString": unsigned(2),
		"toOctalString":  unsigned(8),
		"toHexString":    unsigned(16),
		"compare":        ofWholes(p, func(x, y int64) int64 { return int64(cmp.Compare(x, y)) }),
		"max":            ofWholes(p, largest[int64]),
		"min":            ofWholes(p, smallest[int64]),
		"sum":            ofWholes(p, func(x, y int64) int64 { return added(x, y) << (64 - width) >> (64 - width) }),
		"signum":         measure(func(n int64) int { return cmp.Compare(n, 0) }),
		"bitCount":       measure(func(n int64) int { return bits.OnesCount64(uint64(n) & mask) }),
	})
}

// parseWhole takes a string and perhaps a radix.
func parseWhole(e *env, args []val, width int) (val, error) {
	radix := 10
	if len(args) > 1 {
		radix = int(args[1].Long())
	}
	if err := e.Step(len(args[0].Str())); err != nil {
		return val{}, err
	}
	n, ok := jtext.ParseInt(args[0].Str(), radix, width)
	if !ok {
		return val{}, diag.Failed("%s is not a whole number of %d bits in base %d", diag.Quote(args[0].Str()), width, radix)
	}
	return value.OfLong(n), nil
}

var doubleFields = fields{
	"MAX_VALUE":         value.OfDouble(math.MaxFloat64),
	"MIN_VALUE":         value.OfDouble(math.SmallestNonzeroFloat64),
	"MIN_NORMAL":        value.OfDouble(0x1p-1022),
	"POSITIVE_INFINITY": value.OfDouble(math.Inf(1)),
	"NEGATIVE_INFINITY": value.OfDouble(math.Inf(-1)),
	"NaN":               value.OfDouble(math.NaN()),
	"SIZE":              value.OfInt(64),
	"BYTES":             value.OfInt(8),
}

var doubleStatics = table{
	constructor:   method(value.Double, firstArgument, aDouble).or(value.Double, parseDouble, aString),
	"valueOf":     method(value.Double, firstArgument, aDouble).or(value.Double, parseDouble, aString),
	"parseDouble": method(value.Double, parseDouble, aString),
	"toString":    method(value.String, argumentAsText, aDouble),
	"isNaN":       testingDouble(math.IsNaN),
	"isInfinite":  testingDouble(func(x float64) bool { return math.IsInf(x, 0) }),
	"isFinite":    testingDouble(func(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }),
	"max":         ofDoubles(largest[float64]),
	"min":         ofDoubles(smallest[float64]),
	"sum":         ofDoubles(added[float64]),
	"compare": method(value.Long, func(_ *env, _ val, args []val) (val, error) {
		return value.OfInt(compareDoubles(args[0].Double(), args[1].Double())), nil
	}, aDouble, aDouble),
}

func parseDouble(e *env, _ val, args []val) (val, error) {
	if err := e.Step(jtext.FloatSteps(args[0].Str())); err != nil {
		return val{}, err
	}
	f, ok := jtext.ParseFloat(args[0].Str(), 64)
	if !ok {
		return val{}, diag.Failed("%s is not a number", diag.Quote(args[0].Str()))
	}
	return value.OfDouble(f), nil
}

func testingDouble(test func(float64) bool) Overloads {
	return method(value.Bool, func(_ *env, _ val, args []val) (val, error) { return value.OfBool(test(args[0].Double())), nil }, aDouble)
}

// booleanStatics list the overload for Strings first, because anything coerces to a String and few things to a Boolean.
var booleanStatics = table{
	constructor:    method(value.Bool, parseBoolean, aString).or(value.Bool, firstArgument, aBoolean),
	"valueOf":      method(value.Bool, parseBoolean, aString).or(value.Bool, firstArgument, aBoolean),
	"parseBoolean": method(value.Bool, parseBoolean, aString),
	"toString":     method(value.String, argumentAsText, aBoolean),
	"logicalAnd":   ofBooleans(func(a, b bool) bool { return a && b }),
	"logicalOr":    ofBooleans(func(a, b bool) bool { return a || b }),
	"logicalXor":   ofBooleans(func(a, b bool) bool { return a != b }),
	"compare": method(value.Long, func(_ *env, _ val, args []val) (val, error) {
		return value.OfInt(compareBooleans(args[0].Bool(), args[1].Bool())), nil
	}, aBoolean, aBoolean),
}

func parseBoolean(e *env, _ val, args []val) (val, error) { return boolean(coerce.Bool(e, args[0])) }

func ofBooleans(op func(a, b bool) bool) Overloads {
	return method(value.Bool, func(_ *env, _ val, args []val) (val, error) {
		return value.OfBool(op(args[0].Bool(), args[1].Bool())), nil
	}, aBoolean, aBoolean)
}

var stringStatics = table{
	constructor: method(value.String, firstArgument, aString).
		or(value.String, func(*env, val, []val) (val, error) { return value.OfString(""), nil }),
	"valueOf": method(value.String, argumentAsText, anObject),
	"format": method(value.String, func(e *env, _ val, args []val) (val, error) {
		return text(jformat.Format(e, args[0].Str(), args[1:]))
	}, aString, anObject).andMore(),
	"join": method(value.String, func(e *env, _ val, args []val) (val, error) {
		return joinCollection(e, args[0].Str(), args[1], coerce.AppendText)
	}, aSequence, aCollection).or(value.String, joinArguments, aSequence, anObject).andMore(),
}

func argumentAsText(e *env, _ val, args []val) (val, error) { return textOf(e, args[0]) }

func joinArguments(e *env, _ val, args []val) (val, error) {
	list, err := e.NewList(len(args) - 1)
	for i := 1; i < len(args) && err == nil; i++ {
		err = e.Append(list, args[i])
	}
	if err != nil {
		return val{}, err
	}
	return joinCollection(e, args[0].Str(), list, coerce.AppendText)
}
