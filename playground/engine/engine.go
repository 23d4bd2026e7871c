// Package engine answers the questions of the playground's page. It is plain Go, so its tests need no browser.
// Questions and answers are JSON, and their positions count UTF-16 code units, as JavaScript's do.
package engine

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/hostset"
	"github.com/unified-el/el/internal/vars"
)

// limits are below the library's own. WebAssembly runs several times slower
// than native code, on the small stack of a worker, and at every key.
// The tokens also bound what the page has to draw.
var limits = el.Limits{SourceBytes: 32 << 10, Tokens: 2_000, Nesting: 100, Depth: 200, Steps: 1_000_000, Memory: 16 << 20}

// A question holds all that the page shows, because the engine keeps no state.
type question struct {
	Ask       string
	Source    string
	Variables string
	Host      hostset.Name
	Edition   el.Version
	Decimal   bool
	Cursor    int
}

// Answer returns {"answer": …} for a question, or {"refusal": "…"} for one that is malformed.
func Answer(text []byte) []byte {
	var reply struct {
		Answer  any    `json:"answer"`
		Refusal string `json:"refusal,omitempty"`
	}
	var q question
	switch err := json.Unmarshal(text, &q); {
	case err != nil:
		reply.Refusal = err.Error()
	case q.Host != "" && !slices.Contains(hostset.Names(), q.Host):
		reply.Refusal = fmt.Sprintf("there is no host %q", q.Host)
	case q.Edition != 0 && !edition.Known(q.Edition):
		reply.Refusal = fmt.Sprintf("there is no edition %v", q.Edition)
	case q.Ask == "run":
		reply.Answer = q.run()
	case q.Ask == "tokens":
		reply.Answer = q.tokens()
	case q.Ask == "complete":
		reply.Answer = q.complete()
	default:
		reply.Refusal = fmt.Sprintf("there is no question %q", q.Ask)
	}
	// An answer is made of strings, integers and booleans, which always marshal.
	out, _ := json.Marshal(reply)
	return out
}

var delimiter = regexp.MustCompile(`[$#]\{`)

// isBare reports whether the source is one expression that leaves out its ${ }. A validation message is always text.
func (q *question) isBare() bool {
	switch opening := delimiter.FindStringIndex(strings.TrimSpace(q.Source)); {
	case q.Host == hostset.Validation:
		return false
	case opening == nil:
		return true
	case opening[0] == 0:
		return false
	}
	// The delimiter may be inside a string.
	_, err := el.Parse(q.Source, append(q.host().Options(), el.WithLimits(limits), hostset.Bare)...)
	return err == nil
}

func (q *question) host() hostset.Config { return hostset.Config{Host: q.Host, Edition: q.Edition} }

func (q *question) options() []el.Option {
	options := append(q.host().Options(), el.WithLimits(limits))
	if q.isBare() {
		options = append(options, hostset.Bare)
	}
	return options
}

func (q *question) variables() (map[string]any, error) {
	if strings.TrimSpace(q.Variables) == "" {
		return map[string]any{}, nil
	}
	return vars.Reader{Decimal: q.Decimal}.File("", q.Variables)
}

type completion struct {
	span
	Text   string            `json:"text"`
	Kind   el.CompletionKind `json:"kind"`
	Detail string            `json:"detail"`
}

func (q *question) complete() []completion {
	// While the variables are broken, functions and keywords can still be offered.
	variables, _ := q.variables()
	at := positionsOf(q.Source)
	completions := []completion{}
	for _, c := range el.Complete(q.Source, at.offset(q.Cursor), variables, q.options()...) {
		completions = append(completions, completion{at.span(c.Start, c.End), c.Text, c.Kind, c.Detail})
	}
	return completions
}
