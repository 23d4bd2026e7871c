package oozie

import (
	"iter"
	"reflect"
	"regexp"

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
	text, found, err := n.site.in(native.EnvOf(c)).property(name)
	if found || err != nil {
		return jtext.Trim(text), true, err
	}
	for _, constant := range constants {
		if constant.name == name && constant.slots&n.site.slots != 0 {
			// A variable that is no text, and so no property, hides a constant all the same.
			_, hidden, err := resolvers.Variables().GetValue(c, nil, name)
			return constant.value, !hidden, err
		}
	}
	return nil, false, nil
}

func (n names) FeatureDescriptors(_ resolvers.Context, base any) iter.Seq[resolvers.FeatureDescriptor] {
	return func(yield func(resolvers.FeatureDescriptor) bool) {
		for _, c := range constants {
			d := resolvers.FeatureDescriptor{Name: c.name, DisplayName: c.name, Type: reflect.TypeOf(c.value), ResolvableAtDesignTime: true}
			if base == nil && c.slots&n.site.slots != 0 && !yield(d) {
				return
			}
		}
	}
}

// raw returns a property as it was written: a variable, or else a default.
// A variable that is null, a collection or a bean is no property, and stays what it is.
func (s *scope) raw(name string) (text string, found bool, err error) {
	v, found, err := native.ReadName(s.env, variables, value.OfString(name))
	switch {
	case err != nil:
		return "", false, err
	case found && (v.IsNull() || v.Kind() > value.String):
		return "", false, nil
	case found:
		text, err = coerce.String(s.env, v)
		return text, true, err
	}
	if text, found = s.app.host.Defaults[name]; !found {
		text, found = s.app.parameters[name]
	}
	return text, found, nil
}

var variables = resolvers.Variables().(interface{ Native() native.Resolver }).Native()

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
