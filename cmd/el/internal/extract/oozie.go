package extract

import "encoding/xml"

// oozie is the vocabulary of Oozie's workflows, coordinators and bundles. Its engine predates "#{".
type oozie struct{}

// enter passes over parameters, whose defaults are job properties, with a substitution that is not EL.
func (oozie) enter(e *element) bool {
	return e.Name.Local != "description" && (e.Name.Local != "parameters" || e.parent == nil || e.parent.parent != nil)
}

func (oozie) attribute(found *templates, _ *element, _ xml.Name, value Template) {
	found.add(value, dialect{dollarOnly: true})
}

func (oozie) text(found *templates, e *element, content Template) {
	if e.Name.Local == "case" && e.within("switch") {
		content.Slot = Test
	}
	found.add(content.trimmed(), dialect{dollarOnly: true})
}
