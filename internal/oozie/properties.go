package oozie

import (
	"iter"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// names resolves the job's properties, and then the constants.
type names struct {
	resolvers.Base
	site *site
}

func (names) Handles(base reflect.Type) bool { return base == nil }

func (n names) GetValue(c resolvers.Context, base, property any) (any, bool, error) {
	name, ok := property.(string)
	if base != nil || !ok {
		return nil, false, nil
	}
	s := n.site.in(native.EnvOf(c))
	if v, err := s.conf(name); v != nil || err != nil {
		return v, true, err
	}
	if _, found, err := variables.GetValue(s.asker(), nil, name); found || err != nil {
		return nil, false, err
	}
	for _, constant := range constants {
		if constant.name == name && constant.slots&s.slots != 0 {
			return constant.value, true, nil
		}
	}
	err := s.dotted(name)
	return nil, err != nil, err
}

// dotted explains why ${a.b} does not read the property a.b, if there is such a property.
func (s *scope) dotted(name string) error {
	if s.env.Rules.UnknownIsNull {
		return nil
	}
	prefix := "coord"
	if s.slots&inWorkflow != 0 {
		prefix = "wf"
	} else if s.slots == inBundle {
		prefix = "bundle"
	}
	for d := range variables.FeatureDescriptors(s.asker(), nil) {
		if strings.HasPrefix(d.Name, name+".") {
			err := diag.New(diag.ErrPropertyNotFound, "there is no variable %s", diag.Quote(name))
			return diag.Hint(err, "a property with a dot in its name is read as "+prefix+":conf('"+d.Name+"')")
		}
	}
	return nil
}

func (n names) FeatureDescriptors(_ resolvers.Context, base any) iter.Seq[resolvers.FeatureDescriptor] {
	if base != nil {
		return nil
	}
	return slices.Values(n.site.supplied())
}

// supplied describes the names that are there whatever the job's properties.
func (s *site) supplied() (all []resolvers.FeatureDescriptor) {
	add := func(name string, v any) {
		all = append(all, resolvers.FeatureDescriptor{Name: name, DisplayName: name, Type: reflect.TypeOf(v), ResolvableAtDesignTime: true})
	}
	for _, constant := range constants {
		if constant.slots&s.slots != 0 {
			add(constant.name, constant.value)
		}
	}
	for _, defaults := range []map[string]string{s.app.host.Defaults, s.app.parameters} {
		for _, name := range slices.Sorted(maps.Keys(defaults)) {
			add(name, "")
		}
	}
	return all
}

// raw returns a property as it was written: a variable, or else a default.
// A variable that is null, a collection or a bean is no property, and stays what it is.
func (s *scope) raw(name string) (text string, found bool, err error) {
	x, found, err := variables.GetValue(s.asker(), nil, name)
	switch v := value.Of(x); {
	case err != nil:
		return "", false, err
	case found && (v.IsNull() || v.Kind() > value.String):
		return "", false, nil
	case found:
		text, err = coerce.String(s.env, v)
		return jtext.Trim(text), true, err
	}
	if text, found = s.app.host.Defaults[name]; !found {
		text, found = s.app.parameters[name]
	}
	return text, found, nil
}

var variables = resolvers.Variables()

var reference = regexp.MustCompile(`\$\{[^}$ ]+\}`)

// property returns a property with each ${name} in it replaced, as far as the first name that is unknown.
func (s *scope) property(name string) (text string, found bool, err error) {
	const mostReplacements = 19
	text, found, err = s.raw(name)
	for count := 0; found && err == nil; count++ {
		if err := s.env.Scan(4 * len(text)); err != nil {
			return "", false, err
		}
		at := reference.FindStringIndex(text)
		if at == nil {
			break
		}
		inner, known, err := s.raw(text[at[0]+len("${") : at[1]-len("}")])
		switch {
		case !known || err != nil:
			return text, true, err
		case count == mostReplacements:
			err := diag.Failed("the property %s needs more than %d substitutions", diag.Quote(name), mostReplacements)
			return "", false, diag.Hint(err, "does it refer to itself?")
		}
		if err := s.env.Alloc(len(text) + len(inner)); err != nil {
			return "", false, err
		}
		text = text[:at[0]] + inner + text[at[1]:]
	}
	return text, found, err
}

// conf is null for an unknown property.
func (s *scope) conf(name string) (any, error) {
	text, found, err := s.property(name)
	if !found {
		return nil, err
	}
	return jtext.Trim(text), err
}

// required returns a property that every submitted job has.
func (s *scope) required(name string) (any, error) {
	v, err := s.conf(name)
	if v == nil && err == nil {
		err = needs("the property " + name)
	}
	return v, err
}

func (s *scope) user() (any, error) { return s.required("user.name") }

func (s *scope) appPath() (any, error) { return s.required("oozie.wf.application.path") }

func (s *scope) group() (any, error) {
	if v, err := s.conf("oozie.job.acl"); v != nil || err != nil {
		return v, err
	}
	return s.conf("group.name")
}
