package webapp

import (
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/unified-el/el/cmd/el/internal/extract"
)

// Scope is the prefixes and the settings that hold in one page.
type Scope struct {
	page  *Page
	own   []extract.Binding
	isJSP bool
	// unit is costly, and a Facelet seldom needs it.
	unit func() *unit
	// found keeps the libraries of each URI.
	found memo[[]*Library]
}

// Scope returns the scope of the page, given the directives that it has now.
func (p *Page) Scope(format extract.Format, own *extract.Directives) *Scope {
	return &Scope{page: p, own: own.Bindings, isJSP: format.IsJSP(), unit: sync.OnceValue(func() *unit { return p.unit(format, own) })}
}

// Settings returns the settings with which to read a JSP page.
func (s *Scope) Settings() extract.Settings {
	u := s.unit()
	return extract.Settings{
		ELIgnored:         holds(u.ignored, u.ignoredByDefault),
		DeferredIsLiteral: holds(u.literal, u.literalByDefault),
		Libraries:         s,
	}
}

// KnowsDeferred reports whether it is certain what "#{" means in a JSP page.
func (s *Scope) KnowsDeferred() bool {
	u := s.unit()
	return u.literal != extract.Unset || !u.unsure
}

// bindings returns what a prefix stands for. It is more than one thing only where includers differ.
func (s *Scope) bindings(prefix string) (all []binding) {
	for _, b := range s.own {
		if b.Prefix == prefix {
			all = append(all, binding{b.URI, s.page})
		}
	}
	if all != nil {
		return all
	}
	return s.unit().bindings[prefix]
}

// URI returns the URI of a tag's prefix, or "". Where the declaration is not at hand, c is taken for JSTL's.
func (s *Scope) URI(prefix string) string {
	switch all := s.bindings(prefix); {
	case len(all) > 0:
		return all[0].uri
	case prefix == "c" && s.unit().open:
		return "jakarta.tags.core"
	}
	return ""
}

// Verbatim reports whether the body of a tag is passed on without being evaluated.
func (s *Scope) Verbatim(uri, name string) bool {
	if folder, ok := strings.CutPrefix(uri, extract.TagDir); ok {
		// The key cannot be a URI, and any library marks the tag.
		return s.found.get(uri+" "+name, func() []*Library { return s.verbatimTagFile(path.Join(folder, name)) }) != nil
	}
	return slices.ContainsFunc(s.libraries(binding{uri, s.page}), func(l *Library) bool { return l.tags[name].verbatim })
}

func (s *Scope) verbatimTagFile(base string) []*Library {
	for _, extension := range []string{".tag", ".tagx"} {
		if file := s.page.resolve(base + extension); file != "" {
			if d := s.page.project.directivesOf(file, extract.JSP); d != nil && d.Verbatim {
				return []*Library{tagsOnly}
			}
		}
	}
	return nil
}

// Refuses reports whether a JSP tag's attribute takes no expression that begins with a delimiter, '$' or '#'.
func (s *Scope) Refuses(at extract.Place, delimiter byte) bool {
	if at.URI == extract.JSPSpace {
		return delimiter == '#' && at.Element != "element"
	}
	// JSTL 1.0 evaluates its attributes itself.
	if extract.IsCore(at.URI) && !strings.Contains(at.URI, ".com/jstl/") {
		takesDeferred := at.Attribute == "items" || at.Element == "set" && at.Attribute == "value"
		return delimiter == '#' && !takesDeferred || slices.Contains([]string{"var", "varStatus", "scope"}, at.Attribute)
	}
	all := s.libraries(binding{at.URI, s.page})
	return len(all) > 0 && !slices.ContainsFunc(all, func(l *Library) bool {
		return strings.IndexByte(l.tags[at.Element].refused[at.Attribute], delimiter) < 0
	})
}

