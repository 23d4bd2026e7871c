package builtin

import (
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// iterableMethods are those of collections and of the host's sequences.
var iterableMethods = table{
	"stream": method(value.Stream, func(e *env, self val, _ []val) (val, error) {
		if err := needStreams(e); err != nil {
			return val{}, err
		}
		return source(e, self)
	}),
	"iterator": method(value.Iterator, onStream(iterator)),
	"forEach":  method(varies, onStream(forEach), aFunction),
}

// onStream runs an operation of streams on what one can be made from.
func onStream(run body) body {
	return func(e *env, self val, args []val) (val, error) {
		stream, err := source(e, self)
		if err != nil {
			return val{}, err
		}
		return run(e, stream, args)
	}
}

// collectionMethods are those that lists and sets share.
var collectionMethods = table{
	"size":    method(value.Long, size).quickly(quickSize),
	"isEmpty": method(value.Bool, isEmpty).quickly(quickIsEmpty),
	"contains": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return boolean(e.Contains(self, args[0]))
	}, anObject).quickly(quickContains),
	"containsAll": method(value.Bool, containsAll, aCollection),
	"toArray":     method(value.List, onStream(toList)),
	"removeAll": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return removeWhere(e, self, func(item val) (bool, error) { return e.Contains(args[0], item) })
	}, aCollection),
	"retainAll": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return removeWhere(e, self, func(item val) (bool, error) {
			has, err := e.Contains(args[0], item)
			return !has, err
		})
	}, aCollection),
	"removeIf": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		predicate := callerOf(args[0])
		return removeWhere(e, self, func(item val) (bool, error) { return predicate.test(e, item) })
	}, aFunction),
}

var setMethods = table{
	"add": method(value.Bool, writing(func(e *env, self val, args []val) (val, error) {
		return boolean(e.SetAdd(self, args[0]))
	}), anItem),
	"addAll": method(value.Bool, writing(func(e *env, self val, args []val) (val, error) {
		before := self.Len()
		err := e.Each(args[0], func(item val) error { _, err := e.SetAdd(self, item); return err })
		return value.OfBool(self.Len() != before), err
	}), aCollection),
	"remove": method(value.Bool, writing(func(e *env, self val, args []val) (val, error) {
		return boolean(e.SetRemove(self, args[0]))
	}), anObject),
	"clear": method(varies, writing(func(e *env, self val, _ []val) (val, error) {
		if err := e.Step(self.Span() / 8); err != nil {
			return val{}, err
		}
		value.SetClear(self)
		return val{}, nil
	})),
}

// writing refuses to run a method on a collection that the evaluation may not change.
func writing(run body) body {
	return func(e *env, self val, args []val) (val, error) {
		if err := e.MayWrite(self); err != nil {
			return val{}, err
		}
		return run(e, self, args)
	}
}

func size(_ *env, self val, _ []val) (val, error) { return value.OfInt(self.Len()), nil }

func isEmpty(_ *env, self val, _ []val) (val, error) { return value.OfBool(self.Len() == 0), nil }

func containsAll(e *env, self val, args []val) (val, error) {
	items, err := e.Elements(args[0])
	all := true
	for i := 0; all && err == nil && i < items.Len(); i++ {
		if err = e.Step(1); err == nil {
			all, err = e.Contains(self, items.At(i))
		}
	}
	return value.OfBool(all), err
}

// removeWhere decides about every element before it removes any, so that a failure changes nothing.
func removeWhere(e *env, self val, doomed func(val) (bool, error)) (val, error) {
	if err := e.MayWrite(self); err != nil {
		return val{}, err
	}
	var marks []bool
	var gone []val
	err := e.Each(self, func(item val) error {
		remove, err := doomed(item)
		if marks = append(marks, remove); remove && self.Kind() == value.Set {
			gone = append(gone, item)
		}
		return err
	})
	if err != nil {
		return val{}, err
	}
	if self.Kind() != value.Set {
		return removeMarked(e, self, marks)
	}
	for _, item := range gone {
		if _, err := e.SetRemove(self, item); err != nil {
			return val{}, err
		}
	}
	return value.OfBool(len(gone) > 0), nil
}

// source returns a stream over a value. For a bean that is a call to its method All, which the policy must allow.
func source(e *env, v val) (val, error) {
	switch {
	case v.Kind() >= value.Func && e.Rules.NoCalls:
		return val{}, members.CallsAreOff("the sequence")
	case v.Kind() == value.Bean && members.Callable(e.Rules, v.Type(), "All") == nil:
		return val{}, diag.Hint(diag.New(diag.ErrMethodNotFound, "%s has no method All to give its elements", value.Describe(v)), value.PolicyHint)
	}
	return e.Source(v)
}

// Searches reports whether a method of this name only reads a collection, and keeps no hold of it.
func Searches(name string) bool {
	switch name {
	case "contains", "containsAll", "containsKey", "containsValue", "indexOf", "lastIndexOf", "get", "getOrDefault":
		return true
	}
	return false
}
