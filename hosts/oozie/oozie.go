// Package oozie evaluates the expressions of Apache Oozie's workflows, coordinators and bundles.
//
//	v, err := el.Eval("${concat(nameNode, '/in')}", properties, oozie.Option(oozie.Config{}))
//
// The variables are the job's properties. As in Oozie each is trimmed text, in
// which ${name} stands for another property, and one whose name has a dot is
// read with wf:conf, coord:conf or bundle:conf.
//
// What only a server knows comes from a [Job] and a [Cluster]. Without them a
// function that needs one fails, and says so.
package oozie

import (
	"context"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/oozie"
	"github.com/unified-el/el/internal/settings"
)

// Kind is a kind of application. Each has its own functions and constants.
type Kind int

// The kinds. The zero Kind is that of [Config.Definition], or without one all three together.
const (
	Workflow Kind = iota + 1
	Coordinator
	Bundle
)

// Config is what an Oozie server would know. Every field may be left out.
type Config struct {
	// Kind limits the functions and constants to those of one kind of application.
	Kind Kind
	// Definition is the application's XML. It gives the defaults of its
	// parameters, its name, and a coordinator's datasets and events.
	Definition string
	// Include returns the XML of a file of datasets that the Definition includes.
	Include func(path string) (string, error)
	// Dataset names the dataset of the Definition that coord:current and its kin count in.
	Dataset string

	// Now is the clock, for timestamp, coord:actualTime and coord:latest. The default is time.Now.
	Now func() time.Time
	// NominalTime is the time that a coordinator's action is for. The default is the clock's.
	NominalTime time.Time
	// UTCOffset is that of the zone in which the server reads and writes dates, in whole minutes.
	UTCOffset time.Duration

	// Job is the running job.
	Job Job
	// Cluster is where the job runs.
	Cluster Cluster
}

// Job is the state of a running workflow, or of a coordinator's action. In an expression, an empty
// name of a node is null, and so is an empty text of a [Node].
type Job interface {
	// ID is wf:id and coord:actionId.
	ID() string
	// Name is wf:name and coord:name.
	Name() string
	// Run counts the times that the job has been run again.
	Run() int
	// LastErrorNode names the action that failed last.
	LastErrorNode() string
	// Callback returns the URL at which the current action reports a status.
	Callback(status string) string
	// Node returns the zero Node for one that has not run.
	Node(name string) Node
}

// Node is what a node of a workflow has left behind.
type Node struct {
	// Transition is the node that came next, and the other two say why an action failed.
	Transition, ErrorCode, ErrorMessage string
	// These describe the action's job in the system that ran it.
	ExternalID, ExternalStatus, TrackerURI string
	// Data is the output that the action captured.
	Data map[string]string
	// Counters are Hadoop's, by group and then by name.
	Counters map[string]map[string]int64
}

// Cluster answers fs:, hcat:exists, hadoop:conf, coord:latest and coord:future.
type Cluster interface {
	// Exists reports whether there is a file, a match for a glob, or an hcat:// partition.
	Exists(ctx context.Context, uri string) (bool, error)
	// Stat describes a file, or fails with fs.ErrNotExist. The size of a directory is that of the files directly in it.
	Stat(ctx context.Context, uri string) (size, blockSize int64, isDir bool, err error)
	// Conf returns a property of the Hadoop configuration for a host, or "".
	Conf(ctx context.Context, hostPort, key string) (string, error)
}

// Option gives expressions the edition, the functions and the constants of Oozie 5.2.
func Option(c Config) el.Option {
	app, err := c.app()
	if err != nil {
		return func(s *settings.Of[el.FunctionMapper, el.VariableMapper]) { s.Fail(err) }
	}
	slots := [...]oozie.Slots{app.Slots(), Workflow: oozie.Workflow, Coordinator: oozie.Coordinator, Bundle: oozie.Bundle}
	return app.Option(slots[c.Kind], c.Dataset)
}

func (c Config) app() (*oozie.App, error) {
	host := &oozie.Host{Now: c.Now, Nominal: c.NominalTime, Offset: c.UTCOffset, Cluster: c.Cluster, Include: c.Include}
	if c.Job != nil {
		host.Job = job{c.Job}
	}
	switch {
	case c.Kind < 0 || c.Kind > Bundle:
		return nil, diag.New(diag.ErrUsage, "Oozie has no kind of application %d", c.Kind)
	case c.UTCOffset%time.Minute != 0 || c.UTCOffset.Abs() >= 24*time.Hour:
		return nil, diag.New(diag.ErrUsage, "%v is not the offset of a time zone", c.UTCOffset)
	case c.Definition == "":
		return host.Blank(), nil
	}
	app, err := host.Read(c.Definition)
	if err != nil {
		return nil, diag.Wrap(diag.ErrUsage, err, "the Definition of the Oozie application")
	}
	return app, nil
}

// job gives a Job's nodes the internal type.
type job struct{ Job }

func (j job) Node(name string) oozie.Node { return oozie.Node(j.Job.Node(name)) }
