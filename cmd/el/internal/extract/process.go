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
		return !e.within("field") || e.parent.attr("name") == "script"
	case "field":
		// A case's script task holds its script in a field, inside extensionElements.
		return e.attr("name") != "script" || e.parent != nil && e.parent.parent != nil && isEL(languageOf(e.parent.parent))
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
