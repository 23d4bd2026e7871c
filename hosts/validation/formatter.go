package validation

import (
	"iter"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jformat"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

const formatterName = "formatter"

var formatMethod = resolvers.FeatureDescriptor{Name: "format", DisplayName: "format", Type: reflect.TypeFor[func(string, ...any) string]()}

// formatter is java.util.Formatter, which answers each call with all that it has written so far.
type formatter struct{ written string }

// formatting resolves the name formatter, and its one method.
type formatting struct {
	resolvers.Base
	locale *jformat.Locale
}

func (formatting) Handles(base reflect.Type) bool {
	return base == nil || base == reflect.TypeFor[*formatter]()
}

func (formatting) GetValue(_ resolvers.Context, base, property any) (any, bool, error) {
	if name, _ := property.(string); base != nil || name != formatterName {
		return nil, false, nil
	}
	return new(formatter), true, nil
}

func (f formatting) Invoke(c resolvers.Context, base any, method string, args []any) (any, bool, error) {
	target, ok := base.(*formatter)
	if !ok {
		return nil, false, nil
	}
	values := make([]value.Value, len(args))
	for i, arg := range args {
		values[i] = value.Of(arg)
	}
	switch {
	case method != formatMethod.Name:
		return nil, true, diag.Hint(diag.New(diag.ErrMethodNotFound, "formatter has no method %s", diag.Quote(method)), "its only method is format")
	case len(values) == 0 || values[0].Kind() != value.String:
		return nil, true, diag.New(diag.ErrMethodNotFound, "the first argument of formatter.format must be a String")
	}
	e := native.EnvOf(c)
	text, err := f.locale.Format(e, values[0].Str(), values[1:])
	if err == nil {
		err = e.Alloc(len(target.written) + len(text))
	}
	if err != nil {
		return nil, true, err
	}
	target.written += text
	return target.written, true, nil
}

func (formatting) FeatureDescriptors(_ resolvers.Context, base any) iter.Seq[resolvers.FeatureDescriptor] {
	return func(yield func(resolvers.FeatureDescriptor) bool) {
		switch base.(type) {
		case nil:
			yield(resolvers.FeatureDescriptor{Name: formatterName, DisplayName: formatterName, Type: reflect.TypeFor[*formatter](),
				ShortDescription: "writes values in the message's locale", ResolvableAtDesignTime: true})
		case *formatter:
			yield(formatMethod)
		}
	}
}
