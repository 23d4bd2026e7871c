// Package camunda runs the expressions of Camunda 7's process, case and decision models.
//
//	due, err := el.Eval("${dateTime().plusDays(2).toDate()}", variables, camunda.Option(camunda.Config{}))
//
// [Option] sets the engine's grammar, functions and objects. [Condition] and
// [EventCondition] judge a result as the engine does.
package camunda

import (
	"context"
	"slices"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/hosts/internal/joda"
	"github.com/unified-el/el/hosts/internal/spin"
	"github.com/unified-el/el/internal/diag"
)

// Config is what a running engine would supply. The zero value works.
type Config struct {
	// Now is the clock, and the location of its time is the engine's zone. The default is time.Now.
	Now func() time.Time
	// User returns who is logged in, with "" for nobody. It is given the evaluation's context.
	// The default reads the variables authenticatedUserId and authenticatedGroupIds.
	User func(ctx context.Context) (id string, groups []string)
}

// Scope is what a Go function or method receives for execution or task. It may be used until that call returns.
type Scope interface {
	// Variable returns a variable's value, or nil if there is none.
	Variable(name string) (any, error)
	// SetVariable does what setVariable does in an expression.
	SetVariable(name string, value any) error
}

// Option makes expressions compile and run as in Camunda 7 with the Spin plug-in.
// Make it once, and use it for any number of expressions.
func Option(config Config) el.Option {
	clock := bpm.Clock(config.Now)
	var id func(context.Context) string
	groups := func(r bpm.Run) (any, error) { return r.Given("authenticatedGroupIds") }
	if config.User != nil {
		id = func(ctx context.Context) string { id, _ := config.User(ctx); return id }
		groups = func(r bpm.Run) (any, error) {
			return bpm.Consult(r, "Config.User", func(ctx context.Context) (any, error) {
				if id, groups := config.User(ctx); id != "" || groups != nil {
					return slices.Clone(groups), nil
				}
				return nil, nil
			})
		}
	}
	user := bpm.Identity("authenticatedUserId", id)
	return bpm.Option(juel, bpm.Functions{
		"now":               clock.Read,
		"dateTime":          func(r bpm.Run) (joda.DateTime, error) { return joda.Now(r, clock) },
		"currentUser":       user,
		"currentUserGroups": groups,
		"S":                 spin.S,
		"JSON":              spin.JSON,
		"XML":               spin.XML,
	}, &bpm.Names{Objects: objects, Values: bpm.Values{"authenticatedUserId": user}}, slices.Concat(joda.Classes(), spin.Classes())...)
}

// Condition judges the outcome of an evaluation as a sequence flow, a rule of a case or an input entry does:
// anything but a Boolean is an error, even the String "true". Write camunda.Condition(expr.Eval(variables)).
func Condition(result any, err error) (bool, error) { return bpm.Boolean(result, err) }

// EventCondition is [Condition] for a conditional event, which does not hold while a variable or a property is missing.
func EventCondition(result any, err error) (bool, error) {
	if diag.Is(err, el.ErrPropertyNotFound) {
		return false, nil
	}
	return Condition(result, err)
}
