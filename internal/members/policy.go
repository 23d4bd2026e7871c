package members

import (
	"iter"
	"maps"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

// Visible returns the property of a name as far as the policy lets it be used, or nil.
func Visible(rules *value.Rules, t reflect.Type, name string) *Property {
	members := Of(t)
	p := members.Property(name)
	if p == nil || !rules.Restricted() {
		return p
	}
	same := func(listed string) bool {
		other := members.Property(listed)
		if other != nil && other.Getter == p.Getter && other.Field == p.Field && other.Setter == p.Setter {
			return true
		}
		return p.Getter != nil && members.Method(listed) == p.Getter
	}
	switch {
	case !listed(rules, t, same):
		return nil
	case !rules.NoCalls:
		return p
	case p.Field == nil:
		return nil
	}
	// The field may stand in for its getter, but a write must not go around a setter.
	return &Property{Name: p.Name, Field: p.Field, Setter: p.Setter}
}

// Callable returns the method of a name if the allow-lists have it, or nil.
func Callable(rules *value.Rules, t reflect.Type, name string) *Method {
	members := Of(t)
	m := members.Method(name)
	if m == nil || !listed(rules, t, func(listed string) bool { return members.Method(listed) == m }) {
		return nil
	}
	return m
}

func listed(rules *value.Rules, t reflect.Type, matches func(string) bool) bool {
	if jtime.IsEnum(t) {
		return true
	}
	for _, list := range rules.AllowLists {
		if !slices.ContainsFunc(list[value.Indirect(t)], matches) {
			return false
		}
	}
	return true
}

// PropertyNames yields the usual names of the visible properties.
func PropertyNames(rules *value.Rules, t reflect.Type) iter.Seq[string] {
	return func(yield func(string) bool) {
		for p := range Of(t).Properties() {
			if Visible(rules, t, p.Name) != nil && !yield(p.Name) {
				return
			}
		}
	}
}

// MethodNames yields the usual names of the methods that the allow-lists have.
func MethodNames(rules *value.Rules, t reflect.Type) iter.Seq[string] {
	return func(yield func(string) bool) {
		for name := range maps.Keys(Of(t).methods) {
			if Callable(rules, t, name) != nil && !yield(lowerCamel(name)) {
				return
			}
		}
	}
}

// CallsAreOff returns the error for a call that the policy refuses.
func CallsAreOff(name string) error {
	return diag.New(diag.ErrMethodNotFound, "%s cannot be called: the host has turned method calls off", diag.Quote(name))
}
