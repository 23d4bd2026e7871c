package lsp

import (
	"maps"
	"slices"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/diag"
)

// publish checks each document that has changed, and sends its findings.
func (s *server) publish() {
	stale := slices.DeleteFunc(slices.Collect(maps.Values(s.documents)), func(d *document) bool { return d.analysis != nil })
	if len(stale) == 0 {
		return
	}
	s.project.use(func(checker *check.Checker) {
		for _, d := range stale {
			d.analysis = new(analysis)
			if err := s.guard(func() error { d.check(checker); return nil }); err != nil {
				d.result.Err = err
			}
			s.report(d.path, s.show(&protocol.PublishDiagnosticsParams{URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: d.diagnostics()}))
		}
	})
}

// check finds nothing in a file of no known format, since an editor may hand over any XML.
func (d *document) check(checker *check.Checker) {
	if opened, err := checker.Open(d.path, d.text.content); err == nil {
		options := sync.OnceValue(opened.Options)
		d.analysis = &analysis{opened, opened.Check(), options, sync.OnceValue(func() []name { return namesOf(opened, options()) })}
	}
}

func (s *server) show(params *protocol.PublishDiagnosticsParams) error {
	raw, err := protocol.Marshal(params)
	if err == nil {
		send(s.out, jsonrpc2.NewNotification(protocol.MethodTextDocumentPublishDiagnostics, raw))
	}
	return err
}

func (d *document) diagnostics() (all []protocol.Diagnostic) {
	for _, f := range d.result.Findings {
		all = append(all, d.diagnostic(f))
	}
	if err := d.result.Err; err != nil {
		start, end := d.text.character(textfile.PositionOf(err))
		all = append(all, d.diagnostic(check.Finding{Severity: check.Error, Rule: "file", Start: start, End: end, Message: err.Error()}))
	}
	return all
}

func (d *document) diagnostic(f check.Finding) protocol.Diagnostic {
	severity, message := protocol.DiagnosticSeverityError, f.Message
	if f.Severity == check.Warning {
		severity = protocol.DiagnosticSeverityWarning
	}
	if f.Hint != "" {
		message += "\nhint: " + f.Hint
	}
	return protocol.Diagnostic{
		Range: d.text.span(f.Start, f.End), Severity: severity, Code: protocol.String(f.Rule),
		Source: protocol.NewOptional("el"), Message: protocol.String(message),
	}
}

// fixes returns a quick fix for each finding that touches the range and whose hint is a replacement.
func (s *server) fixes(params *protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	d, err := s.document(params.TextDocument.URI)
	if only := params.Context.Only; err != nil || len(only) > 0 && !slices.Contains(only, protocol.CodeActionKindQuickFix) {
		return nil, err
	}
	var actions []protocol.CodeAction
	start, end := d.text.offset(params.Range.Start), d.text.offset(params.Range.End)
	for _, f := range d.result.Findings {
		if f.End < start || end < f.Start || len(actions) == maxFixes {
			continue
		}
		if replacement, ok := d.opened.Replacement(f); ok {
			edit := protocol.TextEdit{Range: d.text.span(f.Start, f.End), NewText: replacement}
			actions = append(actions, protocol.CodeAction{
				Title: "Change to " + diag.Quote(f.Mended), Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(true),
				Diagnostics: []protocol.Diagnostic{d.diagnostic(f)},
				Edit:        &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: {edit}}},
			})
		}
	}
	return actions, nil
}

// maxFixes bounds the work when a whole file is selected, since a fix may cost a reading of the file.
const maxFixes = 50
