package extract

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"
)

// process is the vocabulary of BPMN and CMMN, as Camunda 7, Flowable and Activiti run them.
type process struct {
	flowable bool
}

func (p *process) add(found *templates, t Template) {
	t.Flowable = p.flowable
	found.addWhole(t, dialect{})
}

func isFlowable(e *element) bool { return e.mentions("flowable.org") || e.mentions("activiti.org") }

// foreignSpaces mark the namespaces of diagrams, of modelling tools, and of engines with another language.
var foreignSpaces = []string{"/DI", "/DC", "CMMNDI", "/modeler", "/design", "signavio", "zeebe", "drools"}

func isForeign(name xml.Name) bool {
	return slices.ContainsFunc(foreignSpaces, func(part string) bool { return strings.Contains(name.Space, part) })
}

func (p *process) enter(e *element) bool {
	if e.parent == nil {
		p.flowable = isFlowable(e)
	}
	switch e.Name.Local {
	case "textAnnotation", "properties":
		return false
	case "documentation":
		// A task's documentation becomes its description, which is evaluated.
		return e.within("userTask", "humanTask")
	case "string":
		return !e.within("field")
	case "field":
		return e.attr("name") != "script"
	}
	return !isForeign(e.Name)
}

func (p *process) attribute(found *templates, e *element, name xml.Name, value Template) {
	label := name == xml.Name{Local: "name"} && strings.Contains(e.Name.Space, "/BPMN/") &&
		!slices.Contains([]string{"userTask", "message", "signal"}, e.Name.Local)
	if !label && name.Local != "stringValue" && !isForeign(name) {
		p.add(found, value)
	}
}

func (p *process) text(found *templates, e *element, content Template) {
	language := languageOf(e)
	if language == "" && e.parent != nil && slices.Contains([]string{"script", "body"}, e.Name.Local) {
		language = languageOf(e.parent)
	}
	// Modelling tools write XPath, the standard's default, whatever the engine runs.
	isDefault := language == "" || strings.HasSuffix(language, "XPath")
	// Camunda 8 marks FEEL with an equals sign.
	isFEEL := strings.HasPrefix(strings.TrimLeft(content.Text, markupSpace), "=")
	if isEL(language) || isDefault && !isFEEL {
		p.add(found, content)
	}
}

func languageOf(e *element) string {
	return cmp.Or(e.attr("scriptFormat"), e.attr("language"), e.attr("expressionLanguage"))
}

// isEL reports whether a model's name for a language means this one.
func isEL(language string) bool {
	language = strings.ToLower(strings.TrimSpace(language))
	return language == "el" || language == "uel" || strings.Contains(language, "juel")
}

// decision is the vocabulary of DMN, whose own language is FEEL.
type decision struct {
	language string // the default for the document
	flowable bool
}

func (d *decision) enter(e *element) bool {
	if e.parent == nil {
		d.language = languageOf(e)
		d.flowable = isFlowable(e)
	}
	return true
}

func (*decision) attribute(*templates, *element, xml.Name, Template) {}

func (d *decision) text(found *templates, e *element, content Template) {
	if e.Name.Local != "text" || !e.within("inputExpression", "inputEntry", "outputEntry", "defaultOutputEntry", "literalExpression") {
		return
	}
	language := cmp.Or(languageOf(e.parent), d.language)
	switch text := strings.Trim(content.Text, markupSpace); {
	case d.flowable:
		// Flowable has no FEEL. It completes a cell such as "> 5" with its column's input, so a bare cell is no expression.
		found.addWhole(content, dialect{})
	case !isEL(language):
		// No FEEL begins with a delimiter, and engines take such a cell for EL.
		if isOpener(text) && (language == "" || strings.Contains(strings.ToLower(language), "feel")) {
			found.addWhole(content, dialect{})
		}
	case hasOpener(text):
		found.addWhole(content, dialect{})
	case text != "" && text != "-":
		found.addWhole(content.delimited(), dialect{})
	}
}

// oozie is the vocabulary of Oozie's workflows, coordinators and bundles. Its engine predates "#{".
type oozie struct{}

func (oozie) enter(e *element) bool { return e.Name.Local != "description" }

func (o oozie) attribute(found *templates, e *element, _ xml.Name, value Template) {
	o.text(found, e, value)
}

func (oozie) text(found *templates, _ *element, content Template) {
	found.add(content, dialect{dollarOnly: true})
}
