package webapp

import (
	"bytes"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// The most names that are looked at under a folder that is known to be a project's, and under any other.
const (
	maxEntries        = 1_000_000
	maxGuessedEntries = 10_000
)

// tree is what lies under the top folder of a project.
type tree struct {
	// libraries returns the libraries by URI.
	libraries func() map[string][]*Library
	// descriptors returns those of the applications, and strays those that belong to none.
	descriptors, strays func() []*descriptor
	jsp, facelets       func() *index
}

// index is how the pages of one kind refer to each other.
type index struct {
	// references are by the lower-case name of the file referred to.
	references map[string][]reference
	// usual has the URIs that any page binds to each prefix.
	usual map[string][]string
}

// reference is a path as it is written in a page.
type reference struct {
	page, path string
}

// tree is empty for a page that is in no file.
func (p *Page) tree() *tree {
	project := p.project
	return project.trees.get(p.top, func() *tree {
		files := listFiles(p.top, p.guessed)
		return &tree{
			libraries:   sync.OnceValue(func() map[string][]*Library { return project.byURI(files.libraries) }),
			descriptors: sync.OnceValue(func() []*descriptor { return project.readDescriptors(files.descriptors) }),
			strays:      sync.OnceValue(func() []*descriptor { return project.readDescriptors(files.strays) }),
			jsp:         sync.OnceValue(func() *index { return project.index(files.jsp, extract.JSP) }),
			facelets:    sync.OnceValue(func() *index { return project.index(files.facelets, extract.Facelets) }),
		}
	})
}

type files struct {
	jsp, facelets, libraries, descriptors, strays []string
}

// listFiles goes level by level, so that the bound cuts off what is furthest away. It follows no link to a folder.
func listFiles(top string, guessed bool) (all files) {
	budget := maxEntries
	if guessed {
		budget = maxGuessedEntries
	}
	for queue := []string{top}; top != "" && len(queue) > 0 && budget > 0; queue = queue[1:] {
		// A folder that cannot be read says nothing about the others.
		entries, _ := os.ReadDir(queue[0])
		budget -= len(entries)
		for _, entry := range entries {
			switch name := entry.Name(); {
			case Hidden(name):
			case entry.IsDir():
				queue = append(queue, filepath.Join(queue[0], name))
			case entry.Type().IsRegular():
				all.add(queue[0], name)
			}
		}
	}
	return all
}

// Hidden reports whether a file or folder of a name is no part of a project's sources.
// The files of a Maven archetype are Velocity's templates.
func Hidden(name string) bool {
	return strings.HasPrefix(name, ".") || name == "node_modules" || name == "archetype-resources"
}

func (f *files) add(folder, name string) {
	var list *[]string
	switch lower := strings.ToLower(name); {
	case isTLD(lower), strings.HasSuffix(lower, "taglib.xml"):
		list = &f.libraries
	case lower == "web.xml" && filepath.Base(folder) == "WEB-INF":
		list = &f.descriptors
	case lower == "web.xml", lower == "web-fragment.xml":
		list = &f.strays
	case extract.ByName(name).IsJSP():
		list = &f.jsp
	case extract.ByName(name) == extract.Facelets:
		list = &f.facelets
	default:
		return
	}
	*list = append(*list, filepath.Join(folder, name))
}

func (p *Project) byURI(paths []string) map[string][]*Library {
	all := map[string][]*Library{}
	for _, path := range paths {
		if l := p.libraryAt(path); l != nil && l.uri != "" {
			all[l.uri] = append(all[l.uri], l)
		}
	}
	return all
}

func (p *Project) readDescriptors(paths []string) (all []*descriptor) {
	for _, path := range paths {
		all = append(all, p.readDescriptor(path))
	}
	return all
}

// mayInherit reports whether a descriptor besides the page's own may come to hold for it, and has a trait.
// A module that has none is often laid over another when the application is built.
func (p *Page) mayInherit(trait func(*descriptor) bool) bool {
	isModule := !p.descriptor.present && (p.web != "" || strings.Contains(filepath.ToSlash(p.path), "/src/main/"))
	return slices.ContainsFunc(p.tree().strays(), trait) || isModule && slices.ContainsFunc(p.tree().descriptors(), trait)
}

func (p *Project) index(pages []string, format extract.Format) *index {
	x := &index{references: map[string][]reference{}, usual: map[string][]string{}}
	others := map[string]bool{}
	for i := 0; i < len(pages); i++ {
		d := p.readDirectives(pages[i], format, true)
		if d == nil {
			continue
		}
		for _, b := range d.Bindings {
			if !slices.Contains(x.usual[b.Prefix], b.URI) {
				x.usual[b.Prefix] = append(x.usual[b.Prefix], b.URI)
			}
		}
		for _, written := range slices.Concat(d.Includes, d.Embeds) {
			name := strings.ToLower(path.Base(written))
			x.references[name] = append(x.references[name], reference{pages[i], written})
			// JSP includes a file of any name, which may include others in turn.
			if format == extract.JSP && !extract.ByName(name).IsJSP() {
				if file := p.Page(pages[i]).resolve(written); file != "" && !others[file] {
					others[file], pages = true, append(pages, file)
				}
			}
		}
	}
	return x
}

// directivesOf returns the directives of a file that a page of a format refers to, or nil if it cannot be read.
func (p *Project) directivesOf(path string, format extract.Format) *extract.Directives {
	return p.directives.get(path, func() *extract.Directives { return p.readDirectives(path, format, false) })
}

// readDirectives, if it is in a hurry, also gives nil for a file that shows no sign of naming a library or another file.
func (p *Project) readDirectives(path string, format extract.Format, hurry bool) *extract.Directives {
	data, err := textfile.Read(path)
	names := func(word string) bool { return bytes.Contains(data, []byte(word)) }
	// A zero byte is a sign of UTF-16.
	if err != nil || hurry && !slices.ContainsFunc([]string{"include", "taglib", "xmlns", "\x00"}, names) {
		return nil
	}
	if own := extract.Detect(path, data); format.IsJSP() {
		if !own.IsJSP() {
			own = extract.JSP
		}
		format, _ = p.Page(path).Syntax(own, p.encoding)
	}
	// Directives are ASCII, whatever else is wrong with the file.
	text, err := textfile.Decode(data, textfile.Hints{Latin1: true})
	if err != nil {
		return nil
	}
	document, err := format.Read(text, extract.Settings{ELIgnored: true, SkipComments: extract.On})
	if err != nil && !hurry {
		return nil
	}
	directives := document.Directives
	return &directives
}
