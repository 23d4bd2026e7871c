package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
)

// A source draws a value, in the format of the cases.
type source func(r *rand.Rand) string

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

func tagged(tag, text string) string { return fmt.Sprintf(`{%q:%q}`, tag, text) }

func oneOf(sources ...source) source {
	return func(r *rand.Rand) string { return pick(r, sources)(r) }
}

func fixed(values ...string) source {
	return func(r *rand.Rand) string { return pick(r, values) }
}

func edges(tag, values string) source {
	return func(r *rand.Rand) string { return tagged(tag, pick(r, strings.Fields(values))) }
}

func between(tag string, low, high int64) source {
	return func(r *rand.Rand) string { return tagged(tag, strconv.FormatInt(low+r.Int64N(high-low+1), 10)) }
}

func fraction(tag string) source {
	return func(r *rand.Rand) string {
		return tagged(tag, strconv.FormatFloat(r.NormFloat64()*math.Pow10(r.IntN(9)-3), 'f', r.IntN(6), 64))
	}
}

func texts(values ...string) source {
	return func(r *rand.Rand) string {
		quoted, _ := json.Marshal(pick(r, values))
		return string(quoted)
	}
}

func listOf(item source) source {
	return func(r *rand.Rand) string {
		items := make([]string, r.IntN(6))
		for i := range items {
			items[i] = item(r)
		}
		return "[" + strings.Join(items, ",") + "]"
	}
}

var (
	small    = between("int64", -3, 9)
	longs    = oneOf(small, between("int64", -1e6, 1e6), edges("int64", "0 97 4294967296 9223372036854775807 -9223372036854775808 1234567890123456789"))
	integers = oneOf(between("int32", -3, 9), edges("int32", "0 1000 65536 2147483647 -2147483648"))
	doubles  = oneOf(fraction("float64"), fraction("float64"), edges("float64", "0 -0.0 1 2.5 0.1 1e7 1e-3 1e23 1e19 4.9e-324 1.7976931348623157e308 NaN Infinity -Infinity"))
	floats   = oneOf(fraction("float32"), edges("float32", "0 -0.0 1 0.1 16777216 3.4028235e38 NaN"))
	bigInts  = oneOf(between("bigint", -9, 99), edges("bigint", "0 4294967297 18446744073709551616 -9223372036854775809 123456789012345678901234567890"))
	decimals = oneOf(fraction("decimal"), edges("decimal", "0 0.00 1 1.0 7.00 2.5 -0.5 9.995 19.90 1E+3 1E-7 12345678901234567890.123456789"))
	chars    = edges("char", "97 108 65 49 32 0 233 40000")
	booleans = fixed("true", "false")
	numerals = texts("0", "1", "2", "7", "-3", "12", "+5", "010", "1.0", "2.5", "-0.0", ".5", "5.", "1E3", "1e-2", " 1", "1.5 ", "1d", "2.5f",
		"0x10", "1_000", "NaN", "Infinity", "-", "٣", "300", "9223372036854775808")
	phrases = texts("", " ", "a", "A", "b", "l", "abc", "Hello, World", "hello", "a,b,,c,", "  padded\t", "TRUE", "false", "null", "<a href='x'>&\"</a>",
		"line\nbreak\r\n", "straße", "İı", "ΟΔΟΣ", "日本語", "x😀y", "\uffff", "\u2003wide\u00a0", "${n}", "a1b22", "$1\\")
	scalars = oneOf(small, longs, integers, doubles, floats, bigInts, decimals, chars, booleans, numerals, phrases, fixed("null"))
)

// variables holds the names that the grammar uses, but for those that it leaves undefined.
var variables = map[string]source{
	"n": longs, "m": small, "index": oneOf(between("int64", 0, 3), between("int32", 0, 3)),
	"i8": oneOf(between("int8", -3, 9), edges("int8", "127 -128")), "i16": oneOf(between("int16", -3, 9), edges("int16", "32767 -32768")), "i32": integers,
	"d": doubles, "e": doubles, "f32": floats, "big": bigInts, "huge": bigInts, "price": decimals, "rate": decimals,
	"c": chars, "s": phrases, "text": phrases, "digits": numerals, "yes": fixed("true"), "flag": booleans, "nothing": fixed("null"),
	"ints": listOf(small), "words": listOf(phrases), "mixed": listOf(scalars),
	"table": func(r *rand.Rand) string {
		return fmt.Sprintf(`{"map":{"a":%s,"b":%s,"c":%s}}`, small(r), longs(r), small(r))
	},
	"record": func(r *rand.Rand) string {
		return fmt.Sprintf(`{"map":{"1":%s,"name":%s,"inner":{"map":{"a":%s}}}}`, scalars(r), phrases(r), scalars(r))
	},
}
