package value

import (
	"maps"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// View returns v for the host's resolver to look at. It runs nothing, and copies
// only what other evaluations share, so what is inside a list or a map may still be the engine's own.
func (e *Env) View(v Value) any {
	if v.tag == uint64(String) {
		return v.ref
	}
	return e.view(v)
}

func (e *Env) view(v Value) any {
	if v.IsPlain() {
		return v.Box()
	}
	e.Share()
	switch ref := v.ref.(type) {
	case *list:
		if ref.owner != e {
			return slices.Clone(ref.items)
		}
		return ref.items
	case *table:
		if byName, ok := ref.entries.(map[string]any); ok && ref.owner != e {
			return maps.Clone(byName)
		} else if ref.owner != e {
			return maps.Clone(ref.entries.(map[any]any))
		}
		return ref.entries
	}
	return v.Box()
}

// IsPlain reports whether Box gives what Export would, because v has nothing of the engine's in it.
func (v Value) IsPlain() bool {
	return v.Kind() < List || v.Kind() > Class || v.tag>>numberShift != 0 || !needsExport(v.ref)
}

// Export returns v as a Go value that the host may keep. A stream or an
// iterator becomes a list.
func (e *Env) Export(v Value) (any, error) {
	if v.IsPlain() {
		return v.Box(), nil
	}
	return e.export(v)
}

// export copies a collection, and charges for it, each time that it appears.
// Whoever walks the result would pay that much for a shared part anyway.
func (e *Env) export(v Value) (any, error) {
	if !needsExport(v.ref) {
		return v.Box(), nil
	}
	if err := e.Enter(DataFrames); err != nil {
		return nil, err
	}
	defer e.Leave(DataFrames)
	if v.Kind().IsCollection() || v.Kind() == Map {
		span := v.Span() + e.vacant(v)
		if err := e.Step(1 + span/8); err != nil {
			return nil, err
		}
		if err := e.AllocEach(2+span, limits.ElementBytes); err != nil {
			return nil, err
		}
	}
	switch ref := v.ref.(type) {
	case *list:
		return e.exportItems(ref)
	case *table:
		if byName, ok := ref.entries.(map[string]any); ok {
			return exportEntries(e, byName)
		}
		return exportEntries(e, ref.entries.(map[any]any))
	case *HashSet:
		return e.exportSet(ref)
	case Pair:
		key, err := e.exportPart(ref.Key)
		if err != nil {
			return nil, err
		}
		item, err := e.exportPart(ref.Value)
		return Pair{key, item}, err
	case Maybe:
		item, err := e.export(ref.item)
		return Maybe{Of(item), ref.present}, err
	case *Closure:
		e.Share()
		return &Closure{ref.code, e}, nil
	case *Pipeline:
		all, err := e.Collect(v)
		if err != nil {
			return nil, err
		}
		return e.export(all)
	case *Walker:
		rest := func(e *Env) (Value, bool, error) { return e.Advance(v, false) }
		return e.export(Of(&Pipeline{Open: func(*Env) (Cursor, error) { return rest, nil }, Stages: 1}))
	}
	return nil, diag.New(diag.ErrCoercion, "%s is not a value", Describe(v))
}

func needsExport(x any) bool {
	switch x := x.(type) {
	case *HashSet:
		return x != nil && x.owner != nil
	case *Closure:
		return x != nil && x.code != nil
	case *list, *table, Pair, Maybe, *Pipeline, *Walker, *Statics:
		return true
	}
	return false
}

func (e *Env) exportPart(x any) (any, error) {
	if !needsExport(x) {
		return x, nil
	}
	return e.export(Of(x))
}

func (e *Env) exportItems(l *list) (any, error) {
	items := slices.Clone(l.items)
	for i := range items {
		var err error
		if items[i], err = e.exportPart(items[i]); err != nil {
			return nil, err
		}
	}
	return items, nil
}

func exportEntries[K comparable](e *Env, entries map[K]any) (any, error) {
	if err := e.Alloc(emptyMapBytes + len(entries)*limits.EntryBytes); err != nil {
		return nil, err
	}
	result := maps.Clone(entries)
	for key, item := range entries {
		if needsExport(item) {
			var err error
			if result[key], err = e.exportPart(item); err != nil {
				return nil, err
			}
		}
	}
	return result, nil
}

func (e *Env) exportSet(s *HashSet) (any, error) {
	if err := e.Alloc(emptySetBytes + len(s.members)*limits.ElementBytes); err != nil {
		return nil, err
	}
	copied := &HashSet{members: slices.Clone(s.members), chains: maps.Clone(s.chains), size: s.size, hasStrings: s.hasStrings, spelled: s.spelled}
	for i := range copied.members {
		var err error
		if copied.members[i].item, err = e.exportPart(copied.members[i].item); err != nil {
			return nil, err
		}
	}
	return copied, nil
}
