package bpm

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

type config = settings.Of[el.FunctionMapper, el.VariableMapper]

// Functions maps a name such as var:get to a Go func, or to [Overloads]. A func takes a [Run] if it needs one.
type Functions map[string]any

// dateGetters are those that only java.util.Date has. A time may as well stand for one of java.time's, so getYear and getMonth stay as there.
var dateGetters = Extend[time.Time](Methods{
	"getDate": time.Time.Day, "getHours": time.Time.Hour, "getMinutes": time.Time.Minute, "getSeconds": time.Time.Second,
	"getDay": func(t time.Time) int { return int(t.Weekday()) },
})

// Option returns the option of an engine that runs JUEL.
func Option(d *dialect.Dialect, functions Functions, names *Names, classes ...resolvers.Resolver) el.Option {
	var bound []settings.Function
	for _, name := range slices.Sorted(maps.Keys(functions)) {
		prefix, local, prefixed := strings.Cut(name, ":")
		if !prefixed {
			prefix, local = "", name
		}
		bound = append(bound, settings.Function{Prefix: prefix, Name: local, Callable: &function{overloadsOf(name, functions[name], 0)}})
	}
	declared := new(config)
	for _, o := range names.Objects {
		declared.Declare(o.Name, nil, o.members()...)
	}
	for _, name := range slices.Sorted(maps.Keys(names.Values)) {
		declared.Declare(name, nil)
	}
	classes = append([]resolvers.Resolver{dateGetters}, classes...)
	extensions := append(extensionsOf(classes), check.Extension{})
	resolve := el.WithResolver(append([]resolvers.Resolver{names, scopes{scopeClass}}, classes...)...)
	return func(c *config) {
		c.Version, c.Running().Dialect = el.EL22, d
		c.Functions, c.Declared = append(c.Functions, bound...), append(c.Declared, declared.Declared...)
		c.Extensions = append(c.Extensions, extensions...)
		// The engines lack JSTL's functions. A mapper that the caller chose stays.
		c.FunctionMapper.Made = true
		resolve(c)
	}
}

// extensionsOf tells the tools of the members that classes give to types.
func extensionsOf(classes []resolvers.Resolver) (all []check.Extension) {
	for _, class := range classes {
		switch class := class.(type) {
		case *Class:
			all = append(all, check.Extension{Type: class.self, Members: class.members, Whole: true})
		case extension:
			all = append(all, check.Extension{Type: class.self, Members: class.members})
		case *loan:
			methods := slices.DeleteFunc(slices.Clone(class.class.members), func(d resolvers.FeatureDescriptor) bool { return d.Type == nil || d.Type.Kind() != reflect.Func })
			for _, t := range class.types {
				all = append(all, check.Extension{Type: t, Members: methods})
			}
		}
	}
	return all
}

// Boolean returns the result of a condition, which the engines do not coerce.
func Boolean(result any, err error) (bool, error) {
	v := value.Of(result)
	if err != nil || v.Kind() == value.Bool {
		return err == nil && v.Bool(), err
	}
	err = diag.New(diag.ErrCoercion, "the condition is %s, and the engine needs a Boolean", value.Describe(v))
	if v.Kind() == value.String {
		err = diag.Hint(err, "write the whole condition inside one ${...}, and compare text with ==")
	}
	return false, err
}
