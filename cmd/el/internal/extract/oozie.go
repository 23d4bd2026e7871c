package extract

import "encoding/xml"

// oozie is the vocabulary of Oozie's workflows, coordinators and bundles. Its engine predates "#{".
type oozie struct{}

func (oozie) enter(e *element) bool { return e.Name.Local != "description" }

func (o oozie) attribute(found *templates, e *element, _ xml.Name, value Template) {
	o.text(found, e, value)
}

func (oozie) text(found *templates, _ *element, content Template) {
	found.add(content, dialect{dollarOnly: true})
}
