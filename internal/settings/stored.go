package settings

import (
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/wire"
)

// Record notes the settings that are stored with an expression, and those that loading must be given again.
func (s *Setup) Record(r *wire.Record, bare bool) {
	rules := &s.Rules
	r.Version, r.Dialect = rules.Version, rules.Dialect.Name
	for flag, set := range map[wire.Flags]bool{
		wire.UnknownIsNull: rules.UnknownIsNull, wire.Escaped: rules.Escape != nil, wire.NoCalls: rules.NoCalls, wire.AllowList: rules.AllowLists != nil,
		wire.Bare: bare, wire.JSONNumbers: rules.JSONNumbers, wire.Adapters: len(rules.Adapters) > 0, wire.Dialect: r.Dialect != "",
	} {
		if set {
			r.Flags |= flag
		}
	}
}

// Restore takes the settings of a record, and refuses to lose one that cannot be stored.
func (s *Of[F, V]) Restore(r *wire.Record) error {
	if s.Version, s.Bare = r.Version, r.Flags&wire.Bare != 0; r.Flags&^wire.Bare == 0 {
		return nil
	}
	run := *s.Running()
	run.UnknownIsNull = run.UnknownIsNull || r.Flags&wire.UnknownIsNull != 0
	run.NoCalls = run.NoCalls || r.Flags&wire.NoCalls != 0
	run.JSONNumbers = run.JSONNumbers || r.Flags&wire.JSONNumbers != 0
	switch s.Run = &run; {
	case r.Flags&wire.Dialect != 0 && (run.Dialect == nil || run.Dialect.Name != r.Dialect):
		return diag.Hint(diag.New(diag.ErrSerialization, "the stored expression is for the host %s", diag.Quote(r.Dialect)), "load it with that host's option")
	case r.Flags&wire.Adapters != 0 && run.Adapters == nil:
		return diag.Hint(diag.New(diag.ErrSerialization, "the stored expression had adapters"), "load it with el.WithAdapter")
	case r.Flags&wire.Escaped != 0 && run.Escape == nil:
		return diag.Hint(diag.New(diag.ErrSerialization, "the stored expression had an escaper"), "load it with el.WithEscaper")
	case r.Flags&wire.AllowList != 0 && run.Allowed == nil:
		return diag.Hint(diag.New(diag.ErrSerialization, "the stored expression had a list of allowed members"), "load it with el.WithAllowedMembers")
	}
	return nil
}
