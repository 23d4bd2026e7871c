package value

import (
	"strconv"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
)

// Kind is an EL type.
type Kind uint8

// The kinds. The numbers are in order, so that a range selects a family.
const (
	Null Kind = iota
	Bool
	Char
	Enum
	Byte
	Short
	Int
	Long
	Float
	Double
	BigInt
	Decimal
	String
	Time
	List
	Array
	Set
	Map
	Entry
	Lambda
	Stream
	Optional
	Iterator
	Class
	Func
	Bean
)

var kindNames = [...]string{
	Null: "null", Bool: "Boolean", Char: "Character", Enum: "enum", Byte: "Byte", Short: "Short", Int: "Integer",
	Long: "Long", Float: "Float", Double: "Double", BigInt: "BigInteger", Decimal: "BigDecimal", String: "String",
	Time: "Instant", List: "List", Array: "array", Set: "Set", Map: "Map", Entry: "Map.Entry", Lambda: "lambda",
	Stream: "Stream", Optional: "Optional", Iterator: "Iterator", Class: "class", Func: "function", Bean: "bean",
}

// String returns the name that Java or the specification gives the type.
func (k Kind) String() string { return kindNames[k] }

// IsWhole reports whether k is an enum, a Byte, a Short, an Integer or a Long.
func (k Kind) IsWhole() bool { return k >= Enum && k <= Long }

// IsFloating reports whether k is a Float or a Double.
func (k Kind) IsFloating() bool { return k == Float || k == Double }

// IsNumber reports whether k is any kind of number, or an enum.
func (k Kind) IsNumber() bool { return k >= Enum && k <= Decimal }

// IsIndexed reports whether k is a List or an array.
func (k Kind) IsIndexed() bool { return k == List || k == Array }

// IsCollection reports whether k is a List, an array or a Set.
func (k Kind) IsCollection() bool { return k >= List && k <= Set }

// Describe names a value for a message, briefly and without running the host's code.
func Describe(v Value) string {
	switch k := v.Kind(); k {
	case Null:
		return "null"
	case String:
		return "the String " + diag.Quote(v.Str())
	case Bool:
		return "the Boolean " + strconv.FormatBool(v.Bool())
	case Byte, Short, Int, Long:
		return "the " + k.String() + " " + strconv.FormatInt(v.Long(), 10)
	case Double:
		return "the Double " + string(jtext.AppendFloat(nil, v.Double(), 64))
	case Class:
		return "the class " + v.ref.(*Statics).Name
	case Array, Optional, Iterator, Time:
		return "an " + k.String()
	case Enum, Bean:
		return "a value of type " + TypeName(v.Type())
	default:
		return "a " + k.String()
	}
}
