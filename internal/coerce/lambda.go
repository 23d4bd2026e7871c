package coerce

import (
	"context"
	"reflect"

	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// funcOfLambda returns a Go func that calls a lambda and coerces its result.
func funcOfLambda(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	signature, err := members.SignatureOf(t)
	if err != nil {
		return reflect.Value{}, cannot(v, "a func with more than one result besides an error")
	}
	const funcBytes = 256
	if err := e.Alloc(funcBytes); err != nil {
		return reflect.Value{}, err
	}
	exported, err := e.Export(v)
	if err != nil {
		return reflect.Value{}, err
	}
	lambda := exported.(*value.Closure)
	return reflect.MakeFunc(t, func(in []reflect.Value) []reflect.Value {
		out := make([]reflect.Value, t.NumOut())
		for i := range out {
			out[i] = reflect.New(t.Out(i)).Elem()
		}
		ctx, args := arguments(signature, in)
		err := value.Callback(ctx, lambda, args, func(e *value.Env, result value.Value) error {
			if signature.Result == nil || signature.ReturnsOK && result.IsNull() {
				return nil
			}
			rv, err := To(e, result, signature.Result)
			if err == nil {
				out[0].Set(rv)
			}
			if err == nil && signature.ReturnsOK {
				out[1].SetBool(true)
			}
			return err
		})
		if err != nil && signature.ReturnsError {
			out[len(out)-1].Set(reflect.ValueOf(err))
		} else if err != nil {
			value.Fail(lambda, err)
		}
		return out
	}), nil
}

func arguments(signature *members.Signature, in []reflect.Value) (ctx context.Context, args []value.Value) {
	if signature.TakesContext {
		ctx, _ = reflect.TypeAssert[context.Context](in[0])
		in = in[1:]
	}
	for i, arg := range in {
		if !signature.Variadic || i < len(in)-1 {
			args = append(args, value.Of(arg.Interface()))
			continue
		}
		for j := range arg.Len() {
			args = append(args, value.Of(arg.Index(j).Interface()))
		}
	}
	return ctx, args
}
