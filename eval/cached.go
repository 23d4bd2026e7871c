package eval

import (
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/cache"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/visitor"
)

// cacheBytes bounds each of the two caches of programs.
const cacheBytes = 16 << 20

// cachedProgram has the expression too, if the program binds with no options.
type cachedProgram struct {
	program *program
	plain   *Expression
}

// programKey is for the sources that are not read in the default way. The others hash faster.
type programKey struct {
	source string
	syntax visitor.Options
}

var (
	usualPrograms = cache.New[string, cachedProgram](cacheBytes)
	otherPrograms = cache.New[programKey, cachedProgram](cacheBytes)
)

// Eval compiles a source, through a cache, and evaluates it as [Expression.Eval] does.
func Eval(source string, vars any, options ...Option) (any, error) {
	usual, _ := usualPrograms.Get(source)
	if len(options) == 0 && usual.plain != nil {
		return usual.plain.Eval(vars)
	}
	s := idle.Get().(*state)
	x, err := s.adopt(source, usual.program, options)
	if err != nil {
		return nil, err
	}
	return x.evalIn(s, nil, vars)
}

// oneOff is the room for an expression that lasts for one evaluation.
type oneOff struct {
	config     config
	expression Expression
}

// adopt builds an expression inside the state, so that binding allocates
// nothing. It is given the program for the default settings, if the cache has that.
func (s *state) adopt(source string, p *program, options []Option) (_ *Expression, err error) {
	if s.oneOff == nil {
		s.oneOff = new(oneOff)
	}
	cfg, x := &s.oneOff.config, &s.oneOff.expression
	*cfg = config{Functions: cfg.Functions[:0]}
	if apply(cfg, options); cfg.Err != nil {
		return nil, cfg.Err
	}
	if p == nil || cfg.Version != 0 || cfg.Run != nil || cfg.Bare {
		if p, err = programFor(source, cfg.Syntax()); err != nil {
			return nil, err
		}
	}
	x.expected = unlessAny(cfg.ExpectedType)
	return x, x.init(p, cfg, binderOf(cfg))
}

func programFor(source string, syntax visitor.Options) (*program, error) {
	usual := syntax == visitor.Options{Version: edition.Default}
	var found cachedProgram
	if usual {
		found, _ = usualPrograms.Get(source)
	} else {
		found, _ = otherPrograms.Get(programKey{source, syntax})
	}
	if found.program != nil {
		return found.program, nil
	}
	if len(source) <= cacheBytes/8 {
		// A source that is a part of a larger string would keep all of that alive.
		source = strings.Clone(source)
	}
	p, err := newProgram(source, syntax, visitor.Parse)
	if err != nil {
		return nil, err
	}
	if found.program = p; !usual {
		otherPrograms.Put(programKey{source, syntax}, found, p.bytes())
		return p, nil
	}
	if x, cfg := new(Expression), new(config); x.init(p, cfg, binderOf(cfg)) == nil {
		found.plain = x
	}
	usualPrograms.Put(source, found, p.bytes())
	return p, nil
}

// bytes is an estimate, from above, of the memory that a cached program keeps alive.
func (p *program) bytes() int {
	const perProgram, perNode, perParameter = 768, 512, 32
	size := perProgram + 3*len(p.source)
	ast.Walk(p.tree, func(n ast.Node) bool {
		size += perNode
		if lambda, ok := n.(*ast.Lambda); ok {
			size += perParameter * len(lambda.Params)
		}
		return true
	})
	return size
}
