package lsp

import (
	"path"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/check"
)

// document is a file that is open in the editor.
type document struct {
	// uri is spelled as the editor spells it.
	uri     uri.URI
	path    string
	version int32
	text    *text
	// analysis is nil until the text has been checked.
	*analysis
}

// analysis is what is known of one version of a document.
type analysis struct {
	// opened is nil if the file is of no known format.
	opened *check.Document
	result check.Result
	// options are the host's, and names those of the file. Each is worked out when it is first needed.
	options func() []el.Option
	names   func() []name
}

// openParams stands for [protocol.DidOpenTextDocumentParams], which respells the URI.
type openParams struct {
	TextDocument struct {
		URI      string `json:"uri"`
		Language string `json:"languageId"`
		Version  int32  `json:"version"`
		Text     string `json:"text"`
	} `json:"textDocument"`
}

func (s *server) open(params *openParams) error {
	item := params.TextDocument
	id, err := uri.ParseStrict(item.URI)
	if err != nil {
		return invalid("%q is no URI: %v", item.URI, err)
	}
	s.documents[id] = &document{uri: uri.URI(item.URI), path: pathOf(id, item.Language), version: item.Version, text: newText(item.Text)}
	return nil
}

// pathOf returns the path under which a document is checked. One that was never saved gets its language for an extension.
func pathOf(id uri.URI, language string) string {
	if id.IsFile() {
		return id.FsPath()
	}
	name := path.Base(id.Path())
	if path.Ext(name) == "" {
		name += "." + language
	}
	return name
}

// changeParams stands for [protocol.DidChangeTextDocumentParams], which takes a change with a malformed range for the whole new text.
type changeParams struct {
	TextDocument   protocol.VersionedTextDocumentIdentifier `json:"textDocument"`
	ContentChanges []struct {
		Range *struct {
			Start *protocol.Position `json:"start"`
			End   *protocol.Position `json:"end"`
		} `json:"range"`
		Text *string `json:"text"`
	} `json:"contentChanges"`
}

// change applies all of the changes, or none.
func (s *server) change(params *changeParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	t := d.text
	for _, change := range params.ContentChanges {
		var ok bool
		switch r := change.Range; {
		case change.Text == nil:
		case r == nil:
			t, ok = newText(*change.Text), true
		case r.Start != nil && r.End != nil:
			t, ok = t.replaced(protocol.Range{Start: *r.Start, End: *r.End}, *change.Text)
		}
		if !ok {
			return invalid("a change lacks its text, or its range does not run from a start to an end")
		}
	}
	d.text, d.version, d.analysis = t, params.TextDocument.Version, nil
	return nil
}

func (s *server) close(params *protocol.DidCloseTextDocumentParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	s.publish()
	delete(s.documents, params.TextDocument.URI)
	return s.show(&protocol.PublishDiagnosticsParams{URI: d.uri})
}

// reread follows a change on disk, which may bear on any document.
func (s *server) reread([]byte) ([]byte, error) {
	s.project.forget()
	for _, d := range s.documents {
		d.analysis = nil
	}
	return nil, nil
}

func (s *server) document(id uri.URI) (*document, error) {
	if d := s.documents[id]; d != nil {
		return d, nil
	}
	return nil, invalid("the document %q is not open", id)
}
