package oozie

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
)

// App is a workflow, a coordinator, a bundle or a file of datasets, on a host.
type App struct {
	host       Host
	source     string
	root       *element
	parameters map[string]string
	// values are the texts and attributes that hold expressions, in the order of the file.
	values []template
}

// template is an element's text or an attribute's value.
type template struct {
	ast.Span
	text        string
	isAttribute bool
	// isFrequency says that it is a frequency that has no unit beside it.
	isFrequency bool
	site        site
}

var kinds = map[string]Slots{"workflow-app": Workflow, "coordinator-app": Coordinator, "datasets": Coordinator, "bundle-app": Bundle}

// Blank returns the application for expressions that come from no file.
func (h *Host) Blank() *App { return &App{host: *h, root: new(element)} }

// Read reads a file's XML, which is UTF-8 whatever it declares.
func (h *Host) Read(source string) (*App, error) {
	root, err := parseXML(source)
	if err != nil {
		return nil, err
	}
	a := &App{host: *h, source: source, root: root, parameters: root.child("parameters").properties()}
	at := site{app: a, inFile: true}
	switch kinds[root.name] {
	case Workflow:
		at.slots = inWorkflow
	case Coordinator:
		at.slots = inCoordinator
	case Bundle:
		at.slots = inBundle
	default:
		err := diag.New(diag.ErrSyntax, "the root element is not <workflow-app>, <coordinator-app>, <bundle-app> or <datasets>")
		return nil, diag.At(err, source, root.whole.Start, root.content.Start)
	}
	a.find(root, at)
	return a, nil
}

// find lists the templates in an element, each with the site that Oozie evaluates it at.
func (a *App) find(e *element, at site) {
	inCoordinatorFile := at.slots&Coordinator != 0
	switch {
	case e.name == "parameters" || e.name == "description":
		return
	case e.isSLA && inCoordinatorFile:
		at.slots = inActionSLA | inCoordinator
	case e.isSLA:
		at.slots = inWorkflowSLA
	case !inCoordinatorFile:
	case e.name == "timeout":
		at.slots = inFrequency
	case e.name == "configuration":
		at.slots = inAction
	case e.name == input.event || e.name == output.event:
		at.slots = inInstance
		at.dataset, _ = e.attribute("dataset")
	case e.name == "start-instance":
		at.starts = true
	}
	_, hasUnit := e.attribute("freq_timeunit")
	for _, attribute := range e.attributes {
		own := at
		switch {
		case at.slots == inWorkflow && e == a.root:
			own.slots = inName
		case inCoordinatorFile && attribute.name == "frequency":
			own.slots = inFrequency
		case inCoordinatorFile && attribute.name == "initial-instance":
			own.slots = inInitialInstance
		}
		a.add(template{Span: attribute.at, text: attribute.value, isAttribute: true, isFrequency: attribute.name == "frequency" && !hasUnit, site: own})
	}
	if e.children == nil {
		a.add(template{Span: e.content, text: e.text, site: at})
	}
	for _, child := range e.children {
		a.find(child, at)
	}
}

func (a *App) add(t template) {
	if strings.Contains(t.text, "${") {
		a.values = append(a.values, t)
	}
}

// Slots returns the slots that the kind of file has.
func (a *App) Slots() Slots {
	if slots, ok := kinds[a.root.name]; ok {
		return slots
	}
	return Anywhere
}

// Option returns the option for expressions in any of some slots. The dataset may be empty.
func (a *App) Option(slots Slots, dataset string) el.Option {
	return site{app: a, slots: slots, dataset: dataset}.option()
}

// OptionAt returns the option for the expression at a byte offset of the file.
func (a *App) OptionAt(offset int) el.Option {
	i, _ := slices.BinarySearchFunc(a.values, offset, func(t template, offset int) int { return t.End - offset })
	if i < len(a.values) && a.values[i].Start <= offset {
		return a.values[i].site.option()
	}
	return a.Option(a.Slots(), "")
}

// evaluate returns the value of another of the file's templates, which a function needs. Its operators
// get a small budget of their own, which is charged in full, and its functions draw on that of s.
func (s *scope) evaluate(at site, template string) (string, error) {
	if !strings.Contains(template, "${") {
		return template, s.env.Scan(len(template))
	}
	const steps, stepsPerByte = 2000, 10
	if err := s.env.Step(steps + stepsPerByte*len(template)); err != nil {
		return "", err
	}
	at.app, at.outer = s.app, s.env
	x, err := el.Compile(template, at.option(), asText, el.WithLimits(el.Limits{Steps: steps}))
	if err != nil {
		return "", err
	}
	text, err := textOf(x.EvalContext(s.context(), nil))
	return jtext.Trim(text), err
}

// within says which part of the file an error comes from. The error then takes the position of the expression that asked.
func within(part string, err error) error {
	var e *el.Error
	switch {
	case err == nil:
		return nil
	case errors.As(err, &e):
		return &el.Error{Kind: e.Kind, Message: "in " + part + ", " + e.Message, Hint: e.Hint, Cause: e.Cause}
	}
	return fmt.Errorf("in %s, %w", part, err)
}
