package native

import (
	"context"

	"github.com/unified-el/el/internal/value"
)

// Handle lets a public context carry its Env without showing it.
//
// Eval uses its Env again for the next evaluation, but a resolver may have kept
// the context. So a handle remembers enough to make another Env if it is used later.
type Handle struct {
	env   *value.Env
	rules *value.Rules
	vars  any
	ctx   context.Context
	// released says that env serves other evaluations by now.
	released bool
}

// NewHandle returns the handle of an Env.
func NewHandle(e *value.Env) Handle { return Handle{e, e.Rules, e.Vars.Ref(), e.Context, false} }

func (h *Handle) handle() *Handle { return h }

// Holder is anything that embeds a Handle.
type Holder interface{ handle() *Handle }

// EnvOf returns the Env behind a context, or nil for one that is zero.
func EnvOf(holder Holder) *value.Env {
	h := holder.handle()
	if h.released {
		h.env, h.released = h.rules.Setup.Revive(h.env, h.ctx, h.vars), false
	}
	return h.env
}

// Release parts a handle from its Env.
func Release(h *Handle) { h.released = true }

// GoContext returns the place of what cancels the evaluation. Unlike the Env, any goroutine may read it at any time.
func GoContext(h *Handle) *context.Context { return &h.ctx }
