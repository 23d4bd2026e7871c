// Package builtin supplies Java's everyday methods for Go's values, the
// operations on streams, the built-in classes and the JSTL functions.
//
// Each class is a table from a method's name to its overloads. Every method
// charges the evaluation for its work, and for what it builds, beforehand.
package builtin

import (
	"errors"
	"iter"
	"reflect"
	"strings"

	"github.com/unified-el/el/internal/diag"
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

// Call chooses the overload that fits best, coerces args in place, and runs it.
func (o Overloads) Call(e *env, name string, self val, args []val) (val, error) {
	best, err := o.choose(name, args)
	if err != nil {
		return val{}, err
	}
	if err := e.Step(1 + len(args)/4); err != nil {
		return val{}, err
	}
	for i := range args {
		if args[i], err = best.param(i).coerce(e, args[i]); err != nil {
			return val{}, misfit(name, err)
		}
	}
	return best.run(e, self, args)
}

// misfit is for an argument that cannot be coerced. Java then finds no method, but a function is found by its name.
func misfit(name string, err error) error {
	failure, ok := errors.AsType[*diag.Error](err)
	if !ok || failure.Kind != diag.ErrCoercion || strings.HasPrefix(name, "fn:") {
		return err
	}
	return &diag.Error{Kind: diag.ErrMethodNotFound, Message: name + " does not take that argument: " + failure.Message, Hint: failure.Hint, Cause: err}
}

func (o Overloads) choose(name string, args []val) (*overload, error) {
	var best, rival *overload
	var refused *val
	lowest := 0
candidates:
	for i := range o {
		if !o[i].accepts(len(args)) {
			continue
		}
		cost := 0
		for j := range args {
			if o[i].param(j).refuses(args[j]) {
				refused = &args[j]
				continue candidates
			} else if len(o) > 1 {
				cost += o[i].param(j).cost(args[j])
			}
		}
		if best == nil || cost < lowest {
			best, rival, lowest = &o[i], nil, cost
		} else if cost == lowest {
			rival = &o[i]
		}
	}
	switch {
	case best == nil && refused != nil:
		return nil, diag.New(diag.ErrMethodNotFound, "%s does not take %s there", name, value.Describe(*refused))
	case best == nil:
		return nil, diag.New(diag.ErrMethodNotFound, "%s does not take %s", name, diag.Count(len(args), "argument"))
	}
	for j := 0; j < len(args) && rival != nil; j++ {
		if args[j].IsNull() && best.param(j) != rival.param(j) {
			return nil, diag.New(diag.ErrMethodNotFound, "%s has several forms, and a null argument does not say which is meant", name)
		}
	}
	return best, nil
}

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
