// Package builtin supplies Java's everyday methods for Go's values, the
// operations on streams, the built-in classes and the JSTL functions.
//
// Each class is a table from a method's name to its overloads. Every method
// charges the evaluation for its work, and for what it builds, beforehand.
package builtin

import (
	"iter"
	"reflect"
	"time"

	"github.com/unified-el/el/internal/value"
)

type (
	env = value.Env
	val = value.Value
)

// table holds the methods of a class by name.
type table map[string]Overloads

// Overloads are the methods of one name. Among equally good ones the first is chosen.
type Overloads []overload

type overload struct {
	params []param
	// variadic says that the last parameter is repeated, perhaps no times.
	variadic bool
	// returns is the kind of the result, or Null if that varies.
	returns value.Kind
	run     body
	// prepare, if it is not nil, returns a faster body for arguments that are always the same.
	prepare func(args []val) body
	// quick may be nil. See value.CallLink.
	quick func(self, arg val) (val, bool)
}

// body is given arguments that are coerced already. For a function, self is null.
type body func(e *env, self val, args []val) (val, error)

// method returns the overloads of a name that has only one.
func method(returns value.Kind, run body, params ...param) Overloads {
	return Overloads{{params: params, returns: returns, run: run}}
}

// or adds an overload.
func (o Overloads) or(returns value.Kind, run body, params ...param) Overloads {
	return append(o, method(returns, run, params...)...)
}

// andMore makes the last parameter of the last overload variadic.
func (o Overloads) andMore() Overloads {
	o[len(o)-1].variadic = true
	return o
}

// preparedBy gives the last overload a faster body for literal arguments.
func (o Overloads) preparedBy(prepare func(args []val) body) Overloads {
	o[len(o)-1].prepare = prepare
	return o
}

// varies is the kind of a result that depends on the arguments, or that may be null.
const varies = value.Null

// classes lists the tables of each kind, the most specific first.
var classes = [value.Bean + 1][]table{
	value.Bool:     {booleanMethods},
	value.Char:     {characterMethods},
	value.Enum:     {enumMethods, numberMethods},
	value.Byte:     {numberMethods},
	value.Short:    {numberMethods},
	value.Int:      {numberMethods},
	value.Long:     {numberMethods},
	value.Float:    {floatingMethods, numberMethods},
	value.Double:   {floatingMethods, numberMethods},
	value.BigInt:   {bigIntegerMethods, numberMethods},
	value.Decimal:  {bigDecimalMethods, numberMethods},
	value.String:   {stringMethods},
	value.Time:     {timeMethods},
	value.List:     {listMethods, collectionMethods, iterableMethods},
	value.Array:    {listMethods, collectionMethods, iterableMethods},
	value.Set:      {setMethods, collectionMethods, iterableMethods},
	value.Map:      {mapMethods},
	value.Entry:    {entryMethods},
	value.Stream:   {streamMethods, terminalMethods},
	value.Optional: {optionalMethods},
	value.Iterator: {iteratorMethods},
}

// tablesOf takes the Go type lazily, because few kinds need it.
func tablesOf(kind value.Kind, goType func() reflect.Type) []table {
	switch {
	case kind == value.Map && value.IsSetLike(goType()):
		return []table{setLikeMethods, mapMethods}
	case kind == value.Enum && goType() == reflect.TypeFor[time.Duration]():
		return []table{durationMethods, enumMethods, numberMethods}
	case kind >= value.Func && value.IsIterable(goType()):
		return []table{iterableMethods}
	}
	return classes[kind]
}

// Find returns the methods of a name for a value of some kind and Go type, or nil.
func Find(kind value.Kind, goType func() reflect.Type, name string) Overloads {
	for _, t := range tablesOf(kind, goType) {
		if found, ok := t[name]; ok {
			return found
		}
	}
	return objectMethods[name]
}

// Names yields the names for which Find has methods.
func Names(kind value.Kind, goType func() reflect.Type) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, t := range append([]table{objectMethods}, tablesOf(kind, goType)...) {
			for name := range t {
				if !yield(name) {
					return
				}
			}
		}
	}
}

// Getter returns the method that gives a property, or nil.
func Getter(kind value.Kind, property string) Overloads {
	for _, t := range classes[kind] {
		if found, ok := t[getters[property]]; ok {
			return found
		}
	}
	return nil
}

// Accepts reports whether any overload takes so many arguments.
func (o Overloads) Accepts(count int) bool {
	for i := range o {
		if o[i].accepts(count) {
			return true
		}
	}
	return false
}

// Returns gives the kind of the result of a call with so many arguments, or Null if that varies.
func (o Overloads) Returns(count int) value.Kind {
	kind, first := varies, true
	for i := range o {
		if o[i].accepts(count) {
			if !first && kind != o[i].returns {
				return varies
			}
			kind, first = o[i].returns, false
		}
	}
	return kind
}

func (o *overload) accepts(count int) bool {
	return count == len(o.params) || o.variadic && count >= len(o.params)-1
}

func (o *overload) param(i int) param { return o.params[min(i, len(o.params)-1)] }

// function is a static method, a constructor or a JSTL function.
type function struct {
	name      string
	overloads Overloads
}

func (f *function) Accepts(count int) bool { return f.overloads.Accepts(count) }

func (f *function) Call(e *env, args []val) (val, error) {
	return f.overloads.Call(e, f.name, val{}, args)
}

// functions makes the methods of a table callable on their own. The prefix is for messages.
func functions(prefix string, methods table) map[string]value.Callable {
	callables := make(map[string]value.Callable, len(methods))
	for name, overloads := range methods {
		callables[name] = &function{prefix + name, overloads}
	}
	return callables
}

// Returns gives the kind of the result of a built-in function, or Null if that is not known.
func Returns(c value.Callable, count int) value.Kind {
	if f, ok := c.(*function); ok {
		return f.overloads.Returns(count)
	}
	return varies
}
