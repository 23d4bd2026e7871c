package extract

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"
)

// engineOf tells a model's engine from the namespaces that its root declares, and
// failing that from those in the rest of the file. It gives "" if they name none.
func engineOf(root *element, file string) Host {
	return cmp.Or(engineAmong(root.mentions), engineAmong(func(text string) bool { return strings.Contains(file, `="http://`+text) }))
}

func engineAmong(mentions func(string) bool) Host {
	oneOf := func(texts ...string) bool { return slices.ContainsFunc(texts, mentions) }
	// Operaton, CIB seven and Fluxnova carry Camunda 7 on.
	camunda := oneOf("camunda.org/schema/1.0/", "operaton.org/schema", "cibseven.org/schema", "fluxnova.finos.org/schema", "Camunda Platform")
	flowable := oneOf("flowable.org/bpmn", "flowable.org/cmmn", "flowable.org/dmn")
	switch {
	case oneOf("Camunda Cloud"), oneOf("camunda.org/schema/zeebe", "www.jboss.org/drools", "www.drools.org/kie") && !camunda && !flowable:
		return Other
	case camunda && !flowable:
		return Camunda
	case flowable && !camunda:
		return Flowable
	case flowable, oneOf("activiti.org/bpmn", "activiti.org/dmn"):
		return Activiti
	}
	return ""
}

// foreignSpaces mark the namespaces of diagrams, of modelling tools, and of engines with another language.
var foreignSpaces = []string{"/DI", "/DC", "CMMNDI", "/modeler", "/design", "signavio", "zeebe", "drools"}

func isForeign(name xml.Name) bool {
	return slices.ContainsFunc(foreignSpaces, func(part string) bool { return strings.Contains(name.Space, part) })
}

func languageOf(e *element) string {
	return cmp.Or(e.attr("scriptFormat"), e.attr("language"), e.attr("expressionLanguage"))
}

// isEL reports whether a model's name for a language means this one.
func isEL(language string) bool {
	language = strings.ToLower(strings.TrimSpace(language))
	return language == "el" || language == "uel" || strings.Contains(language, "juel")
}
