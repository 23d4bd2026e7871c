// Package hostset names the hosts for the tools, which have no engine behind them:
// only a clock, a locale, and variables that were read from JSON or YAML.
package hostset

import (
	"context"
	"maps"
	"time"

	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/hosts/oozie"
	"github.com/unified-el/el/hosts/validation"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/resolvers"
)

// Name is the name of a host. The empty Name is the language as it is specified.
type Name string

// The hosts.
const (
	Camunda    Name = "camunda"
	Flowable   Name = "flowable"
	Oozie      Name = "oozie"
	Validation Name = "validation"
)

// Names returns every host.
func Names() []Name { return []Name{Camunda, Flowable, Oozie, Validation} }

// Config is a host and what it would learn from its engine. Every field may be left out.
type Config struct {
	Host Name
	// Edition replaces the host's own.
	Edition el.Version
	// Now stops the clock, and is a coordinator's nominal time. Its zone is the engine's.
	Now    time.Time
	Locale language.Tag
	// Level and Messages are those of Bean Validation.
	Level    validation.Level
	Messages resolvers.Bundle
}

// Clock returns what tells the time.
func (c Config) Clock() func() time.Time {
	if c.Now.IsZero() {
		return time.Now
	}
	return func() time.Time { return c.Now }
}

// Options returns the options for the host.
func (c Config) Options() []el.Option {
	switch c.Host {
	case Camunda:
		return c.Around(camunda.Option(camunda.Config{Now: c.Clock()}))
	case Flowable:
		return c.Around(flowable.Option(flowable.Config{Now: c.Clock()}))
	case Oozie:
		return c.Around(oozie.Option(oozie.Config{Now: c.Clock()}))
	case Validation:
		return c.Around(validation.Option(c.validation()))
	}
	return c.Around()
}

// Around is [Config.Options] for a caller that has made the host's own option, to suit a file.
func (c Config) Around(host ...el.Option) []el.Option {
	if c.Host != "" {
		host = append(host, el.WithResolver(getters{}))
	}
	if c.Locale != language.Und {
		host = append(host, el.WithLocale(c.Locale))
	}
	if c.Edition != 0 {
		host = append(host, el.WithVersion(c.Edition))
	}
	return host
}

func (c Config) validation() validation.Config {
	return validation.Config{Locale: c.Locale, Level: c.Level, Messages: c.Messages}
}

// ValidatedValue is the one variable of a validation message that is no attribute of the constraint.
const ValidatedValue = "validatedValue"

// Eval returns what the host makes of a source. For Bean Validation that is the whole message, for which the variables
// are the constraint's attributes. A term of it that fails stays as it is written, so there can be both a text and an error.
func (c Config) Eval(ctx context.Context, source string, variables map[string]any, options ...el.Option) (any, error) {
	if c.Host == Validation {
		violation := validation.Violation{Value: variables[ValidatedValue], Attributes: maps.Clone(variables)}
		delete(violation.Attributes, ValidatedValue)
		return validation.Interpolate(source, violation, c.validation(), append(c.Around(), options...)...)
	}
	expression, err := el.Compile(source, append(c.Options(), options...)...)
	if err != nil {
		return nil, err
	}
	return expression.EvalContext(ctx, variables)
}

// Bare is the option by which a source may leave out its ${ }.
func Bare(s *settings.Of[el.FunctionMapper, el.VariableMapper]) { s.Bare = true }
