package webapp

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/extract"
)

// The most files that are followed from one page, and the longest chain of includes.
const maxRelatives, maxDepth = 2000, 20

// unit gathers what the files that are translated together with a page declare.
type unit struct {
	project *Project
	format  extract.Format
	index   *index
	seen    map[string]bool
	depth   int

	bindings map[string][]binding
	// open says that a file which is not at hand may declare more, and lacking that one such file is named.
	open, lacking bool
	// ignored and literal gather the directives, and the other two what web.xml says of the outermost pages.
	ignored, literal                   extract.Switch
	ignoredByDefault, literalByDefault bool
	// unsure says that "#{" may be plain text although nothing at hand says so.
	unsure bool
}

// binding is a URI, and the page that names it, since it may be a relative path.
type binding struct {
	uri  string
	page *Page
}

func (p *Page) unit(format extract.Format, own *extract.Directives) *unit {
	u := &unit{project: p.project, format: format, seen: map[string]bool{p.path: true}, bindings: map[string][]binding{}}
	if format.IsJSP() {
		u.index = p.tree().jsp()
	} else {
		u.index = p.tree().facelets()
	}
	u.take(p, own)
	u.climb(p, own, map[string]bool{p.path: true})
	return u
}

// take adds the directives of a page, and those of what it includes.
func (u *unit) take(page *Page, d *extract.Directives) {
	for _, b := range d.Bindings {
		if !slices.ContainsFunc(u.bindings[b.Prefix], func(known binding) bool { return known.uri == b.URI }) {
			u.bindings[b.Prefix] = append(u.bindings[b.Prefix], binding{b.URI, page})
		}
	}
	// Where the pages that include a fragment differ, the one that evaluates least counts.
	u.ignored, u.literal = max(u.ignored, d.ELIgnored), max(u.literal, d.DeferredIsLiteral)
	for _, written := range d.Includes {
		u.follow(page.resolve(written))
	}
}

// follow takes a file in, once. It returns nil if the file cannot be read.
func (u *unit) follow(path string) *extract.Directives {
	var d *extract.Directives
	if path != "" && len(u.seen) < maxRelatives && u.depth < maxDepth {
		d = u.project.directivesOf(path, u.format)
	}
	if d == nil {
		u.open, u.lacking = true, true
	} else if !u.seen[path] {
		u.seen[path] = true
		u.depth++
		u.take(u.project.Page(path), d)
		u.depth--
	}
	return d
}

// climb adds the pages that include a page, and at the outermost ones what web.xml says.
func (u *unit) climb(page *Page, d *extract.Directives, climbed map[string]bool) {
	included := false
	for _, r := range u.index.references[strings.ToLower(filepath.Base(page.path))] {
		if len(u.seen) >= maxRelatives {
			u.open = true
			return
		}
		// A path that leads nowhere here may lead to this page once the application is put together.
		includer := u.project.Page(r.page)
		if target := includer.resolve(r.path); target != "" && target != page.path || climbed[r.page] {
			continue
		}
		climbed[r.page], included = true, true
		if outer := u.follow(r.page); outer != nil {
			u.depth++
			u.climb(includer, outer, climbed)
			u.depth--
		}
	}
	extension := strings.ToLower(filepath.Ext(page.path))
	isFragment := d.Fragment && u.format != extract.JSPX && !page.isTagFile() || extension == ".jspf" || extension == ".tagf"
	// A page that is included may be served by itself too, but then it is not the includer's fault that it lacks something.
	if included {
		return
	}
	if u.format.IsJSP() {
		u.outermost(page)
	}
	borrows := slices.ContainsFunc(d.Borrowed, func(prefix string) bool { return u.bindings[prefix] == nil && u.index.usual[prefix] != nil })
	u.open = u.open || isFragment || borrows && !page.isTagFile() || page.path == ""
}

func (u *unit) outermost(page *Page) {
	if page.isTagFile() {
		// The version of a tag file's library decides, and is seldom stated.
		u.unsure = true
		return
	}
	web, g := page.descriptor, page.group()
	u.ignoredByDefault = u.ignoredByDefault || holds(extract.SwitchOf(g.ELIgnored), web.before(2.4))
	u.literalByDefault = u.literalByDefault || holds(extract.SwitchOf(g.DeferredIsLiteral), web.before(2.5))
	for _, prelude := range g.Preludes {
		u.follow(page.resolve("/" + strings.TrimSpace(prelude)))
	}
	u.open = u.open || web.unreadable || page.isPrelude() || page.mayInherit((*descriptor).hasPrelude)
	u.unsure = u.unsure || web.unreadable || page.mayInherit((*descriptor).defersNothing)
}

// isPrelude reports whether web.xml puts the page before or after others.
func (p *Page) isPrelude() bool {
	return slices.ContainsFunc(p.descriptor.Groups, func(g group) bool {
		return slices.ContainsFunc(slices.Concat(g.Preludes, g.Codas), func(written string) bool {
			return strings.HasSuffix(filepath.ToSlash(p.path), strings.TrimSpace(written))
		})
	})
}

// holds returns a switch's state, or the default if it is unset.
func holds(s extract.Switch, byDefault bool) bool {
	return s == extract.On || s == extract.Unset && byDefault
}