// MayDefer reports whether a JSP tag may read "#{" in its attributes as an expression.
// It does not if its library is from before JSP 2.1, as most are that have nothing to do with Faces.
func (s *Scope) MayDefer(at extract.Place) bool {
	return at.URI == "" || at.URI == extract.JSPSpace || extract.IsCore(at.URI) || extract.MentionsFaces(at.URI) ||
		slices.ContainsFunc(s.libraries(binding{at.URI, s.page}), func(l *Library) bool { return l.defers })
}

// libraries returns the descriptions of one library, of which a project may have several, or nil if it is not at hand.
func (s *Scope) libraries(b binding) []*Library {
	return s.found.get(b.uri, func() []*Library {
		uri, web := strings.TrimPrefix(b.uri, "urn:jsptld:"), b.page.descriptor
		for _, l := range slices.Concat(web.Locations, web.OldLocations) {
			if location := strings.TrimSpace(l.Path); strings.TrimSpace(l.URI) == uri && location != "" {
				if uri = location; location[0] != '/' {
					uri = "/WEB-INF/" + location
				}
			}
		}
		if file := b.page.resolve(uri); isTLD(file) {
			if l := s.page.project.libraryAt(file); l != nil {
				return []*Library{l}
			}
		}
		if l := standardLibrary(b.uri); l != nil {
			// A project may have its own copy of the library, with more functions.
			return append([]*Library{l}, s.page.tree().libraries()[uri]...)
		}
		return s.page.tree().libraries()[uri]
	})
}

// Knowledge is how well a prefix is known.
type Knowledge uint8

// The degrees of knowledge.
const (
	// Unknown is a prefix that may be declared elsewhere, or one whose library is not at hand.
	Unknown Knowledge = iota
	// Undeclared is a prefix that nothing declares.
	Undeclared
	// Unheard is a prefix in a fragment that no page of its application declares.
	Unheard
	// Usual is a prefix whose declaration is not at hand, and which is taken to mean what it does in other pages.
	Usual
	// Declared is a prefix whose library is at hand.
	Declared
)

// Functions returns the functions of a prefix. Each name has an entry for each description of the library.
func (s *Scope) Functions(prefix string) (map[string][]Function, Knowledge) {
	all, knowledge := s.bindings(prefix), Declared
	if len(all) == 0 {
		u := s.unit()
		uris := u.index.usual[prefix]
		switch {
		case slices.ContainsFunc(uris, func(uri string) bool { return strings.HasPrefix(uri, extract.Class) }):
			// Such a prefix lasts for the rest of the view, whichever files that is made of.
			return nil, Unknown
		case !u.open:
			return nil, Undeclared
		case uris == nil && prefix == "fn":
			uris = []string{jstlFunctionsURI}
		case uris == nil && !u.lacking && s.page.descriptor.present && len(u.index.usual) > 0:
			return nil, Unheard
		case uris == nil:
			return nil, Unknown
		}
		for _, uri := range uris {
			all, knowledge = append(all, binding{uri, s.page}), Usual
		}
	}
	functions := map[string][]Function{}
	for _, b := range all {
		libraries := s.libraries(b)
		if libraries == nil {
			return nil, Unknown
		}
		for _, l := range libraries {
			for name, f := range l.Functions {
				functions[name] = append(functions[name], f)
			}
		}
	}
	return functions, knowledge
}

// Declares reports whether a page declares a prefix, or a JSP page has it from another file.
func (s *Scope) Declares(prefix string) bool {
	return slices.ContainsFunc(s.own, func(b extract.Binding) bool { return b.Prefix == prefix }) || s.isJSP && s.unit().bindings[prefix] != nil
}

// IsUsual reports whether any page of the project declares a prefix.
func (s *Scope) IsUsual(prefix string) bool { return s.unit().index.usual[prefix] != nil }

// Prefixes returns the prefixes that are declared for the page, in order, and fn if it may be.
func (s *Scope) Prefixes() []string {
	u := s.unit()
	all := slices.Collect(maps.Keys(u.bindings))
	if u.open && u.bindings["fn"] == nil {
		all = append(all, "fn")
	}
	slices.Sort(all)
	return all
}
