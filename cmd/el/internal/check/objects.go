package check

import (
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/webapp"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Object is a name that JSP or Faces gives to every page.
type Object struct {
	Name, Doc string
	// properties are the common ones, with a space between them.
	properties string
}

const requestProperties = "contextPath servletPath pathInfo queryString requestURI requestURL method scheme serverName serverPort " +
	"remoteAddr remoteHost remoteUser userPrincipal locale locales session secure characterEncoding contentType"

var servletObjects = []Object{
	{"requestScope", "The attributes of the request, by name.", ""},
	{"sessionScope", "The attributes of the session, by name.", ""},
	{"applicationScope", "The attributes of the application, by name.", ""},
	{"param", "The first value of each parameter of the request.", ""},
	{"paramValues", "All the values of each parameter of the request.", ""},
	{"header", "The first value of each header of the request.", ""},
	{"headerValues", "All the values of each header of the request.", ""},
	{"cookie", "The cookies of the request, by name.", ""},
	{"initParam", "The context parameters of the application, by name.", ""},
}

var jspObjects = slices.Concat(servletObjects, []Object{
	{"pageContext", "The page's PageContext.", "request response session servletContext servletConfig errorData exception out page"},
	{"pageScope", "The attributes of the page, by name.", ""},
})

var facesObjects = slices.Concat(servletObjects, []Object{
	{"facesContext", "The FacesContext of the request.", "externalContext application viewRoot validationFailed postback messageList maximumSeverity partialViewContext"},
	{"externalContext", "The ExternalContext of the request.", "request response requestContextPath remoteUser userPrincipal"},
	{"application", "The ServletContext.", "contextPath"},
	{"session", "The HttpSession.", "id maxInactiveInterval"},
	{"request", "The HttpServletRequest.", requestProperties},
	{"view", "The root of the view.", "viewId locale"},
	{"viewScope", "The attributes of the view, by name.", ""},
	{"flash", "What is kept for the next request, by name.", ""},
	{"flow", "The current flow.", ""},
	{"flowScope", "The attributes of the current flow, by name.", ""},
	{"resource", `The URL of each resource, by "library:name".`, ""},
	{"component", "The component that is being processed.", "clientId id parent valid attributes"},
	{"cc", "The composite component that is being processed.", "attrs clientId id parent facets resourceBundleMap"},
})

// declare returns the option that makes objects known to the tools.
func declare(objects []Object) el.Option {
	return func(c *config) {
		for _, object := range objects {
			var members []resolvers.FeatureDescriptor
			for name := range strings.FieldsSeq(object.properties) {
				members = append(members, resolvers.FeatureDescriptor{Name: name})
			}
			c.Declare(object.Name, nil, members...)
		}
	}
}

// Objects returns the implicit objects of a page. Those of an engine come with its option.
func (d *Document) Objects() []Object {
	switch d.Host {
	case extract.Pages:
		return jspObjects
	case extract.Faces:
		return facesObjects
	}
	return nil
}

// Options returns the options under which the host reads the document's expressions.
// For a page they bind the functions of its libraries, of which only JSTL's can be called.
func (d *Document) Options() []el.Option {
	if d.scope == nil {
		return slices.Clone(d.host.options)
	}
	var bound []settings.Function
	for _, prefix := range d.scope.Prefixes() {
		functions, _ := d.scope.Functions(prefix)
		for name, forms := range functions {
			f := settings.Function{Prefix: prefix, Name: name, Callable: javaMethod{forms[0]}}
			if forms[0].Signature == "" {
				f.Callable = builtin.JSTL[name]
			}
			bound = append(bound, f)
		}
	}
	bind := func(c *config) { c.Functions = append(c.Functions, bound...) }
	return slices.Concat(d.host.options, []el.Option{el.WithFunctionMapper(nil), el.WithUnknownAsNull(), bind})
}

// Signature returns the Java signature of a function of a page's libraries, such as "my:format", or "".
func (d *Document) Signature(function string) string {
	prefix, name, _ := strings.Cut(function, ":")
	if d.scope != nil {
		if functions, _ := d.scope.Functions(prefix); functions[name] != nil {
			return functions[name][0].Signature
		}
	}
	return ""
}

// javaMethod is a function of which only the signature is at hand.
type javaMethod struct{ webapp.Function }

func (m javaMethod) Call(*value.Env, []value.Value) (value.Value, error) {
	return value.Value{}, diag.Failed("%s is written in Java, and cannot be called here", m.Signature)
}
