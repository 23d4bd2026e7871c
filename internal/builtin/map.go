package builtin

import (
	"reflect"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/value"
)

var mapMethods = table{
	"size":         method(value.Long, size).quickly(quickSize),
	"isEmpty":      method(value.Bool, isEmpty).quickly(quickIsEmpty),
	"get":          method(varies, get, anItem),
	"getOrDefault": method(varies, get, anItem, anItem),
	"containsKey":  method(value.Bool, containsKey, anItem),
	"containsValue": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		found := false
		err := e.EachEntry(self, func(_, item val) (_ bool, err error) {
			found, err = e.Equal(args[0], item)
			return !found, err
		})
		return boolean(found, err)
	}, anItem),
	"keySet": method(value.Set, keySet),
	"entrySet": method(value.Set, func(e *env, self val, _ []val) (val, error) {
		return setOfEntries(e, self, func(key, item val) val { return value.Of(value.Pair{Key: key.Box(), Value: item.Box()}) })
	}),
	"values": method(value.List, func(e *env, self val, _ []val) (val, error) {
		list, err := e.NewList(self.Len())
		if err != nil {
			return val{}, err
		}
		return list, eachEntry(e, self, func(_, item val) error { return e.Append(list, item) })
	}),
	"forEach": method(varies, func(e *env, self val, args []val) (val, error) {
		action := callerOf(args[0])
		return val{}, eachEntry(e, self, func(key, item val) error { _, err := action.withTwo(e, key, item); return err })
	}, aFunction),
	"put":         method(varies, putIf(func(val, bool) bool { return true }), anItem, anItem),
	"putIfAbsent": method(varies, putIf(func(old val, _ bool) bool { return old.IsNull() }), anItem, anItem),
	"replace":     method(varies, putIf(func(_ val, found bool) bool { return found }), anItem, anItem),
	"putAll":      method(varies, writing(putAll), aMap),
	"computeIfAbsent": method(varies, writing(func(e *env, self val, args []val) (val, error) {
		item, _, err := e.Lookup(self, args[0])
		if err != nil || !item.IsNull() {
			return item, err
		}
		if item, err = callerOf(args[1]).with(e, args[0]); err != nil || item.IsNull() {
			return item, err
		}
		return item, call.SetEntry(e, self, args[0], item)
	}), anItem, aFunction),
	"merge":  method(varies, writing(merge), anItem, anItem, aFunction),
	"remove": method(varies, writing(removeKey), anItem),
	"clear": method(varies, writing(func(e *env, self val, _ []val) (val, error) {
		if err := e.Step(self.Len() / 8); err != nil {
			return val{}, err
		}
		e.ClearMap(self)
		return val{}, nil
	})),
}

// setLikeMethods let Go's usual set, a map to empty structs, be used as one.
var setLikeMethods = table{
	"contains":    method(value.Bool, containsKey, anItem),
	"containsAll": method(value.Bool, containsAll, aCollection),
	"stream": method(value.Stream, func(e *env, self val, _ []val) (val, error) {
		keys, err := keySet(e, self, nil)
		if err != nil {
			return val{}, err
		}
		return iterableMethods["stream"].Call(e, "stream", keys, nil)
	}),
	"add": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		before := self.Len()
		err := call.SetEntry(e, self, args[0], value.Of(reflect.Zero(self.Reflect().Type().Elem()).Interface()))
		return value.OfBool(self.Len() != before), err
	}, anItem),
	"remove": method(value.Bool, writing(func(e *env, self val, args []val) (val, error) {
		old, err := removeKey(e, self, args)
		return value.OfBool(!old.IsNull()), err
	}), anItem),
}

var entryMethods = table{
	"getKey":   method(varies, func(_ *env, self val, _ []val) (val, error) { return value.Of(self.Ref().(value.Pair).Key), nil }),
	"getValue": method(varies, func(_ *env, self val, _ []val) (val, error) { return value.Of(self.Ref().(value.Pair).Value), nil }),
}

func get(e *env, self val, args []val) (val, error) {
	item, found, err := e.Lookup(self, args[0])
	if !found && len(args) > 1 {
		return args[1], err
	}
	return item, err
}

func containsKey(e *env, self val, args []val) (val, error) {
	return boolean(e.Contains(self, args[0]))
}

func eachEntry(e *env, m val, visit func(key, item val) error) error {
	pairs, err := e.Entries(m)
	for i := 0; i < len(pairs) && err == nil; i++ {
		err = visit(value.Of(pairs[i].Key), value.Of(pairs[i].Value))
	}
	return err
}

func keySet(e *env, self val, _ []val) (val, error) {
	return setOfEntries(e, self, func(key, _ val) val { return key })
}

func setOfEntries(e *env, m val, pick func(key, item val) val) (val, error) {
	set, err := e.NewSet()
	// A set is sorted when it is walked, so the order does not matter here.
	if err == nil {
		err = e.EachEntry(m, func(key, item val) (bool, error) {
			_, err := e.SetAdd(set, pick(key, item))
			return true, err
		})
	}
	value.Freeze(set)
	return set, err
}

func putIf(wanted func(old val, found bool) bool) body {
	return writing(func(e *env, self val, args []val) (val, error) {
		old, found, err := e.Lookup(self, args[0])
		if err != nil || !wanted(old, found) {
			return old, err
		}
		return old, call.SetEntry(e, self, args[0], args[1])
	})
}

// putAll fills a scratch map first, so that an entry that does not fit changes nothing.
func putAll(e *env, self val, args []val) (val, error) {
	if err := call.ElementsWritable(e, self); err != nil {
		return val{}, err
	}
	scratch, err := e.NewMap()
	if !self.IsOwn() {
		scratch = value.Of(reflect.MakeMap(self.Reflect().Type()).Interface())
	}
	if err == nil {
		err = eachEntry(e, args[0], func(key, item val) error { return call.SetEntry(e, scratch, key, item) })
	}
	if err == nil {
		err = eachEntry(e, scratch, func(key, item val) error { return call.SetEntry(e, self, key, item) })
	}
	return val{}, err
}

func merge(e *env, self val, args []val) (val, error) {
	old, _, err := e.Lookup(self, args[0])
	item := args[1]
	if err == nil && !old.IsNull() {
		item, err = callerOf(args[2]).withTwo(e, old, item)
	}
	switch {
	case err != nil:
		return val{}, err
	case item.IsNull():
		_, err = removeKey(e, self, args)
		return val{}, err
	}
	return item, call.SetEntry(e, self, args[0], item)
}

func removeKey(e *env, self val, args []val) (val, error) {
	stored, found, err := e.FindKey(self, args[0])
	if !found {
		return val{}, err
	}
	rv := self.Reflect()
	old := value.Of(rv.MapIndex(stored).Interface())
	e.Delete(self, stored)
	return old, nil
}
