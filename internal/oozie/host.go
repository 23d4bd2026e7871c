// Package oozie is Apache Oozie's use of the language: its functions, job
// properties, datasets and files. Package hosts/oozie is its public face, and
// the command uses it directly to evaluate and render whole files.
package oozie

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Host is what an Oozie server would know. Every field may be left out.
type Host struct {
	Now     func() time.Time
	Nominal time.Time
	// Offset is that of the server's processing zone.
	Offset  time.Duration
	Job     Job
	Cluster Cluster
	// Defaults are the properties of config-default.xml.
	Defaults map[string]string
	// Include returns the text of a file of datasets.
	Include func(path string) (string, error)
}

// Job is the state of a running job. Package hosts/oozie documents it.
type Job interface {
	ID() string
	Name() string
	Run() int
	LastErrorNode() string
	Callback(status string) string
	Node(name string) Node
}

// Node is what a workflow's node has left behind.
type Node struct {
	Transition, ErrorCode, ErrorMessage    string
	ExternalID, ExternalStatus, TrackerURI string
	Data                                   map[string]string
	Counters                               map[string]map[string]int64
}

// Cluster is the file system and the Hadoop configuration. Package hosts/oozie documents it.
type Cluster interface {
	Exists(ctx context.Context, uri string) (bool, error)
	Stat(ctx context.Context, uri string) (size, blockSize int64, isDir bool, err error)
	Conf(ctx context.Context, hostPort, key string) (string, error)
}

// ErrPending is the cause of an error that a running job, a cluster or the arrival of data would mend.
var ErrPending = errors.New("not known here")

func needs(what string) error { return fmt.Errorf("%w: it needs %s", ErrPending, what) }

// Slots is a set of the kinds of place where an expression can stand. Oozie gives each its own functions.
type Slots uint16

const (
	inName Slots = 1 << iota
	inWorkflow
	inWorkflowSLA
	inBundle
	inCoordinator // wherever a coordinator has no slot of the kinds below
	inFrequency
	inInitialInstance
	inInstance
	inAction
	inActionSLA
)

// The slots of each kind of file.
const (
	Workflow    = inName | inWorkflow | inWorkflowSLA
	Bundle      = inBundle
	Coordinator = inCoordinator | inFrequency | inInitialInstance | inInstance | inAction | inActionSLA
	Anywhere    = Workflow | Bundle | Coordinator
)

// site is all that an expression's place decides.
type site struct {
	app   *App
	slots Slots
	// dataset names the dataset of the instance functions. It is a template.
	dataset string
	// known is that dataset, if the evaluation that asked for this one has read it.
	known *dataset
	// starts says that the expression begins a range of instances.
	starts bool
	// inFile says that the result is a value in a file, which is escaped when it is written.
	inFile bool
	// outer is the evaluation that asked for this one, and that pays for its functions.
	outer *value.Env
	// noted receives the call that a frequency or an end of a range consists of, since Oozie reads more than its value.
	noted *note
}

// scope is a site during one evaluation. The functions are its methods.
type scope struct {
	*site
	env *value.Env
}

func (s *site) in(e *value.Env) *scope {
	if s.outer != nil {
		e = s.outer
	}
	return &scope{s, e}
}

// asker returns the evaluation as resolvers see it.
func (s *scope) asker() resolvers.Context {
	return s.env.Host.(interface{ Public() resolvers.Context }).Public()
}

func (s *scope) context() context.Context {
	if s.env.Context == nil {
		return context.Background()
	}
	return s.env.Context
}

var jasper = &dialect.Dialect{Name: "oozie", Rewrite: dialect.RefuseAssignment, Unbound: elsewhere}

// Oozie goes through an interface of JSP 2.0, by which no class can be reached, no method called and nothing assigned.
var chain = resolvers.ReadOnly(resolvers.Composite(
	resolvers.Variables(), noMethods{}, resolvers.Map(), resolvers.List(), resolvers.Array(), resolvers.Bean()))

type noMethods struct{ resolvers.Base }

func (noMethods) Handles(base reflect.Type) bool { return base != nil }

func (noMethods) Invoke(_ resolvers.Context, _ any, method string, _ []any) (any, bool, error) {
	err := diag.New(diag.ErrMethodNotFound, "%s cannot be called, since Oozie calls no methods", diag.Quote(method))
	return nil, true, diag.Hint(err, "a workflow has functions such as trim and replaceAll")
}

func (s site) option() el.Option {
	functions := s.functions()
	var supplied []resolvers.FeatureDescriptor
	if s.outer == nil {
		supplied = s.supplied()
	}
	others := []el.Option{el.WithVersion(el.EL30), el.WithFunctionMapper(nil), el.WithResolver(names{site: &s}), el.WithResolverChain(chain)}
	return func(c *settings.Of[el.FunctionMapper, el.VariableMapper]) {
		for _, option := range others {
			option(c)
		}
		c.Functions = append(c.Functions, functions...)
		for _, d := range supplied {
			c.Declare(d.Name, d.Type)
		}
		c.Running().Dialect = jasper
	}
}

func (h *Host) now() time.Time {
	if h.Now == nil {
		return time.Now()
	}
	return h.Now()
}

func (h *Host) nominal() time.Time {
	if h.Nominal.IsZero() {
		return h.now()
	}
	return h.Nominal
}
