package flowable

import (
	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

type stream = *value.Pipeline

// streamResolvers make EL's streams act as Java's, which are the ones that Flowable has.
var streamResolvers = []resolvers.Resolver{
	bpm.Extend[stream](bpm.Methods{
		"anyMatch":  matching("anyMatch", false),
		"allMatch":  matching("allMatch", true),
		"noneMatch": matching("noneMatch", true),
		"takeWhile": while(true),
		"dropWhile": while(false),
		"findAny":   func(r bpm.Run, s stream) (any, error) { return boxed(r.BuiltIn(s, "findFirst")) },
		"boxed":     func(s stream) any { return s },
		"mapToInt":  mapping, "mapToLong": mapping, "mapToDouble": mapping, "mapToObj": mapping,
	}),
	bpm.Extend[value.Maybe](bpm.Methods{"getAsInt": content, "getAsLong": content, "getAsDouble": content}),
}

func boxed(v value.Value, err error) (any, error) { return v.Box(), err }

func mapping(r bpm.Run, s stream, mapper value.Value) (any, error) {
	return boxed(r.BuiltIn(s, "map", mapper))
}

func content(r bpm.Run, optional value.Maybe) (any, error) { return boxed(r.BuiltIn(optional, "get")) }

// matching gives a Boolean, where EL gives an Optional that is empty for an empty stream.
func matching(method string, ifEmpty bool) any {
	return func(r bpm.Run, s stream, test value.Value) (bool, error) {
		result, err := r.BuiltIn(s, method, test)
		if err != nil {
			return false, err
		}
		if holds, present := result.Optional(); present {
			return holds.Bool(), nil
		}
		return ifEmpty, nil
	}
}

// while splits a stream at the first element that fails a test, and takes the part before or else the rest.
func while(take bool) any {
	return func(r bpm.Run, s stream, test value.Value) (any, error) {
		if test.Kind() != value.Lambda {
			return nil, diag.New(diag.ErrCoercion, "the test of a stream must be a lambda, not %s", value.Describe(test))
		}
		return boxed(r.NewStream(s.Stages+1, func(e *value.Env) (value.Cursor, error) {
			next, err := e.Open(value.Of(s))
			holds := true
			return func(e *value.Env) (item value.Value, ok bool, err error) {
				for holds || !take {
					if item, ok, err = next(e); ok && err == nil && holds {
						holds, err = bpm.Boolean(boxed(test.Code().Call(e, []value.Value{item})))
					}
					if !ok || err != nil || holds == take {
						return item, ok && err == nil, err
					}
				}
				return value.Value{}, false, nil
			}, err
		}))
	}
}
