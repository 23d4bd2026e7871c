// Package check finds the files that hold expressions, and checks each
// expression against the host that would evaluate it.
//
// [Paths] checks files and folders. A [Checker] opens one file, or a text that
// is not yet saved, as a [Document].
package check

import (
	"cmp"
	"errors"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/cmd/el/internal/webapp"
)

// Options says what to check, and how. The zero Options is the default.
type Options struct {
	// Edition is the latest edition whose syntax is accepted, even where the host has a later one.
	Edition el.Version
	// Format, unless it is empty, replaces the detection of each file's format.
	Format extract.Format
	// Engine, unless it is empty, replaces the detection of each model's engine.
	Engine extract.Host
	// Functions are patterns for the names of functions that the host has besides those known, such as "acme:*".
	Functions []string
	// Encoding is for files that declare none and are not UTF-8.
	Encoding textfile.Charset
	// Exclude holds patterns for the names of files and folders to pass over.
	Exclude []string
	// CountUses fills in [Result.Uses].
	CountUses bool
	// Workers is the number of files that are checked, and so held, at one time.
	Workers int
}

// Checker opens documents. It keeps what it has read of the files around them,
// so make a new one when those change. Any number of goroutines may use it.
type Checker struct {
	options Options
	project *webapp.Project
	hosts   map[hostKey]func() *host
}

// New returns a Checker. The folders, of which there may be none, are where it
// looks for libraries and includes if a file stands in no repository or build.
func New(options Options, folders ...string) *Checker {
	options.Edition = cmp.Or(options.Edition, el.EL61)
	return &Checker{options, webapp.New(folders, options.Encoding), newHosts(options.Edition)}
}

// ErrFormat is the error for a file that holds no expressions, as far as its name and its beginning tell.
var ErrFormat = errors.New("the file is of no known format: name one with --format")

// Load reads a file and opens it. Its errors do not repeat the path.
func (c *Checker) Load(path string) (*Document, error) {
	data, err := textfile.Read(path)
	if err != nil && !errors.Is(err, textfile.ErrTooLarge) {
		return nil, err
	}
	d, encoding := c.identify(path, data)
	if d.Format == "" {
		return nil, ErrFormat
	}
	if err == nil {
		d.Text, err = d.Format.Decode(data, encoding)
	}
	if err != nil {
		return nil, err
	}
	d.read()
	return d, nil
}

// Open opens a text as if it were the content of the file at a path, which need not exist. A path
// that is only a name, such as "untitled.jsp", is in the current folder. The only error is [ErrFormat].
func (c *Checker) Open(path, text string) (*Document, error) {
	d, _ := c.identify(path, []byte(text))
	if d.Format == "" {
		return nil, ErrFormat
	}
	d.Text, d.dropped = normalize(text)
	d.read()
	return d, nil
}

func (c *Checker) identify(path string, data []byte) (*Document, textfile.Charset) {
	d, encoding := &Document{Path: path, Format: c.options.Format, checker: c}, c.options.Encoding
	if d.Format == "" {
		d.Format = extract.Detect(path, data)
	}
	if d.Format.IsJSP() || d.Format == extract.Facelets {
		d.page = c.project.Page(path)
	}
	if d.Format.IsJSP() && c.options.Format == "" {
		d.Format, encoding = d.page.Syntax(d.Format, encoding)
	}
	return d, encoding
}
