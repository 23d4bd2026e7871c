package extract

// Host is the program that evaluates a file's expressions. The empty Host is unknown.
type Host string

// The hosts. Activiti's namespace is also read by Camunda and Flowable, so it stands for any of the three.
const (
	Camunda    Host = "camunda"
	Flowable   Host = "flowable"
	Activiti   Host = "activiti"
	OozieHost  Host = "oozie"
	Validation Host = "validation"
	Pages      Host = "jsp"
	Faces      Host = "facelets"
	// Other is a program with a language of its own, such as Camunda 8 or Thymeleaf.
	Other Host = "other"
)

// Document is what a file holds.
type Document struct {
	Host Host
	// Root is the local name of the root element, if the file is XML.
	Root string
	// Templates are in the order of the file.
	Templates []Template
	// Events are those of a coordinator.
	Events []Event
	Directives
}

// Directives is what a JSP page or a Facelet says about itself and about other files.
type Directives struct {
	// Bindings are the tag libraries or namespaces that the file declares.
	Bindings []Binding
	// Includes are the files that share their prefixes with this one: static includes, and a Facelet's template.
	Includes []string
	// Embeds are the files that get this one's prefixes, and give none back.
	Embeds []string
	// ELIgnored and DeferredIsLiteral are the attributes of the page or tag directive.
	ELIgnored, DeferredIsLiteral Switch
	// Verbatim says that this is a tag file whose body is not evaluated.
	Verbatim bool
	// Fragment says that the file looks like a part of other pages.
	Fragment bool
	// Borrowed has the prefixes of the tags in a JSP page that is not a whole HTML document.
	// If nothing declares one of them, the page is a fragment too.
	Borrowed []string
}

// Binding gives a prefix to a library. A folder of tag files has the URI [TagDir] and its path.
type Binding struct {
	Prefix, URI string
}

// The beginnings of the URIs of a folder of tag files, and of a Java class whose static methods are the functions.
const (
	TagDir = "urn:jsptagdir:"
	Class  = "urn:class:"
)

// Switch is a setting that may be left open.
type Switch uint8

// The states of a Switch.
const (
	Unset Switch = iota
	Off
	On
)

// Settings is what the rest of a project says about one file. The zero Settings has the hosts' defaults.
type Settings struct {
	// Engine, unless it is empty, replaces the detection of a model's engine.
	Engine Host
	// ELIgnored and DeferredIsLiteral hold for a JSP page, and have its own directives counted in.
	ELIgnored, DeferredIsLiteral bool
	// SkipComments says whether Facelets drops comments.
	SkipComments Switch
	// Libraries may be nil.
	Libraries Libraries
}

// Libraries knows the tag libraries of a JSP page.
type Libraries interface {
	// URI returns the URI that a prefix stands for, or "".
	URI(prefix string) string
	// Verbatim reports whether the body of a tag is passed on without being evaluated.
	Verbatim(uri, tag string) bool
}
