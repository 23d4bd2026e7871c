package lsp

import (
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// phase is how far a session has come.
type phase int

const (
	starting phase = iota
	serving
	shutDown
)

// admit returns the error for a request that comes at the wrong time.
func (p phase) admit(method string) error {
	switch begins := method == protocol.MethodInitialize; {
	case p == starting && !begins:
		return jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case p == serving && begins:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is already initialized")
	case p == shutDown:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has shut down")
	}
	return nil
}

// initializeParams is the part of [protocol.InitializeParams] that is used, so that an editor's slip in the rest does no harm.
type initializeParams struct {
	RootURI          uri.URI                    `json:"rootUri"`
	WorkspaceFolders []protocol.WorkspaceFolder `json:"workspaceFolders"`
	Capabilities     protocol.LSPAny            `json:"capabilities"`
}

func (s *server) initialize(params *initializeParams) (*protocol.InitializeResult, error) {
	var client struct {
		Workspace struct {
			Watching protocol.DidChangeWatchedFilesClientCapabilities `json:"didChangeWatchedFiles"`
		} `json:"workspace"`
	}
	if protocol.Unmarshal(params.Capabilities, &client) == nil {
		dynamic := client.Workspace.Watching.DynamicRegistration
		s.mayWatch = dynamic != nil && *dynamic
	}
	if len(params.WorkspaceFolders) == 0 {
		params.WorkspaceFolders = []protocol.WorkspaceFolder{{URI: params.RootURI}}
	}
	s.project.folders, s.phase = paths(params.WorkspaceFolders), serving
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "el", Version: protocol.NewOptional(s.Version)},
		Capabilities: protocol.ServerCapabilities{
			PositionEncoding: protocol.PositionEncodingKindUTF16,
			TextDocumentSync: &protocol.TextDocumentSyncOptions{
				OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: protocol.Boolean(true),
			},
			CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{".", ":", "{"}},
			HoverProvider:      protocol.Boolean(true),
			CodeActionProvider: &protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}},
			Workspace: &protocol.WorkspaceOptions{
				WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: protocol.Boolean(true)},
			},
		},
	}, nil
}

// watched matches the descriptors, the libraries, and the pages that others may include.
const watched = "**/*.{xml,tld,jsp,jspf,jspx,tag,tagf,tagx,xhtml}"

// watch asks the editor to report changes on disk. Its answer is of no use.
func (s *server) watch([]byte) ([]byte, error) {
	if !s.mayWatch {
		return nil, nil
	}
	s.mayWatch = false
	options, err := protocol.Marshal(&protocol.DidChangeWatchedFilesRegistrationOptions{
		Watchers: []protocol.FileSystemWatcher{{GlobPattern: protocol.Pattern(watched)}},
	})
	if err != nil {
		return nil, err
	}
	params, err := protocol.Marshal(&protocol.RegistrationParams{
		Registrations: []protocol.Registration{{ID: "files", Method: protocol.MethodWorkspaceDidChangeWatchedFiles, RegisterOptions: options}},
	})
	if err == nil {
		send(s.out, jsonrpc2.NewCall(jsonrpc2.NewStringID("watch"), protocol.MethodClientRegisterCapability, params))
	}
	return nil, err
}

func (s *server) changeFolders(params *protocol.DidChangeWorkspaceFoldersParams) error {
	removed := paths(params.Event.Removed)
	kept := slices.DeleteFunc(s.project.folders, func(folder string) bool { return slices.Contains(removed, folder) })
	s.project.folders = append(kept, paths(params.Event.Added)...)
	_, err := s.reread(nil)
	return err
}

// paths returns the folders that are on disk.
func paths(folders []protocol.WorkspaceFolder) (all []string) {
	for _, folder := range folders {
		if folder.URI.IsFile() {
			all = append(all, folder.URI.FsPath())
		}
	}
	return all
}

func (s *server) shutdown([]byte) ([]byte, error) {
	s.phase = shutDown
	return []byte("null"), nil
}
