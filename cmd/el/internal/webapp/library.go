package webapp

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/internal/builtin"
)

// Library is a tag library whose functions are all known.
type Library struct {
	// Functions are by name.
	Functions map[string]Function
	uri       string
	tags      map[string]tag
	// defers says that the library is for JSP 2.1 or later. In an older one, "#{" is plain text.
	defers bool
}

// Function is a function of a library.
type Function struct {
	// Signature is that of the Java method. It is empty for JSTL's functions, which are built in.
	Signature string
	// Count is the number of parameters.
	Count int
	// Variadic says that the last argument may be repeated or left out.
	Variadic bool
}

// Accepts reports whether a call may have so many arguments.
func (f Function) Accepts(count int) bool {
	return count == f.Count || f.Variadic && count >= f.Count-1
}

type tag struct {
	verbatim bool
	// refused has, for each attribute, the delimiters that it does not take.
	refused map[string]string
}

// libraryFile is a .tld or a .taglib.xml.
type libraryFile struct {
	Version   string `xml:"version,attr"`
	URI       string `xml:"uri"`
	Namespace string `xml:"namespace"`
	Functions []struct {
		Name        string `xml:"name"`
		FaceletName string `xml:"function-name"`
		Signature   string `xml:"function-signature"`
	} `xml:"function"`
	Tags []struct {
		Name       string `xml:"name"`
		Body       string `xml:"body-content"`
		OldBody    string `xml:"bodycontent"`
		Attributes []struct {
			Name           string    `xml:"name"`
			Evaluated      string    `xml:"rtexprvalue"`
			Fragment       string    `xml:"fragment"`
			DeferredValue  *struct{} `xml:"deferred-value"`
			DeferredMethod *struct{} `xml:"deferred-method"`
		} `xml:"attribute"`
	} `xml:"tag"`
}

// libraryAt returns the library that a file describes, or nil.
func (p *Project) libraryAt(path string) *Library {
	return p.libraries.get(path, func() *Library {
		var file libraryFile
		if _, err := p.unmarshal(path, &file); err != nil {
			return nil
		}
		l := &Library{uri: strings.TrimSpace(cmp.Or(file.URI, file.Namespace)), Functions: map[string]Function{}}
		for _, f := range file.Functions {
			l.Functions[strings.TrimSpace(cmp.Or(f.Name, f.FaceletName))] = functionOf(f.Signature)
		}
		if isTLD(path) {
			version, _ := strconv.ParseFloat(strings.TrimSpace(file.Version), 64)
			l.defers = version >= 2.1
			l.tags = file.tags(l.defers)
		} else if len(l.Functions) == 0 {
			// Facelets merges the files of one namespace, so this may only add a tag to a library elsewhere.
			return nil
		}
		return l
	})
}

func isTLD(path string) bool { return strings.HasSuffix(strings.ToLower(path), ".tld") }

func (f *libraryFile) tags(defers bool) map[string]tag {
	isTrue := func(text string) bool {
		return extract.SwitchOf(text) == extract.On || strings.EqualFold(strings.TrimSpace(text), "yes")
	}
	tags := map[string]tag{}
	for _, t := range f.Tags {
		refused := map[string]string{}
		for _, a := range t.Attributes {
			name := strings.TrimSpace(a.Name)
			if !isTrue(a.Evaluated) && !isTrue(a.Fragment) {
				refused[name] += "$"
			}
			if a.DeferredValue == nil && a.DeferredMethod == nil && defers {
				refused[name] += "#"
			}
		}
		tags[strings.TrimSpace(t.Name)] = tag{strings.EqualFold(strings.TrimSpace(t.Body+t.OldBody), "tagdependent"), refused}
	}
	return tags
}

var typeArguments = regexp.MustCompile(`<[^<>]*>`)

// functionOf reads a signature such as "java.lang.String f(java.lang.String, int)".
func functionOf(signature string) Function {
	signature = cmp.Or(strings.Join(strings.Fields(signature), " "), "unknown")
	_, rest, _ := strings.Cut(signature, "(")
	parameters, _, closed := strings.Cut(rest, ")")
	if !closed || len(parameters) > 1<<12 {
		return Function{signature, 1, true}
	}
	for typeArguments.MatchString(parameters) {
		parameters = typeArguments.ReplaceAllString(parameters, "")
	}
	if parameters = strings.TrimSpace(parameters); parameters == "" {
		return Function{Signature: signature}
	}
	count := len(strings.FieldsFunc(strings.ReplaceAll(parameters, " ", ""), func(r rune) bool { return r == ',' }))
	// A signature writes Java's variable arguments as an array.
	return Function{signature, count, strings.HasSuffix(parameters, "]") || strings.HasSuffix(parameters, "...")}
}

// jstlFunctions is the library that is usually bound to fn.
var jstlFunctions = func() *Library {
	l := &Library{Functions: map[string]Function{}}
	for name, fn := range builtin.JSTL {
		count := 0
		for !fn.Accepts(count) {
			count++
		}
		l.Functions[name] = Function{Count: count}
	}
	return l
}()

const jstlFunctionsURI = "jakarta.tags.functions"

var (
	functionsURI = regexp.MustCompile(`^(?:http://(?:java\.sun\.com|xmlns\.jcp\.org)/jsp/jstl/|jakarta\.tags\.)functions$`)
	// The other libraries of JSTL and of Faces have tags alone.
	tagsURI  = regexp.MustCompile(`^(?:http://(?:java\.sun\.com|xmlns\.jcp\.org)/(?:(?:jsp/)?jstl|jsf)/|jakarta\.(?:tags|faces)\.)(?:core|fmt|sql|xml|html|facelets|composite)$`)
	tagsOnly = new(Library)
)

// standardLibrary returns the library that a server has for a URI, or nil.
func standardLibrary(uri string) *Library {
	switch {
	case functionsURI.MatchString(uri):
		return jstlFunctions
	case tagsURI.MatchString(uri), strings.HasPrefix(uri, extract.TagDir):
		return tagsOnly
	}
	return nil
}
