package check

import (
	"sync"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/hosts/oozie"
	"github.com/unified-el/el/hosts/validation"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/visitor"
)

type config = settings.Of[el.FunctionMapper, el.VariableMapper]

// host is what the checks need of a host. For an engine, all of it comes from the option of its package.
type host struct {
	// title names an engine in messages. It is empty if the functions are not the host's own.
	title     string
	options   []el.Option
	syntax    visitor.Options
	functions map[string]value.Callable
	// members has each top-level object, and what is known of its members.
	members map[string][]string
	objects []string
	// prefixes are those that the engine keeps for itself.
	prefixes []string
	// elsewhere has the functions that belong to another kind of file, or to a related engine.
	elsewhere map[string]value.Callable
	// otherwise is for a model whose engine is a mere guess, and has the widest syntax.
	otherwise *host
}

// hostKey is a host and the kind of file: a format, or the root element of Oozie's.
type hostKey struct {
	host extract.Host
	kind string
}

func configure(options ...el.Option) *config {
	c := new(config)
	for _, option := range options {
		option(c)
	}
	return c
}

func functionsOf(options ...el.Option) map[string]value.Callable {
	all := map[string]value.Callable{}
	for _, f := range configure(options...).Functions {
		all[qualified(f.Prefix, f.Name)] = f.Callable
	}
	return all
}

func newHost(title string, edition el.Version, options ...el.Option) *host {
	c := configure(options...)
	if c.Version == 0 || edition < c.Version {
		options = append(options, el.WithVersion(edition))
	}
	h := &host{title: title, options: options, syntax: configure(options...).Syntax(), functions: functionsOf(options...), members: map[string][]string{}}
	for _, object := range c.Declared {
		h.members[object.Name], h.objects = nil, append(h.objects, object.Name)
		for _, member := range object.Members {
			h.members[object.Name] = append(h.members[object.Name], member.Name)
		}
	}
	return h
}

var flowableModels = map[extract.Format]flowable.Model{extract.BPMN: flowable.BPMN, extract.CMMN: flowable.CMMN, extract.DMN: flowable.DMN}

var oozieKinds = map[string]oozie.Kind{"workflow-app": oozie.Workflow, "coordinator-app": oozie.Coordinator, "datasets": oozie.Coordinator, "bundle-app": oozie.Bundle, "": 0}

// newHosts returns the hosts, each of which is made when it is first needed.
func newHosts(edition el.Version) map[hostKey]func() *host {
	all := map[hostKey]func() *host{}
	add := func(name extract.Host, kind string, build func() *host) {
		all[hostKey{name, kind}] = sync.OnceValue(build)
	}
	add("", "", func() *host { return newHost("", edition) })
	add(extract.Pages, "", func() *host { return newHost("", edition, declare(jspObjects)) })
	add(extract.Faces, "", func() *host { return newHost("", edition, declare(facesObjects)) })
	add(extract.Validation, "", func() *host {
		value := declare([]Object{{Name: "validatedValue"}})
		return newHost("Bean Validation", edition, validation.Option(validation.Config{Level: validation.BeanMethods}), value)
	})
	for root, kind := range oozieKinds {
		add(extract.OozieHost, root, func() *host {
			h := newHost("Oozie", edition, oozie.Option(oozie.Config{Kind: kind}))
			h.prefixes, h.elsewhere = []string{"wf", "coord", "bundle", "fs", "hadoop", "hcat"}, functionsOf(oozie.Option(oozie.Config{}))
			return h
		})
	}
	for format, model := range flowableModels {
		engine := func(title string, options ...el.Option) *host {
			h := newHost(title, edition, options...)
			h.elsewhere = functionsOf(camunda.Option(camunda.Config{}), flowable.Option(flowable.Config{}))
			return h
		}
		// A model in Activiti's namespace may run on any of the three engines.
		anyEngine := func() *host {
			widest := model
			if format == extract.BPMN {
				widest = flowable.Activiti
			}
			h := engine("the engine", flowable.Option(flowable.Config{Model: widest}))
			h.functions = functionsOf(camunda.Option(camunda.Config{}), h.options[0])
			return h
		}
		add(extract.Camunda, string(format), func() *host { return engine("Camunda", camunda.Option(camunda.Config{})) })
		add(extract.Flowable, string(format), func() *host {
			h := engine("Flowable", flowable.Option(flowable.Config{Model: model}))
			h.prefixes = []string{"var", "vars", "variables"}
			return h
		})
		add(extract.Activiti, string(format), anyEngine)
		add("", string(format), func() *host {
			h := anyEngine()
			h.otherwise = all[hostKey{}]()
			return h
		})
	}
	return all
}

func (c *Checker) host(format extract.Format, d *extract.Document) *host {
	for _, key := range []hostKey{{d.Host, string(format)}, {d.Host, d.Root}, {d.Host, ""}} {
		// The root of a file that no host is known for could spell anything.
		if build := c.hosts[key]; build != nil && (key.host != "" || key.kind == string(format)) {
			return build()
		}
	}
	return c.hosts[hostKey{}]()
}
