package el

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

type config = settings.Of[FunctionMapper, VariableMapper]

// The editions.
const (
	// EL21 is the language of JSP 2.1 and JSF 1.2.
	EL21 = edition.EL21
	// EL22 adds method calls. Camunda 7, Flowable and Activiti run it.
	EL22 = edition.EL22
	// EL30 adds +=, assignment, lambdas, collection literals, streams and static members.
	EL30 = edition.EL30
	// EL61 adds ??, ?:, += on collections, length and comparing times. It is the default.
	EL61 = edition.EL61
)

func failing(err error) Option { return func(c *config) { c.Fail(err) } }

// WithVersion chooses the edition. Syntax of a later one is then an [ErrSyntax].
func WithVersion(version Version) Option {
	if !edition.Known(version) {
		return failing(diag.New(diag.ErrUsage, "there is no edition %v", version))
	}
	return func(c *config) { c.Version = version }
}

// WithExpectedType coerces each result to a type.
func WithExpectedType(t reflect.Type) Option { return func(c *config) { c.ExpectedType = t } }

// WithTypes gives [Load] the host's types that a stored expression names. A
// named type stands also for pointers to it, and for slices and string-keyed maps of either.
func WithTypes(types ...reflect.Type) Option {
	if types = slices.Clone(types); slices.Contains(types, nil) {
		return failing(diag.New(diag.ErrUsage, "a type to load is nil"))
	}
	return func(c *config) { c.Types = append(c.Types, types...) }
}

// WithFunction binds a Go func to a name such as "text:upper", or "upper" for
// no prefix. The func may be variadic, take a leading context.Context, return
// a trailing error, and take a lambda as a func.
func WithFunction(name string, fn any) Option {
	prefix, local, prefixed := strings.Cut(name, ":")
	if !prefixed {
		prefix, local = "", name
	}
	if !isName(local) || prefixed && !isName(prefix) {
		return failing(diag.New(diag.ErrUsage, "%s is not a name such as upper or text:upper", diag.Quote(name)))
	}
	callable, err := call.New(name, fn)
	if err != nil {
		return failing(err)
	}
	return func(c *config) {
		c.Functions = append(c.Functions, settings.Function{Prefix: prefix, Name: local, Callable: callable})
	}
}

// isName catches slips, and leaves it to the lexer to say which letters are letters.
func isName(name string) bool {
	return name != "" && (name[0] < '0' || name[0] > '9') && !strings.ContainsAny(name, " \t\n:.-()[]{}*")
}

// WithFunctionMapper replaces the mapper that knows the JSTL functions. With nil
// there is none. The functions of [WithFunction] come before it.
func WithFunctionMapper(mapper FunctionMapper) Option {
	return func(c *config) { c.FunctionMapper.Value, c.FunctionMapper.Made = mapper, true }
}

// WithVariableMapper sets the mapper whose variables an expression binds. With nil there is none.
func WithVariableMapper(mapper VariableMapper) Option {
	return func(c *config) { c.VariableMapper.Value, c.VariableMapper.Made = mapper, true }
}

// WithResolver adds resolvers ahead of the standard ones. They are asked, in
// order, about every name, property, method and conversion that they handle.
func WithResolver(first ...resolvers.Resolver) Option {
	if len(first) == 0 {
		return func(*config) {}
	}
	all := resolvers.Composite(first...)
	return func(c *config) { c.Running().Resolvers = append(c.Running().Resolvers, all) }
}

// WithResolverChain replaces the standard resolvers, for example with
// resolvers.ReadOnly(resolvers.Standard()). Those of [WithResolver] still come first.
func WithResolverChain(chain ...resolvers.Resolver) Option {
	whole := resolvers.Composite(chain...)
	return func(c *config) { c.Running().Chain = whole }
}

// WithLocale sets the locale that resolvers see. The language itself does not depend on it.
func WithLocale(locale language.Tag) Option { return func(c *config) { c.Running().Locale = locale } }

// WithUnknownAsNull makes a top-level name that nothing resolves null, as in
// JSP, and not an [ErrPropertyNotFound].
func WithUnknownAsNull() Option { return func(c *config) { c.Running().UnknownIsNull = true } }

// WithAdapter says which EL value the values of a type stand for, and those of pointers
// to it. Operators, coercions, text, keys and searches then see what the func returns:
//
//	el.WithAdapter(func(m Money) any { return decimal.New(m.Cents, 2) })
//
// T may be an interface. A type of your own can have the method ELValue() any in its place.
// The common decimals, sql.Null types, protobuf's types and wrapped times need neither.
func WithAdapter[T any](adapt func(T) any) Option {
	adapter, err := value.NewAdapter(adapt)
	if err != nil {
		return failing(err)
	}
	return func(c *config) { c.Running().Adapters = append(c.Running().Adapters, adapter) }
}

// WithJSONNumbers is for variables that come from json.Unmarshal. A float64 without a fraction that
// is read from a map[string]any or an []any is then a Long, as a Java reader of JSON would have made it.
func WithJSONNumbers() Option { return func(c *config) { c.Running().JSONNumbers = true } }

// Class is what [WithImport] names: Java's static members and constructor.
type Class struct {
	// Members are by name. A func is a static method, and anything else a constant.
	Members map[string]any
	// Constructor is the func that Name(args) calls. It may be nil.
	Constructor any
}

// WithImport names a class for EL 3.0's Name.member and Name(args). A variable of the same name hides it.
func WithImport(name string, class Class) Option {
	if !isName(name) {
		return failing(diag.New(diag.ErrUsage, "%s is not a simple name for a class", diag.Quote(name)))
	}
	statics := &value.Statics{Name: name, Fields: map[string]value.Value{}, Methods: map[string]value.Callable{}}
	var err error
	if class.Constructor != nil {
		statics.Methods[""], err = call.New(name, class.Constructor)
	}
	for member, x := range class.Members {
		if v := value.Of(x); v.Kind() != value.Func {
			statics.Fields[member] = v
		} else if err == nil && member != "" {
			statics.Methods[member], err = call.New(name+"."+member, x)
		}
	}
	if err != nil {
		return failing(err)
	}
	return func(c *config) {
		if c.Running().Imports == nil {
			c.Run.Imports = map[string]*value.Statics{}
		}
		c.Run.Imports[name] = statics
	}
}

// WithStaticImport lets a static member go without its class: after
// WithStaticImport("Math.PI", "Math.max"), an expression may say max(PI, x). The class is one
// that is built in or that [WithImport] names. A variable or a function of the same name hides the member.
func WithStaticImport(members ...string) Option {
	classes := map[string]string{}
	for _, name := range members {
		class, member, _ := strings.Cut(strings.TrimPrefix(name, "java.lang."), ".")
		if !isName(class) || !isName(member) {
			return failing(diag.New(diag.ErrUsage, "%s is not a name such as Math.PI", diag.Quote(name)))
		}
		classes[member] = class
	}
	return func(c *config) {
		if c.Running().StaticImports == nil {
			c.Run.StaticImports = map[string]string{}
		}
		maps.Copy(c.Run.StaticImports, classes)
	}
}
