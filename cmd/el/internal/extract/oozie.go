package extract

import (
	"encoding/xml"
	"slices"
)

// oozie is the vocabulary of Oozie's workflows, coordinators and bundles. Its engine predates "#{".
// It marks a workflow's actions and decisions, which the server evaluates as XML text.
type oozie struct{ *Document }

// Event is a coordinator's name for some input or output.
type Event struct {
	Name     string
	IsOutput bool
}

var oozieDialect = dialect{dollarOnly: true, oozie: true}

// enter passes over parameters, whose defaults are job properties, with a substitution that is not EL.
func (o oozie) enter(e *element) bool {
	switch local := e.Name.Local; {
	case o.Root == "workflow-app" && (local == "action" || local == "decision"):
		e.marked = true
	case slices.Contains([]string{"data-in", "data-out", "and", "or", "combine"}, local) && e.attr("name") != "":
		o.Events = append(o.Events, Event{e.attr("name"), local == "data-out"})
	}
	return e.Name.Local != "description" && (e.Name.Local != "parameters" || e.parent == nil || e.parent.parent != nil)
}

func (oozie) attribute(found *templates, _ *element, _ xml.Name, value Template) {
	found.add(value, oozieDialect)
}

func (oozie) text(found *templates, e *element, content Template) {
	if e.Name.Local == "case" && e.within("switch") {
		content.Slot = Test
	}
	content.Encoded = e.marked && !content.hasCDATA
	found.add(content.trimmed(), oozieDialect)
}
