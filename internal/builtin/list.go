package builtin

import (
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

var listMethods = table{
	"get":         method(varies, func(e *env, self val, args []val) (val, error) { return elementAt(e, self, args[0].Long()) }, anInt),
	"getFirst":    method(varies, func(e *env, self val, _ []val) (val, error) { return elementAt(e, self, 0) }),
	"getLast":     method(varies, func(e *env, self val, _ []val) (val, error) { return elementAt(e, self, int64(self.Len()-1)) }),
	"indexOf":     method(value.Long, indexOf(1), anObject),
	"lastIndexOf": method(value.Long, indexOf(-1), anObject),
	"subList":     method(value.List, subList, anInt, anInt),
	"reversed": method(value.List, func(e *env, self val, _ []val) (val, error) {
		return copyOf(e, self, self.Len()-1, self.Len(), -1)
	}),
	"set": method(varies, func(e *env, self val, args []val) (val, error) {
		old, err := elementAt(e, self, args[0].Long())
		if err != nil {
			return val{}, err
		}
		old = old.Snapshot()
		return old, call.SetElement(e, self, args[0].Long(), args[1])
	}, anInt, anItem),
	"sort": method(varies, sortList, aFunction).or(varies, sortList, anObject),
	"add": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return value.OfBool(true), insert(e, self, int64(self.Len()), args)
	}, anItem).or(varies, func(e *env, self val, args []val) (val, error) {
		return val{}, insert(e, self, args[0].Long(), args[1:])
	}, anInt, anItem),
	"addAll": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return insertAll(e, self, int64(self.Len()), args[0])
	}, aCollection).or(value.Bool, func(e *env, self val, args []val) (val, error) {
		return insertAll(e, self, args[0].Long(), args[1])
	}, anInt, aCollection),
	"remove": method(varies, removeElement, anObject),
	"clear":  method(varies, func(e *env, self val, _ []val) (val, error) { return val{}, splice(e, self, 0, self.Len(), nil) }),
}

func elementAt(e *env, list val, index int64) (val, error) {
	if err := call.InRange(diag.ErrEvaluation, list, index); err != nil {
		return val{}, err
	}
	items := e.Items(list)
	return items.At(int(index)), nil
}

func indexOf(direction int) body {
	return func(e *env, self val, args []val) (val, error) {
		index, err := e.Search(self, args[0], direction)
		return value.OfInt(index), err
	}
}

func subList(e *env, self val, args []val) (val, error) {
	from, to := int(args[0].Long()), int(args[1].Long())
	if from < 0 || from > to || to > self.Len() {
		return val{}, diag.Failed("the range from %d to %d is not within a List of %s", from, to, diag.Count(self.Len(), "element"))
	}
	return copyOf(e, self, from, to-from, 1)
}

func copyOf(e *env, list val, from, count, direction int) (val, error) {
	if err := e.Step(count); err != nil {
		return val{}, err
	}
	result, err := e.NewList(count)
	for items, i := e.Items(list), 0; i < count && err == nil; i++ {
		err = e.Append(result, items.At(from+i*direction))
	}
	return result, err
}

// removeElement takes a whole number as an index, and anything else as an element.
func removeElement(e *env, self val, args []val) (val, error) {
	if kind := args[0].Kind(); kind.IsWhole() && kind != value.Enum {
		old, err := elementAt(e, self, args[0].Long())
		if err != nil {
			return val{}, err
		}
		old = old.Snapshot()
		return old, splice(e, self, int(args[0].Long()), 1, nil)
	}
	index, err := e.Search(self, args[0], 1)
	if err != nil {
		return val{}, err
	}
	if index < 0 {
		return value.OfBool(false), e.MayWrite(self)
	}
	return value.OfBool(true), splice(e, self, index, 1, nil)
}

func insert(e *env, list val, index int64, items []val) error {
	if index != int64(list.Len()) {
		if err := call.InRange(diag.ErrEvaluation, list, index); err != nil {
			return err
		}
	}
	return splice(e, list, int(index), 0, items)
}

func insertAll(e *env, list val, index int64, collection val) (val, error) {
	items, err := gather(e, func(visit func(val) error) error { return e.Each(collection, visit) })
	if err != nil {
		return val{}, err
	}
	return value.OfBool(len(items) > 0), insert(e, list, index, items)
}
