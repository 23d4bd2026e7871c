package check

import (
	"reflect"
	"regexp"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// site is a call to a function or a method.
type site struct {
	call ast.Expr
	name string
	at   ast.Span // of the name
	args []ast.Expr
}

func (c *checker) function(x *ast.Function) Shape {
	s := site{x, x.Name, x.NameSpan, x.Args}
	fn := c.Function(x.Prefix, x.Name)
	if held, found := c.lookup(x.Name); x.Prefix == "" && c.Rules.Version >= edition.EL30 {
		if held.Kind == value.Func {
			if signature, err := members.SignatureOf(held.Type); err == nil {
				return c.signature(s, signature)
			}
		}
		if found && (!held.Known() || held.Kind == value.Lambda || held.Kind == value.Func) || !found && c.hasOtherNames() && (fn == nil || c.study == nil) {
			c.all(x.Args)
			return held.LambdaResult()
		}
	}
	var err error
	if fn == nil {
		fn, err = native.StaticFunction(c.Rules, x.Name)
	}
	if fn != nil {
		return c.callable(s, fn)
	}
	if c.all(x.Args); c.Untyped {
		return Shape{}
	} else if err != nil {
		return c.report(x.NameSpan, err)
	}
	return c.report(x.NameSpan, c.asHabit(x, native.NoFunction(x.Name, c.Variables.Names(c.Rules))))
}

// invocation checks a call of something other than a name. A lambda that is called on the spot knows its arguments.
func (c *checker) invocation(x *ast.Call) Shape {
	lambda, ok := x.Func.(*ast.Lambda)
	if !ok || c.study == nil || len(x.Args) < len(lambda.Params) {
		c.expr(x.Func)
		c.all(x.Args)
		return Shape{}
	}
	args := c.all(x.Args)
	return c.lambda(lambda, func(i int) Shape { return args[i].inexact() }).inexact()
}

func (c *checker) callable(s site, fn value.Callable) Shape {
	if signature := call.SignatureOf(fn); signature != nil {
		return c.signature(s, signature)
	}
	if c.all(s.args); !fn.Accepts(len(s.args)) {
		return c.wrongCount(s, builtin.OverloadsOf(fn))
	}
	if overloads := builtin.OverloadsOf(fn); c.study != nil && overloads != nil {
		c.study.Builtins[s.call] = overloads
	}
	return Shape{Kind: builtin.Returns(fn, len(s.args))}
}

func (c *checker) wrongCount(s site, overloads builtin.Overloads) Shape {
	err := call.WrongCount(diag.ErrMethodNotFound, s.name, nil, len(s.args))
	if overloads != nil {
		err = diag.Hint(err, "the forms are "+overloads.Signature(s.name))
	}
	return c.report(s.at, err)
}

func (c *checker) signature(s site, signature *members.Signature) Shape {
	if !signature.Accepts(len(s.args)) {
		c.all(s.args)
		return c.report(s.at, call.WrongCount(diag.ErrMethodNotFound, s.name, signature, len(s.args)))
	}
	for i, x := range s.args {
		t := signature.Param(i)
		arg := c.argument(x, t)
		if signature.Variadic && arg.Kind.IsIndexed() {
			// A list may stand for all of the variadic arguments.
			continue
		}
		if c.study != nil {
			c.study.Params[x] = t
		}
		// Named types may read text.
		if kind := value.KindOf(t); t.PkgPath() == "" && t.Kind() != reflect.Pointer && (kind == value.Bool && c.isNoBoolean(arg) || kind.IsNumber() && c.isNoNumber(arg)) {
			c.report(x.Range(), diag.New(diag.ErrCoercion, "argument %d of %s is %s, which cannot become a %s", i+1, s.name, arg.Name(), t))
		}
	}
	result := c.ShapeOf(signature.Result)
	result.Declared, result.Nullable = true, result.Nullable || signature.ReturnsOK
	result.Scaled = result.Kind == value.Decimal && choosesScale.MatchString(s.name)
	return result
}

// choosesScale matches the names that the libraries of decimals give such methods.
var choosesScale = regexp.MustCompile(`(?i)round|trunc|rescale|quantize`)

// argument tells a lambda the types of its parameters.
func (c *checker) argument(x ast.Expr, t reflect.Type) Shape {
	lambda, ok := x.(*ast.Lambda)
	if !ok || c.study == nil || t.Kind() != reflect.Func || t.IsVariadic() || t.NumIn() != len(lambda.Params) {
		return c.expr(x)
	}
	c.lambda(lambda, func(i int) Shape { return c.ShapeOf(t.In(i)) })
	return c.note(x, Shape{Kind: value.Lambda})
}

func (c *checker) method(x *ast.MethodCall) Shape {
	baseExpr, name, index, at, _ := astutil.Step(x.Method)
	s, base := site{x, name, at, x.Args}, c.base(baseExpr)
	if isNull(base) && c.study == nil {
		return Shape{}
	}
	if result, ok := c.addedMember(base, name, true); ok {
		c.all(x.Args)
		return result
	}
	if base.Host != nil && c.answersCall(base, name, len(x.Args)) {
		base = base.own()
	}
	if index != nil || !c.knowsMembers(base) {
		c.after(base, func() {
			if c.all(x.Args); index != nil {
				c.expr(index)
			}
		})
		return Shape{}
	}
	var err error
	switch t := base.Subject().Type; {
	case c.Rules.NoCalls:
		err = members.CallsAreOff(name)
	case base.Kind == value.Class:
		class := base.Exact.Ref().(*value.Statics)
		if fn := class.Methods[name]; fn != nil {
			return c.callable(s, fn)
		}
		err = native.NoStaticMethod(class, name)
	case t != nil && members.Callable(c.Rules, t, name) != nil:
		return c.signature(s, members.Callable(c.Rules, t, name).Signature)
	default:
		return c.builtinMethod(s, base)
	}
	c.all(x.Args)
	return c.report(at, err)
}

func (c *checker) builtinMethod(s site, base Shape) Shape {
	var body Shape
	args := make([]Shape, len(s.args))
	for i, x := range s.args {
		before := len(c.findings)
		if lambda, ok := x.(*ast.Lambda); ok {
			body = c.lambda(lambda, func(i int) Shape { return visited(base, s.name, i) })
			args[i] = c.note(x, Shape{Kind: value.Lambda})
		} else {
			args[i] = c.expr(x)
			c.asLambda(s, base, x, before)
		}
	}
	subject := base.Subject()
	if overloads := builtin.Find(base.Kind, subject.GoType, s.name); overloads != nil {
		if !overloads.Accepts(len(args)) {
			return c.wrongCount(s, overloads)
		}
		if c.study != nil {
			c.study.Builtins[s.call] = overloads
		}
		if result, err := c.trial(overloads, s.name, base, args); err != nil {
			return c.report(s.call.Range(), err)
		} else if result.Known() {
			return result
		}
		return c.builtinResult(overloads.Returns(len(args)), base, s.name, args, body)
	}
	if property, setter, ok := members.Accessor(s.name); ok && c.ownProperty(base, property) != nil {
		if setter && len(args) == 1 {
			return Shape{}
		} else if !setter && len(args) == 0 {
			return c.propertyShape(c.ownProperty(base, property))
		}
	}
	if base.Kind == value.Decimal && builtin.Find(value.Double, subject.GoType, s.name) != nil {
		return Shape{}
	}
	err := native.NoMethod(c.Rules, subject, s.name)
	if base.Host != nil {
		if m := members.Callable(c.Rules, base.Host, s.name); m != nil {
			return c.report(s.at, call.WrongCount(diag.ErrMethodNotFound, s.name, m.Signature, len(args)))
		}
		err = diag.Hint(err, diag.Suggest(s.name, members.MethodNames(c.Rules, base.Host)))
	}
	return c.report(s.at, c.asBuiltin(s, base, err))
}
