// Package lsp is a language server for the files that package check reads.
//
// It knows the protocol, and nothing of the language or the formats: findings
// and their fixes come from the checker, and names from [el.Complete].
package lsp

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/unified-el/el/cmd/el/internal/check"
)

// Config is what a server is started with.
type Config struct {
	Options check.Options
	// Version is told to the editor.
	Version string
	// Log gets what is wrong with the messages that cannot be answered.
	Log io.Writer
}

// ErrNoShutdown is the error for a session that ended out of order.
var ErrNoShutdown = errors.New("the editor left without asking for a shutdown")

// backlog is the number of messages that are read ahead.
const backlog = 256

// Serve answers one editor until it says "exit" or its input ends. A read of in may still be waiting when it returns.
func Serve(in io.Reader, out *bufio.Writer, config Config) error {
	queue, done := make(chan received, backlog), make(chan struct{})
	defer close(done)
	go func() {
		defer close(queue)
		for next := range receive(in) {
			select {
			case queue <- next:
			case <-done:
				return
			}
		}
	}()
	s := server{Config: config, out: out, project: project{options: config.Options}, documents: map[uri.URI]*document{}}
	for next := range queue {
		request, _ := next.message.(jsonrpc2.RequestMessage)
		if next.fault != nil {
			send(s.out, jsonrpc2.NewResponse(next.id, nil, next.fault))
		} else if request != nil && request.Method() == protocol.MethodExit {
			break
		} else if request != nil {
			s.handle(request)
		}
		// Changes that come faster than they can be checked are checked together.
		if len(queue) == 0 {
			s.publish()
		}
		if err := s.out.Flush(); err != nil {
			return err
		}
	}
	if s.publish(); s.phase != shutDown {
		return ErrNoShutdown
	}
	return s.out.Flush()
}

// server handles one message at a time, in order.
type server struct {
	Config
	out   *bufio.Writer
	phase phase
	// mayWatch says that the editor can be asked to report changes on disk.
	mayWatch  bool
	project   project
	documents map[uri.URI]*document
}

// A handler takes the parameters of a message, and returns the result of a request. Both are JSON.
type handler func(s *server, params []byte) ([]byte, error)

var requests = map[string]handler{
	protocol.MethodInitialize:             request((*server).initialize),
	protocol.MethodShutdown:               (*server).shutdown,
	protocol.MethodTextDocumentCompletion: request((*server).complete),
	protocol.MethodTextDocumentHover:      request((*server).hover),
	protocol.MethodTextDocumentCodeAction: request((*server).fixes),
}

var notifications = map[string]handler{
	protocol.MethodInitialized:                        (*server).watch,
	protocol.MethodTextDocumentDidOpen:                notification((*server).open),
	protocol.MethodTextDocumentDidChange:              notification((*server).change),
	protocol.MethodTextDocumentDidClose:               notification((*server).close),
	protocol.MethodTextDocumentDidSave:                (*server).reread,
	protocol.MethodWorkspaceDidChangeWatchedFiles:     (*server).reread,
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: notification((*server).changeFolders),
}

func request[Params, Result any](answer func(*server, *Params) (Result, error)) handler {
	return func(s *server, raw []byte) ([]byte, error) {
		var params Params
		if err := protocol.Unmarshal(raw, &params); err != nil {
			return nil, invalid("the parameters are malformed: %v", err)
		}
		result, err := answer(s, &params)
		if err != nil {
			return nil, err
		}
		return protocol.Marshal(result)
	}
}

func notification[Params any](take func(*server, *Params) error) handler {
	return request(func(s *server, params *Params) (struct{}, error) { return struct{}{}, take(s, params) })
}

func invalid(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, format, args...)
}

func (s *server) handle(message jsonrpc2.RequestMessage) {
	method := message.Method()
	call, isCall := message.(*jsonrpc2.Call)
	if !isCall {
		// The protocol has the server drop any other notification.
		if take := notifications[method]; take != nil && s.phase == serving {
			s.report(method, s.guard(func() error {
				_, err := take(s, message.Params())
				return err
			}))
		}
		return
	}
	s.publish()
	var result []byte
	err := s.guard(func() (err error) {
		if err = s.phase.admit(method); err != nil {
			return err
		}
		if requests[method] == nil {
			return jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "there is no method %q", method)
		}
		result, err = requests[method](s, call.Params())
		return err
	})
	send(s.out, jsonrpc2.NewResponse(call.ID(), result, err))
}

// guard keeps a bug that one file brings out from ending the service for all the others. The log gets the stack.
func (s *server) guard(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(s.Log, "el lsp: panic: %v\n%s", cause, debug.Stack())
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "el has a bug: %v", cause)
		}
	}()
	return work()
}

// report logs an error, if there is one, that no request is waiting for.
func (s *server) report(subject string, err error) {
	if err != nil {
		fmt.Fprintf(s.Log, "el lsp: %s: %v\n", subject, err)
	}
}
