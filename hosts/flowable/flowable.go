// Package flowable runs the expressions of Flowable's process, case and decision models, and those of Activiti's processes.
//
//	urgent, err := el.Eval("${var:gt(amount, 100)}", variables, flowable.Option(flowable.Config{}))
//
// [Option] sets the engine's grammar, functions and objects. [Condition],
// [Sentry] and [Rule] judge a result as the engine does. [InputEntry] and
// [OutputEntry] make expressions of the cells of a decision table.
package flowable

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
)

// Model is a kind of model. Each has its own functions and objects.
type Model int

// The kinds of model.
const (
	// AnyModel has the functions and objects of BPMN, CMMN and DMN together.
	AnyModel Model = iota
	// BPMN is a process.
	BPMN
	// CMMN is a case.
	CMMN
	// DMN is a decision.
	DMN
	// Activiti is a process in Activiti's namespace. Flowable runs those too, so this accepts what either engine does.
	Activiti
)

// Config is what a running engine would supply. The zero value works. Its funcs are given the evaluation's context.
type Config struct {
	// Model is the kind of model that the expressions are in.
	Model Model
	// Now is the clock, and the location of its time is the engine's zone. The default is time.Now.
	Now func() time.Time
	// User returns who is logged in, or "". The default reads the variable authenticatedUserId.
	User func(ctx context.Context) string
	// Tenant returns the current tenant, or "". The default reads the variable currentTenantId.
	Tenant func(ctx context.Context) string
	// Task returns the task that task:get asks for, or nil. Without it that function fails.
	Task func(ctx context.Context, id string) (any, error)
}

// Scope is what a Go function or method receives for execution, task, caseInstance
// or planItemInstance. It may be used until that call returns.
type Scope interface {
	// Variable returns a variable's value, or nil if there is none.
	Variable(name string) (any, error)
	// SetVariable does what setVariable does in an expression.
	SetVariable(name string, value any) error
}

// Option makes expressions compile and run as in Flowable 8.
// Make it once, and use it for any number of expressions.
func Option(config Config) el.Option {
	if config.Model < AnyModel || config.Model > Activiti {
		return func(c *settings.Of[el.FunctionMapper, el.VariableMapper]) {
			c.Fail(diag.New(diag.ErrUsage, "there is no flowable.Model %d", config.Model))
		}
	}
	in := func(models ...Model) bool { return config.Model == AnyModel || slices.Contains(models, config.Model) }
	syntax, functions := flowableSyntax, bpm.Functions{}
	names := &bpm.Names{Objects: []*bpm.Object{variableContainer}, Values: bpm.Values{
		"authenticatedUserId": bpm.Identity("authenticatedUserId", config.User),
		"currentTenantId":     bpm.Identity("currentTenantId", config.Tenant),
	}}
	if in(BPMN, CMMN, Activiti) {
		maps.Copy(functions, variableFunctions)
		functions["task:get"] = config.task
		names.Objects = append(names.Objects, task)
	}
	if in(BPMN, Activiti) {
		functions["date:format"] = formatDate
		names.Objects = append(names.Objects, execution)
	}
	if in(CMMN) {
		maps.Copy(functions, caseFunctions)
		names.Objects = append(names.Objects, caseInstance, planItemInstance)
		names.Values["planItemInstances"] = func(r bpm.Run) (any, error) { return allPlanItems(r) }
	}
	if in(DMN) {
		maps.Copy(functions, decisionFunctions(config.Now))
	}
	if config.Model == Activiti {
		syntax, functions["now"], functions["list"] = activitiSyntax, bpm.Clock(config.Now).Read, list
	}
	return bpm.Option(syntax, functions, names, slices.Concat(jsonResolvers, streamResolvers, caseResolvers)...)
}

func (c Config) task(r bpm.Run, id string) (any, error) {
	if c.Task == nil {
		return nil, diag.Hint(diag.Failed("task:get needs a running engine"), "the host supplies tasks with Config.Task")
	}
	return bpm.Consult(r, "Config.Task", func(ctx context.Context) (any, error) { return c.Task(ctx, id) })
}

func list(items ...any) ([]any, error) {
	if slices.ContainsFunc(items, func(item any) bool { return item == nil }) {
		return nil, diag.Failed("list does not take null")
	}
	return items, nil
}

// Condition judges the outcome of an evaluation as a sequence flow or an input entry does: anything
// but a Boolean is an error, even the String "true". Write flowable.Condition(expr.Eval(variables)).
func Condition(result any, err error) (bool, error) { return bpm.Boolean(result, err) }

// Sentry is [Condition] for the ifPart of a sentry, where any result but true is false.
func Sentry(result any, err error) (bool, error) {
	holds, _ := Condition(result, err)
	return holds, err
}

// Rule is [Condition] for a case's required, repetition, manual activation and completion rules.
// They also take a String, which holds if it is "true" in any case.
func Rule(result any, err error) (bool, error) {
	if v := value.Of(result); v.Kind() == value.String && err == nil {
		return strings.EqualFold(v.Str(), "true"), nil
	}
	return Condition(result, err)
}
