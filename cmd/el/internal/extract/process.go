package extract

import (
	"cmp"
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
)

// process is the vocabulary of BPMN and CMMN, as Camunda 7, Flowable and Activiti
// run them. It marks the processes that are not executable.
type process struct {
	*Document
	file      string
	mayBeFEEL bool
	language  string // the document's default, unless that is EL
	// A flow's condition is never evaluated if the flow is a default, or leaves a gateway that takes every flow.
	unconditional map[string]bool
	flows         []flow
}

// flow is a sequence flow whose condition is the template of an index.
type flow struct {
	id, source string
	template   int
}

// xpathFunction matches what the standard adds to XPath, which shows that a model is meant for another engine.
var xpathFunction = regexp.MustCompile(`\bget(?:Data(?:Object|Input|Output)|(?:Process|Activity|Event)(?:Property|InstanceAttribute))\(`)

func readProcess(file string, d *Document, engine Host) error {
	d.Host = engine
	p := process{Document: d, file: file, unconditional: map[string]bool{}}
	err := readXML(file, d, &p)
	for _, f := range p.flows {
		if p.unconditional[f.id] || p.unconditional[f.source] {
			d.Templates[f.template].Slot = Value
		}
	}
	return err
}

func (p *process) add(found *templates, e *element, t Template) {
	if e.marked {
		t.Unless = "the process stays marked as not executable"
		// A sketch has prose for its conditions.
		if !hasOpener(t.Text) {
			t.Slot = Value
		}
	}
	t.Whole = true
	found.add(t, dialect{})
}

func (p *process) enter(e *element) bool {
	if e.parent == nil {
		p.Host = cmp.Or(p.Host, engineOf(e, p.file))
		p.language, p.mayBeFEEL = languageOf(e), p.Host == "" || e.mentions("zeebe")
	}
	if flow := e.attr("default"); flow != "" {
		p.unconditional[flow] = true
	}
	switch e.Name.Local {
	case "process":
		e.marked = SwitchOf(e.attr("isExecutable")) == Off
	case "parallelGateway", "eventBasedGateway":
		p.unconditional[e.attr("id")] = e.attr("id") != ""
	case "textAnnotation", "properties":
		return false
	case "documentation":
		// A task's documentation becomes its description, which is evaluated.
		return e.within("userTask", "humanTask")
	case "string":
		return !e.within("field", "collection") || e.parent.attr("name") == "script"
	case "field":
		// A case's script task holds its script in a field, inside extensionElements.
		return e.attr("name") != "script" || e.parent != nil && e.parent.parent != nil && isEL(languageOf(e.parent.parent))
	}
	return p.Host != Other && !isForeign(e.Name)
}

func (p *process) attribute(found *templates, e *element, name xml.Name, value Template) {
	switch name.Local {
	case "stringValue":
		return
	case "name":
		if name.Space == "" && p.isLabel(e) {
			return
		}
	case "delegateExpression":
		value.Slot = Code
	case "expression":
		// With nowhere to put the result, the expression is there for what it calls.
		hasResult := e.attr("resultVariable")+e.attr("resultVariableName") != ""
		if !hasResult && (strings.HasSuffix(e.Name.Local, "Task") || strings.HasSuffix(e.Name.Local, "Listener")) {
			value.Slot = Code
		}
	case "skipExpression", "availableCondition":
		value.Slot = Test
	}
	if !isForeign(name) {
		p.add(found, e, value.trimmed())
	}
}

// isLabel reports whether the name of an element is only shown. Flowable evaluates those of all the steps and flows.
func (p *process) isLabel(e *element) bool {
	if p.Host == Flowable && e.within("process", "subProcess", "transaction", "adHocSubProcess") {
		return strings.HasPrefix(e.Name.Local, "data") || e.Name.Local == "laneSet"
	}
	return strings.Contains(e.Name.Space, "/BPMN/") && !slices.Contains([]string{"userTask", "message", "signal"}, e.Name.Local)
}

func (p *process) text(found *templates, e *element, content Template) {
	content = content.trimmed()
	language := languageOf(e)
	if language == "" && e.parent != nil && slices.Contains([]string{"script", "body"}, e.Name.Local) {
		language = languageOf(e.parent)
	}
	// Modelling tools write XPath, the standard's default, whatever the engine runs.
	isDefault := language == "" || strings.HasSuffix(language, "XPath")
	// Camunda 8 marks FEEL with an equals sign.
	isFEEL := strings.HasPrefix(content.Text, "=") && p.mayBeFEEL
	isXPath := !hasOpener(content.Text) && xpathFunction.MatchString(content.Text)
	switch {
	case isEL(language), isDefault && !isFEEL && !isXPath:
		if language == "" && (p.Host != "" || !strings.Contains(strings.ToLower(p.language), "feel")) || isEL(language) {
			content.Slot = p.slotOf(e)
		}
	case p.Host != Camunda || !isOpener(content.Text):
		// Only Camunda takes a script that begins with a delimiter for an expression that gives the script.
		return
	}
	count := len(*found)
	if p.add(found, e, content); len(*found) > count && e.within("sequenceFlow") {
		p.flows = append(p.flows, flow{e.parent.attr("id"), e.parent.attr("sourceRef"), count})
	}
}

// slotOf returns the slot of an element's text.
func (p *process) slotOf(e *element) Slot {
	if e.Name.Local == "body" && e.parent != nil {
		// CMMN 1.0 wraps an expression so.
		e = e.parent
	}
	switch local := e.Name.Local; {
	case local == "conditionExpression", local == "completionCondition":
		return Condition
	case local != "condition" || e.parent == nil:
		return Value
	case e.within("conditionalEventDefinition") && p.Host == Camunda:
		return EventCondition
	case e.within("ifPart") && p.Host == Flowable:
		return Sentry
	case e.within("conditionalEventDefinition", "ifPart"):
		return Condition
	case !strings.HasSuffix(e.parent.Name.Local, "Rule"):
		return Value
	case p.Host == Camunda:
		return Condition
	}
	return Rule
}
