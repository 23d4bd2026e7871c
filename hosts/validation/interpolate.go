package validation

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/message"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Violation is what a message can speak of. Every field may be left out.
type Violation struct {
	// Value is the one that was validated: validatedValue in an expression.
	Value any
	// Attributes are the constraint's, such as min. Each is both a {parameter} and a variable.
	Attributes map[string]any
	// Parameters are more {parameters}, and Variables more variables. They hide attributes of the same name.
	Parameters, Variables map[string]any
}

// Interpolate returns the text of a message. It replaces each {key} from the
// bundles, then each {parameter}, then each ${expression}, and last removes the escapes.
// The options apply to its expressions, which share the steps that [el.WithLimits] allows.
//
// The text is always fit to show. As in Hibernate Validator, an expression that
// fails stays as it is written, and so does the whole of a message whose braces
// do not pair up. So too does one that goes past a limit, or whose keys refer to
// each other in a circle. The error then joins an [*el.Error] for each such fault.
//
// A parameter's value is not escaped, so expressions in it are evaluated. Pass what a user typed as the Value or a variable.
func Interpolate(text string, v Violation, c Config, options ...el.Option) (string, error) {
	in := interpolation{Config: c, violation: v, env: value.NewEnv(), options: append([]el.Option{Option(c)}, options...)}
	var given settings.Of[el.FunctionMapper, el.VariableMapper]
	for _, option := range in.options {
		if option != nil {
			option(&given)
		}
	}
	if given.Err != nil {
		return text, given.Err
	}
	effective := limits.Effective(given.Limits())
	in.env.Obey(&effective)
	in.env.Begin()
	defer in.env.End()
	result, err := in.run(text)
	if err != nil {
		result = text
	}
	return result, errors.Join(append(in.failures, err)...)
}

type interpolation struct {
	Config
	violation Violation
	options   []el.Option
	// env pays for all but the running of expressions.
	env *value.Env
	// failures are those of expressions, after which the work goes on.
	failures []error
}

func (in *interpolation) run(text string) (_ string, err error) {
	if strings.Contains(text, "{") {
		if text, err = in.fromBundles(text); err != nil {
			return "", err
		}
	}
	// Without an opening brace, a closing one is no fault.
	if strings.Contains(text, "{") {
		if text, err = in.replace(text, message.Parameters, in.parameter); err == nil && in.Level != None {
			text, err = in.replace(text, in.share, in.expression)
		}
	}
	return message.Unescape(text), err
}

// replace gives each term of a text to resolve, and keeps those that it does not know.
func (in *interpolation) replace(text string, find func(string) ([]message.Term, error), resolve func(string) (string, bool, error)) (string, error) {
	if err := in.env.Alloc(len(text)); err != nil {
		return "", err
	}
	terms, err := find(text)
	if err == nil {
		err = in.env.Step(1 + len(terms))
	}
	if err != nil {
		return "", err
	}
	var b []byte
	done := 0
	for _, term := range terms {
		replacement, known, err := resolve(term.Source)
		if known && err == nil {
			b, err = coerce.AppendString(in.env, append(b, text[done:term.Start]...), replacement)
			done = term.End
		}
		if err != nil {
			return "", err
		}
	}
	return string(b) + text[done:], nil
}

func (in *interpolation) parameter(name string) (string, bool, error) {
	v := value.Of(in.violation.Parameters[name])
	if v.IsNull() {
		v = value.Of(in.violation.Attributes[name])
	}
	text, err := coerce.String(in.env, v)
	return text, !v.IsNull(), err
}

// share finds the expressions, and divides the steps among them, so that many cost no more than one may.
func (in *interpolation) share(text string) ([]message.Term, error) {
	terms, err := message.Terms(text)
	in.options = append(in.options, el.WithLimits(el.Limits{Steps: max(in.env.Limits.Steps/max(len(terms), 1), 1)}))
	return terms, err
}

func (in *interpolation) expression(source string) (string, bool, error) {
	const stepsPerByte = 20
	if err := in.env.Step(stepsPerByte*len(source) + len(in.violation.Attributes) + len(in.violation.Variables)); err != nil {
		return "", false, err
	}
	vars := map[string]any{"validatedValue": in.violation.Value, formatterName: new(formatter)}
	maps.Copy(vars, in.violation.Attributes)
	maps.Copy(vars, in.violation.Variables)
	text, err := el.EvalAs[string](source, vars, in.options...)
	switch {
	case errors.Is(err, el.ErrLimit):
		return "", false, err
	case err != nil:
		in.failures = append(in.failures, err)
		return source, true, nil
	}
	return text, true, nil
}

// fromBundles replaces keys in rounds: the application's or else the contributed, and then the built-in.
func (in *interpolation) fromBundles(text string) (string, error) {
	const mostRounds = 100
	builtIn := in.BuiltIn
	if builtIn == nil {
		builtIn = standard()
	}
	for round := range mostRounds {
		next, err := in.expand(text, in.Messages, nil)
		if next == text && err == nil {
			next, err = in.expand(text, in.Contributed, nil)
		}
		if next == text && round > 0 || err != nil {
			return next, err
		}
		if text, err = in.replace(next, message.Parameters, in.lookup(builtIn)); err != nil {
			return "", err
		}
	}
	return "", diag.Failed("the keys of the bundles refer to each other without end")
}

// expand replaces the keys of one bundle, and those in their messages. The path has the keys that led here.
func (in *interpolation) expand(text string, b resolvers.Bundle, path []string) (string, error) {
	return in.replace(text, message.Parameters, func(key string) (string, bool, error) {
		text, known, err := in.lookup(b)(key)
		switch {
		case !known || err != nil:
			return "", false, err
		case slices.Contains(path, key):
			return "", false, diag.Failed("the message of the key %s refers to itself", diag.Quote(key))
		case len(path) >= in.env.Limits.Nesting:
			return "", false, limits.Exceeded("Nesting", "the keys of a bundle are nested more than %d deep", in.env.Limits.Nesting)
		}
		text, err = in.expand(text, b, append(path, key))
		return text, true, err
	})
}

func (in *interpolation) lookup(b resolvers.Bundle) func(string) (string, bool, error) {
	return func(key string) (text string, known bool, err error) {
		if b != nil {
			err = in.env.Guard("a bundle", func() error { text, known = b.Message(key); return nil })
		}
		return text, known, err
	}
}
