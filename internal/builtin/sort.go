package builtin

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// order compares two values.
type order func(e *env, a, b val) (int, error)

// orderOf returns the order that the optional comparator among args gives.
func orderOf(args []val) order {
	if len(args) == 0 || args[0].IsNull() {
		return naturalOrder
	}
	comparator := callerOf(args[0])
	return func(e *env, a, b val) (int, error) {
		result, err := comparator.withTwo(e, a, b)
		if err != nil || result.Kind().IsWhole() && e.Rules.StandInOf(result) == nil {
			return cmp.Compare(result.Long(), 0), err
		}
		// Java would cut a difference of 0.5 down to 0, and so call the two equal.
		f, err := coerce.Double(e, result)
		return cmp.Compare(f, 0), err
	}
}

// gather holds the values of a walk, which stay in the host's data.
func gather(e *env, walk func(visit func(val) error) error) (items []val, err error) {
	// That is for a value and its index.
	const valueBytes = 36
	err = walk(func(item val) error {
		if len(items) == cap(items) {
			// Growing by a quarter, as append does, would leave several times as much garbage.
			items = slices.Grow(items, max(len(items), 4))
		}
		items = append(items, item)
		return e.Alloc(valueBytes)
	})
	return items, err
}

// sortedIndexes returns the indexes of items in a stable order.
func sortedIndexes(e *env, items []val, compare order) (indexes []int32, err error) {
	const comparisonsPerStep = 6
	indexes = make([]int32, len(items))
	for i := range indexes {
		indexes[i] = int32(i)
	}
	comparisons := 0
	slices.SortFunc(indexes, func(i, j int32) (order int) {
		if comparisons++; err == nil && comparisons%comparisonsPerStep == 0 {
			err = e.Step(1)
		}
		if err == nil {
			order, err = compare(e, items[i], items[j])
		}
		return cmp.Or(order, int(i-j))
	})
	return indexes, err
}

func sortList(e *env, self val, args []val) (val, error) {
	if err := expect(args[0].IsNull() || args[0].Kind() == value.Lambda, args[0], "a lambda or null"); err != nil {
		return val{}, err
	}
	if err := call.ElementsWritable(e, self); err != nil {
		return val{}, err
	}
	items, err := gather(e, func(visit func(val) error) error { return e.Each(self, visit) })
	if err != nil {
		return val{}, err
	}
	indexes, err := sortedIndexes(e, items, orderOf(args))
	if err != nil {
		return val{}, err
	}
	rv := self.Reflect()
	if rv.Len() != len(items) {
		return val{}, diag.Failed("the List changed while it was being sorted")
	}
	sorted := reflect.MakeSlice(reflect.SliceOf(rv.Type().Elem()), len(items), len(items))
	for i, index := range indexes {
		sorted.Index(i).Set(rv.Index(int(index)))
	}
	reflect.Copy(rv, sorted)
	return val{}, nil
}
