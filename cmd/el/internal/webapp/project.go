// Package webapp reads what the rest of a web application says about one of its
// pages: web.xml, the tag libraries, and the files that it includes or is included in.
// It reads each of those when it is first needed, and keeps a summary.
package webapp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// Project holds what is known of the applications under some folders. Any number of goroutines may use it.
type Project struct {
	folders  []string
	encoding textfile.Charset

	landmarks memo[landmarks]
	// files has each path without its links, or "" if it is no regular file.
	files       memo[string]
	trees       memo[*tree]
	descriptors memo[*descriptor]
	libraries   memo[*Library]
	directives  memo[*extract.Directives]
}

// New returns a project. The folders, of which there may be none, bound the
// search for the context of a page that stands in no repository or build.
// The encoding is for files that declare none and are not UTF-8.
func New(folders []string, encoding textfile.Charset) *Project {
	p := &Project{encoding: encoding}
	for _, folder := range folders {
		p.folders = append(p.folders, absolute(folder))
	}
	return p
}

// absolute also follows links, so that a folder has one name.
func absolute(folder string) string {
	folder, _ = filepath.Abs(folder)
	if real, err := filepath.EvalSymlinks(folder); err == nil {
		return real
	}
	return folder
}

// memo computes the value of each key once.
type memo[T any] struct{ values sync.Map }

func (m *memo[T]) get(key string, compute func() T) T {
	value, ok := m.values.Load(key)
	if !ok {
		value, _ = m.values.LoadOrStore(strings.Clone(key), sync.OnceValue(compute))
	}
	return value.(func() T)()
}

// landmarks are the folders at or above one folder that show where it belongs. Each may be empty.
type landmarks struct {
	folder     string // the folder itself, without links
	web        string // the nearest that is served as "/"
	build      string // the outermost with a build file
	repository string // the nearest under version control
}

var buildFiles = []string{"pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "build.xml"}

func (p *Project) landmarksOf(folder string) landmarks {
	return p.landmarks.get(folder, func() (l landmarks) {
		if real := absolute(folder); real != folder {
			return p.landmarksOf(real)
		}
		has := func(name string) bool {
			_, err := os.Lstat(filepath.Join(folder, name))
			return err == nil
		}
		if has(".git") {
			l.repository = folder
		} else if parent := filepath.Dir(folder); parent != folder {
			l = p.landmarksOf(parent)
		}
		if l.build == "" && slices.ContainsFunc(buildFiles, has) {
			l.build = folder
		}
		if has("WEB-INF") || strings.HasSuffix(filepath.ToSlash(folder), "/META-INF/resources") {
			l.web = folder
		}
		l.folder = folder
		return l
	})
}

// Page is one file in its application.
type Page struct {
	project *Project
	// path is absolute, and empty for a text that is in no file.
	path string
	// web is the folder that is served as "/", if one is known, and top is the folder that no search leaves.
	web, top string
	// guessed says that nothing marks the top.
	guessed    bool
	descriptor *descriptor
}

// Page returns the page at a path, which need not exist. The empty path stands in no application.
func (p *Project) Page(path string) *Page {
	if path == "" {
		return &Page{project: p, descriptor: new(descriptor)}
	}
	l := p.landmarksOf(filepath.Dir(path))
	page := &Page{project: p, path: filepath.Join(l.folder, filepath.Base(path)), web: l.web, top: l.repository}
	if page.top == "" {
		for _, folder := range append([]string{l.build, l.web}, p.folders...) {
			if contains(folder, page.path) && (page.top == "" || len(folder) < len(page.top)) {
				page.top = folder
			}
		}
	}
	if page.top == "" {
		page.top, page.guessed = l.folder, true
	}
	page.descriptor = p.descriptorOf(l.web)
	return page
}

// contains reports whether an absolute path is a folder or lies in it.
func contains(folder, path string) bool {
	rest, ok := strings.CutPrefix(path, strings.TrimSuffix(folder, string(filepath.Separator)))
	return ok && folder != "" && (rest == "" || rest[0] == filepath.Separator)
}

// resolve returns the file that a path in the page names, or "" if it is not there or is outside the tree.
func (p *Page) resolve(reference string) string {
	if p.path == "" || reference == "" {
		return ""
	}
	folder := filepath.Dir(p.path)
	if reference[0] != '/' {
		return p.admit(filepath.Join(folder, reference))
	}
	if p.web != "" {
		return p.admit(filepath.Join(p.web, reference))
	}
	// Any folder above may be the one that is served.
	for ; contains(p.top, folder); folder = filepath.Dir(folder) {
		if path := p.admit(filepath.Join(folder, reference)); path != "" || folder == p.top {
			return path
		}
	}
	return ""
}

func (p *Page) admit(path string) string {
	if !contains(p.top, path) {
		return ""
	}
	file := p.project.files.get(path, func() string {
		if file, err := filepath.EvalSymlinks(path); err == nil && isRegular(file) {
			return file
		}
		return ""
	})
	if !contains(p.top, file) {
		return ""
	}
	return file
}

// isRegular keeps a pipe or a device from being opened.
func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
