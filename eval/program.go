package eval

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/visitor"
)

// program is a source made ready to run. Its functions and variables are
// bound beside it, by index, so one program serves any mappers.
type program struct {
	source  string
	version edition.Version
	bare    bool
	tree    *ast.Template
	root    node
	// test is root, if that is a condition.
	test    *decision
	literal bool
	// size is the number of nodes, which is at most that of the tokens.
	size int
	// steps and height are its cost inside another evaluation.
	steps, height int

	names     []string
	functions []functionName
	calls     []*function
}

type functionName struct{ prefix, name string }

func (f functionName) String() string {
	if f.prefix == "" {
		return f.name
	}
	return f.prefix + ":" + f.name
}

type parser func(string, visitor.Options) (*ast.Template, error)

func newProgram(source string, syntax visitor.Options, parse parser) (*program, error) {
	tree, err := parse(source, syntax)
	if err != nil {
		return nil, err
	}
	p, bounds := &program{source: source, version: syntax.Version, bare: syntax.Bare, tree: tree}, limits.Effective(syntax.Limits)
	l := lowerer{program: p, limits: &bounds}
	p.root = l.template(tree)
	p.test, _ = p.root.(*decision)
	p.steps, p.height = 4+l.nodes/nodesPerStep, 2*l.deepest
	return p, l.err
}

// bindings are what a program's names stood for when the expression was created.
type bindings struct {
	// functions has nil for a name that may yet be a lambda or a class.
	functions []value.Callable
	// variables is nil if the mapper had none of the names.
	variables []ValueExpression
	// others are the names that could have been meant, if a function is nil.
	others []functionName
}

// binder finds the functions and the variables of a program.
type binder struct {
	config    *config
	functions FunctionMapper
	variables VariableMapper
}

func binderOf(cfg *config) binder {
	b := binder{cfg, standardFunctions, cfg.VariableMapper.Value}
	if cfg.FunctionMapper.Made {
		b.functions = cfg.FunctionMapper.Value
	}
	return b
}

// bind fills in bound, whose storage it uses again.
func (b binder) bind(p *program, bound *bindings) error {
	*bound = bindings{functions: bound.functions[:0]}
	for _, name := range p.functions {
		fn, err := b.function(name)
		if err != nil {
			return err
		}
		bound.functions = append(bound.functions, fn)
	}
	for _, site := range p.calls {
		if err := b.checkCall(site, p.functions[site.index], bound); err != nil {
			return site.place(err)
		}
	}
	if b.variables == nil {
		return nil
	}
	return mapping("the VariableMapper", b.variables, func() {
		for i, name := range p.names {
			if x := b.variables.ResolveVariable(name); !isNil(x) {
				if bound.variables == nil {
					bound.variables = make([]ValueExpression, len(p.names))
				}
				bound.variables[i] = x
			}
		}
	})
}

func (b binder) function(name functionName) (value.Callable, error) {
	for i := len(b.config.Functions) - 1; i >= 0; i-- {
		if f := &b.config.Functions[i]; f.Name == name.name && f.Prefix == name.prefix {
			return f.Callable, nil
		}
	}
	if b.functions == nil {
		return nil, nil
	}
	var fn any
	if err := mapping("the FunctionMapper", b.functions, func() { fn = b.functions.ResolveFunction(name.prefix, name.name) }); fn == nil || err != nil {
		return nil, err
	}
	return call.New(name.String(), fn)
}

func (b binder) checkCall(site *function, name functionName, bound *bindings) error {
	unbound := cmp.Or(b.config.Syntax().Dialect, dialect.Standard).Unbound
	switch fn := bound.functions[site.index]; {
	case fn == nil && site.variable != nil && unbound == nil:
		if bound.others == nil && len(b.config.Functions) > 0 {
			bound.others = b.functionNames()
		}
	case fn == nil:
		err := diag.New(diag.ErrSyntax, "there is no function %s", diag.Quote(name.String()))
		if unbound != nil {
			err = diag.Hint(err, unbound(name.String()))
		}
		return diag.Hint(diag.Hint(err, diag.Suggest(name.String(), names(b.functionNames()))), "the host binds one with el.WithFunction")
	case !fn.Accepts(len(site.args)):
		return call.WrongCount(diag.ErrSyntax, name.String(), call.SignatureOf(fn), len(site.args))
	}
	return nil
}

func (b binder) functionNames() (all []functionName) {
	for _, f := range b.config.Functions {
		all = append(all, functionName{f.Prefix, f.Name})
	}
	if mapper, ok := b.functions.(*functionMap); ok {
		for name := range builtin.JSTL {
			all = append(all, functionName{jstlPrefix, name})
		}
		all = slices.AppendSeq(all, maps.Keys(mapper.byName))
	}
	return all
}

func names(functions []functionName) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, f := range functions {
			if !yield(f.String()) {
				return
			}
		}
	}
}
