package el

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// WithLimits changes the limits that are not zero in l.
func WithLimits(l Limits) Option {
	if err := limits.Validate(l); err != nil {
		return failing(err)
	}
	return func(c *config) { c.Running().Limits = limits.Over(l, c.Limits()) }
}

// WithoutMethodCalls lets an expression run no method: none of Go's, no
// getter or setter, none of Java's, and no func that it finds in the data.
// Fields, maps, slices, lambdas and bound functions still work.
func WithoutMethodCalls() Option { return func(c *config) { c.Running().NoCalls = true } }

// WithAllowedMembers lets expressions use the named properties and methods of
// a Go type, or of a pointer to it. Once it is given, for any type, no other
// member of any Go type exists for them. Java's built-in methods still do.
func WithAllowedMembers(t reflect.Type, names ...string) Option {
	if t == nil {
		return failing(diag.New(diag.ErrUsage, "the type whose members are allowed is nil"))
	}
	t, names = value.Indirect(t), slices.Clone(names)
	for _, name := range names {
		if all := members.Of(t); all.Property(name) == nil && all.Method(name) == nil {
			err := diag.New(diag.ErrUsage, "%s has no member %s to allow", value.TypeName(t), diag.Quote(name))
			return failing(diag.Hint(err, diag.Suggest(name, members.PropertyNames(new(value.Rules), t))))
		}
	}
	return func(c *config) {
		if c.Running().Allowed == nil {
			c.Run.Allowed = value.AllowList{}
		}
		c.Run.Allowed[t] = append(c.Run.Allowed[t], names...)
	}
}

// WithEscaper passes each evaluated part of a composite expression through
// escape, such as [EscapeHTML], and so too a lone ${...} whose result is text.
// Literal text is left alone. So is the result of fn:escapeXml, if escape is for HTML or XML.
func WithEscaper(escape func(string) string) Option {
	return func(c *config) { c.Running().Escape = escape }
}

// EscapeHTML escapes < > & ' and ", as fn:escapeXml does. That is right for the
// text and the quoted attributes of HTML and XML, but not for scripts, styles or URLs.
func EscapeHTML(text string) string { return builtin.EscapeXML(text) }
