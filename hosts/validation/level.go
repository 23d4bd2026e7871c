package validation

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/resolvers"
)

// Level is how much the expressions of a message may do. Each allows all that a lower one does.
type Level int

// The levels. The zero Level is BeanProperties, which is Hibernate Validator's default for constraints.
const (
	// None leaves every expression as it is written.
	None Level = iota - 2
	// Variables allows variables, the formatter, and the items of lists, arrays, maps and bundles.
	Variables
	// BeanProperties adds properties.
	BeanProperties
	// BeanMethods adds method calls.
	BeanMethods
)

var levelNames = []string{"none", "variables", "bean-properties", "bean-methods"}

func (l Level) known() bool { return l >= None && l <= BeanMethods }

// String returns the name that Hibernate Validator's configuration uses, such as bean-properties.
func (l Level) String() string {
	if !l.known() {
		return strconv.Itoa(int(l))
	}
	return levelNames[l-None]
}

// UnmarshalText reads what String gives.
func (l *Level) UnmarshalText(text []byte) error {
	i := slices.Index(levelNames, string(text))
	if i < 0 {
		return fmt.Errorf("%s is not none, variables, bean-properties or bean-methods", diag.Quote(string(text)))
	}
	*l = None + Level(i)
	return nil
}

func (l Level) chain(f formatting) resolvers.Resolver {
	chain := []resolvers.Resolver{resolvers.Variables(), f}
	if l < BeanMethods {
		chain = append(chain, noMethods{level: l})
	}
	chain = append(chain, resolvers.ResourceBundle(), resolvers.Map(), resolvers.List(), resolvers.Array())
	if l < BeanProperties {
		chain = append(chain, noProperties{level: l})
	}
	return resolvers.ReadOnly(resolvers.Composite(append(chain, resolvers.Methods(), resolvers.Bean())...))
}

func (l Level) refuse(kind error, what string, needed Level) error {
	return diag.Hint(diag.New(kind, "the level %s does not allow %s", l, what), "that takes the level "+needed.String())
}

type noMethods struct {
	resolvers.Base
	level Level
}

func (noMethods) Handles(base reflect.Type) bool { return base != nil }

func (n noMethods) Invoke(_ resolvers.Context, _ any, method string, _ []any) (any, bool, error) {
	return nil, true, n.level.refuse(diag.ErrMethodNotFound, "calling "+diag.Quote(method), BeanMethods)
}

type noProperties struct {
	resolvers.Base
	level Level
}

func (noProperties) Handles(base reflect.Type) bool { return base != nil }

func (n noProperties) GetValue(_ resolvers.Context, base, _ any) (any, bool, error) {
	if base == nil {
		return nil, false, nil
	}
	return nil, true, n.level.refuse(diag.ErrPropertyNotFound, "reading a property", BeanProperties)
}
