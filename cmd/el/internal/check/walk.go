package check

import (
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/cmd/el/internal/webapp"
)

// input is a file to check, or a path that could not be read.
type input struct {
	path  string
	named bool // the user named it, so it is not passed over in silence
	err   error
}

// inputs returns the files under the paths in the order given, and each folder's by name.
func inputs(paths []string, options *Options) iter.Seq[input] {
	return func(yield func(input) bool) {
		w := walker{options: options, yield: yield}
		if len(paths) > 1 {
			w.seen = map[string]bool{}
		}
		for _, path := range paths {
			if !w.root(path) {
				return
			}
		}
	}
}

// The methods of walker report whether to go on.
type walker struct {
	options *Options
	yield   func(input) bool
	seen    map[string]bool // nil when there is one path, which cannot overlap another
}

func (w *walker) root(path string) bool {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return w.folder(path)
	}
	return w.offer(input{path: path, named: true})
}

func (w *walker) folder(path string) bool {
	entries, err := os.ReadDir(path)
	if err != nil && !w.offer(input{path: path, err: textfile.Reason(err)}) {
		return false
	}
	for _, entry := range entries {
		if !w.excluded(entry.Name()) && !w.entry(filepath.Join(path, entry.Name()), entry.Type()) {
			return false
		}
	}
	return true
}

// entry follows a link to a file, but never one to a folder, which could lead in a circle.
func (w *walker) entry(path string, mode fs.FileMode) bool {
	if mode.IsDir() {
		return w.folder(path)
	}
	if !extract.Candidate(path) {
		return true
	}
	if mode&fs.ModeSymlink != 0 {
		info, err := os.Stat(path)
		if err != nil {
			return w.offer(input{path: path, err: textfile.Reason(err)})
		}
		mode = info.Mode()
	}
	return !mode.IsRegular() || w.offer(input{path: path})
}

func (w *walker) excluded(name string) bool {
	return webapp.Hidden(name) ||
		slices.ContainsFunc(w.options.Exclude, func(pattern string) bool {
			matched, _ := filepath.Match(pattern, name)
			return matched
		})
}

func (w *walker) offer(in input) bool {
	if w.seen != nil {
		if absolute, err := filepath.Abs(in.path); err == nil {
			if w.seen[absolute] {
				return true
			}
			w.seen[absolute] = true
		}
	}
	return w.yield(in)
}
