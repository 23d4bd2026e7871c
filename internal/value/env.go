package value

import (
	"reflect"
	"sync"
	"unique"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
)

// Env is the state of an evaluation. One goroutine uses it at a time.
type Env struct {
	limits.Budget
	Rules *Rules
	// Host is the context that this belongs to.
	Host Host
	// Convert asks the host's converters. It is nil when there can be none.
	Convert func(v Value, t reflect.Type) (converted Value, resolved bool, err error)

	// Standalone says, while the host's resolver is asked about a name, that nothing follows the name.
	Standalone bool

	// Vars is the host's variables: a map, a bean or null.
	Vars Value
	// Locals are the names that expressions assigned to.
	Locals map[string]Value
	// ReadOnly forbids writes to the host's data.
	ReadOnly bool

	// turn is held by the goroutine that runs the engine's code, and let go
	// while the host's code runs. It exists only once the host has a lambda,
	// which it may call from any goroutine.
	turn *sync.Mutex
	// active counts the evaluations in progress, of which all but one are nested.
	active int
	// lost is the failure of a lambda whose Go func had no way to report it.
	lost error
	// stops end the host's sequences that are being read.
	stops    []func()
	mostOpen int
	// grown holds the slices that this evaluation made for the host, by their first element.
	grown map[uintptr]reflect.Value
	// widest has the greatest length of each large map of the host's that has lost entries here.
	widest map[uintptr]int
	// indexes are of the maps whose keys were searched, by their address.
	indexes map[uintptr]*keyIndex
	// contents are those of the documents that were read last.
	contents map[contentKey]Value
	// lent is the room for a borrowed string that lay nowhere.
	lent string
	// key is the room for a key that is being looked up.
	key struct {
		text string
		long int64
		word int
	}
}

// Host is the context of an Env.
type Host interface {
	// Detach returns the state for a new evaluation with the same settings and variables.
	Detach() *Env
}

var defaultRules = Rules{Key: unique.Make("no context"), Version: edition.Default, Dialect: dialect.Standard, Limits: limits.Effective(limits.Limits{})}

// NewEnv returns the state for work that has no context, with the default rules.
func NewEnv() *Env {
	return &Env{Budget: limits.Budget{Limits: &defaultRules.Limits}, Rules: &defaultRules, Host: noHost{}}
}

type noHost struct{}

func (noHost) Detach() *Env { return NewEnv() }

// Begin starts an evaluation, and reports whether it is inside another. An End must follow.
func (e *Env) Begin() (nested bool) {
	if e.turn != nil {
		e.turn.Lock()
	}
	if e.active++; e.active > 1 {
		return true
	}
	e.Refill()
	return false
}

// End finishes an evaluation.
func (e *Env) End() {
	if e.active--; e.stops != nil || e.turn != nil || e.grown != nil || e.indexes != nil || e.contents != nil {
		e.wrapUp()
	}
}

func (e *Env) wrapUp() {
	if e.active == 0 {
		e.CloseSequences(0)
		e.stops, e.mostOpen, e.lost, e.grown, e.indexes, e.contents = nil, 0, nil, nil, nil, nil
	}
	if e.turn != nil {
		e.turn.Unlock()
	}
}

// Share prepares for the host to hold a lambda of this evaluation.
func (e *Env) Share() {
	if e.turn == nil {
		e.turn = new(sync.Mutex)
		e.turn.Lock()
	}
}

// IsShared reports whether the host may hold a lambda of this Env, so that it cannot be reused.
func (e *Env) IsShared() bool { return e.turn != nil }

// MayWrite returns an error unless the evaluation may change the collection or bean v.
func (e *Env) MayWrite(v Value) error {
	var owner *Env
	switch ref := v.ref.(type) {
	case *list:
		owner = ref.owner
	case *table:
		owner = ref.owner
	case *HashSet:
		if owner = ref.owner; ref.frozen {
			return diag.Hint(diag.New(diag.ErrPropertyNotWritable, "the keys and entries of a map are copies"), "change the map itself")
		}
	}
	switch {
	case owner == e || owner == nil && !e.ReadOnly:
		return nil
	case owner == ofContent:
		return diag.Hint(diag.New(diag.ErrPropertyNotWritable, "%s that was read from a document is a copy", Describe(v)), "assign to the whole document")
	case owner != nil:
		return diag.New(diag.ErrPropertyNotWritable, "%s that another evaluation made cannot be changed", Describe(v))
	}
	return diag.Hint(diag.New(diag.ErrPropertyNotWritable, "Eval does not change the caller's data"), ReadOnlyHint)
}

// ReadOnlyHint is the hint for a write under Eval.
const ReadOnlyHint = "to let an expression write, evaluate it with GetValue and a Context"
