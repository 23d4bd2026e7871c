package oozie

import (
	"strings"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
)

// function is a method of scope under its name in expressions.
type function struct {
	prefix, name string
	slots        Slots
	method       value.Callable
	signature    members.Signature
}

// table is filled by init, because the functions evaluate expressions and so refer back to it.
var table []*function

func define(slots Slots, prefix string, methods map[string]any) {
	for name, method := range methods {
		callable, err := call.New(qualified(prefix, name), method)
		if err != nil {
			panic(err)
		}
		signature := *call.SignatureOf(callable)
		signature.Params = signature.Params[1:]
		table = append(table, &function{prefix, name, slots, callable, signature})
	}
}

func qualified(prefix, name string) string { return strings.TrimPrefix(prefix+":"+name, ":") }

// boundFunction is a function at a site.
type boundFunction struct {
	*function
	site *site
}

func (f boundFunction) Accepts(count int) bool { return f.signature.Accepts(count) }

func (f boundFunction) Signature() *members.Signature { return &f.signature }

func (f boundFunction) Call(e *value.Env, args []value.Value) (value.Value, error) {
	return f.method.Call(e, append([]value.Value{value.Of(f.site.in(e))}, args...))
}

func (s *site) functions() (all []settings.Function) {
	for _, f := range table {
		if f.slots&s.slots != 0 {
			all = append(all, settings.Function{Prefix: f.prefix, Name: f.name, Callable: boundFunction{f, s}})
		}
	}
	return all
}

// elsewhere is the hint for a function that Oozie has, but not where it was called.
func elsewhere(name string) string {
	for _, f := range table {
		if qualified(f.prefix, f.name) == name {
			return "Oozie has it only in " + strings.Join(f.slots.describe(), ", and in ")
		}
	}
	return ""
}

func (s Slots) describe() (places []string) {
	for _, place := range []struct {
		slots Slots
		text  string
	}{
		{Coordinator, "a coordinator"}, {inWorkflow, "a workflow's nodes"}, {inBundle, "a bundle"},
		{inFrequency, "a coordinator's frequencies and timeout"}, {inInitialInstance, "a dataset's initial instance"},
		{inInstance, "a coordinator's instances"}, {inAction, "a coordinator's action"},
	} {
		if s&place.slots == place.slots {
			places, s = append(places, place.text), s&^place.slots
		}
	}
	return places
}
