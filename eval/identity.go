package eval

import (
	"fmt"
	"hash/fnv"
	"reflect"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/value"
)

// Equal reports whether two expressions have the same parsed form and call the
// same functions, whatever their spacing, their spelling of operators and their
// prefixes. Two that wrap objects are equal if the objects are deeply equal.
func (x *Expression) Equal(other *Expression) bool {
	switch {
	case x == other || x.check() != nil || other.check() != nil:
		return x == other
	case x.wraps || other.wraps:
		return x.wraps == other.wraps && reflect.DeepEqual(x.object, other.object)
	}
	return x.equal(&other.compiled)
}

// Hash is the same for expressions that are Equal. It may change between releases.
func (x *Expression) Hash() uint64 {
	switch {
	case x.check() != nil:
		return 0
	case x.wraps:
		return value.HashOfObject(x.object)
	}
	return x.hash()
}

// Equal reports whether two method expressions have the same parsed form and call the same functions.
func (m *MethodExpression) Equal(other *MethodExpression) bool {
	if m.check() != nil || other.check() != nil {
		return m == other
	}
	return m.equal(&other.compiled)
}

// Hash is the same for method expressions that are Equal. It may change between releases.
func (m *MethodExpression) Hash() uint64 {
	if m.check() != nil {
		return 0
	}
	return m.hash()
}

func (x *compiled) equal(other *compiled) bool {
	form, functions := x.form()
	otherForm, otherFunctions := other.form()
	return slices.Equal(form, otherForm) && slices.EqualFunc(functions, otherFunctions, call.Same)
}

func (x *compiled) hash() uint64 {
	form, _ := x.form()
	h := fnv.New64a()
	h.Write(form)
	return h.Sum64()
}

// form returns the tree in prefix notation, and the bound functions in the order of their calls.
func (x *compiled) form() (form []byte, functions []value.Callable) {
	bound := map[functionName]value.Callable{}
	for i, name := range x.program.functions {
		bound[name] = x.bound.functions[i]
	}
	ast.Walk(x.program.tree, func(n ast.Node) bool {
		form = fmt.Appendf(form, "%T ", n)
		if f, ok := n.(*ast.Function); ok && bound[functionName{f.Prefix, f.Name}] != nil {
			functions = append(functions, bound[functionName{f.Prefix, f.Name}])
			form = fmt.Appendln(form, len(f.Args))
		} else {
			form = fmt.Appendf(form, "%q\n", astutil.Detail(n))
		}
		return true
	})
	return form, functions
}
