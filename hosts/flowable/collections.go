package flowable

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// collectionFunctions returns DMN's functions on collections. The second name of each is the older.
func (c calendar) collectionFunctions() bpm.Functions {
	functions := bpm.Functions{}
	for names, holds := range map[string]func(found, wanted int) bool{
		"allOf contains":          func(found, wanted int) bool { return found == wanted },
		"notAllOf notContainsAny": func(found, wanted int) bool { return found < wanted },
		"anyOf containsAny":       func(found, _ int) bool { return found > 0 },
		"noneOf notContains":      func(found, _ int) bool { return found == 0 },
	} {
		for name := range strings.FieldsSeq(names) {
			functions["collection:"+name] = func(r bpm.Run, collection, x value.Value) (bool, error) {
				found, wanted, err := c.count(r, collection, x)
				return holds(found, wanted), err
			}
		}
	}
	return functions
}

// count returns how many of the items of x are in the collection, and how many there are.
func (c calendar) count(r bpm.Run, collection, x value.Value) (found, wanted int, err error) {
	if collection.IsNull() || x.IsNull() {
		return 0, 0, diag.Failed("the functions on collections do not take null")
	}
	held, err := itemsOf(r, collection)
	if err != nil {
		return 0, 0, err
	}
	sought, err := itemsOf(r, x)
	// Items that were text take the type of the first on the other side.
	if err == nil && isListText(collection) {
		like := sought
		if x.Kind() == value.String {
			like = nil
		}
		err = c.convert(r, held, like)
	}
	if err == nil && !x.Kind().IsCollection() {
		err = c.convert(r, sought, held)
	}
	for _, want := range sought {
		if slices.ContainsFunc(held, func(item value.Value) (same bool) {
			if err == nil {
				same, err = r.Equal(item, want)
			}
			if err == nil {
				err = r.Step(1)
			}
			return same || err != nil
		}) {
			found++
		}
	}
	return found, len(sought), err
}

func isListText(v value.Value) bool {
	return v.Kind() == value.String && strings.Contains(v.Str(), ",")
}

func itemsOf(r bpm.Run, v value.Value) (items []value.Value, err error) {
	if v.Kind().IsCollection() {
		err = r.Each(v, func(item value.Value) error { items = append(items, item); return r.Step(1) })
		return items, err
	}
	if !isListText(v) {
		return []value.Value{v}, nil
	}
	text := v.Str()
	if err := r.Build(strings.Count(text, ","), len(text)); err != nil {
		return nil, err
	}
	if text[0] == '[' && text[len(text)-1] == ']' {
		text = text[1 : len(text)-1]
	}
	// A comma separates where an even number of quotes follows it. As in Java's split, empty items at the end are dropped.
	text = strings.TrimRight(text, ",")
	start, quotes := 0, strings.Count(text, `"`)
	for i := 0; i <= len(text) && text != ""; i++ {
		if i == len(text) || text[i] == ',' && quotes%2 == 0 {
			items, start = append(items, value.OfString(jtext.Trim(text[start:i]))), i+1
		} else if text[i] == '"' {
			quotes--
		}
	}
	return items, nil
}

func (c calendar) convert(r bpm.Run, items, like []value.Value) (err error) {
	kind := value.String
	if len(like) > 0 {
		kind = like[0].Kind()
	}
	for i := 0; i < len(items) && err == nil; i++ {
		items[i], err = c.converted(r, items[i], kind)
	}
	return err
}

// converted gives null for what is not a number of the kind.
func (c calendar) converted(r bpm.Run, v value.Value, kind value.Kind) (value.Value, error) {
	if v.Kind() == value.String {
		if text := v.Str(); text == "" {
			return value.Value{}, nil
		} else if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
			v = value.OfString(text[1 : len(text)-1])
		}
	}
	if kind == value.Time {
		date, err := c.toDate(r, v)
		return value.Of(date), err
	}
	if kind != value.Bool && (kind < value.Int || kind > value.BigInt) {
		return v, nil
	}
	text, err := coerce.String(r.Env, v)
	switch {
	case err != nil:
	case kind == value.Bool:
		return value.OfBool(strings.EqualFold(text, "true")), nil
	case kind == value.Float:
		if f, ok := jtext.ParseFloat(text, 32); ok {
			return value.Of(float32(f)), nil
		}
	case kind == value.Double:
		if f, ok := jtext.ParseFloat(text, 64); ok {
			return value.OfDouble(f), nil
		}
	case kind != value.BigInt:
		if n, err := strconv.ParseInt(text, 10, 64); err == nil {
			return value.OfLong(n), nil
		}
	default:
		if err = r.Digits(len(text)); err == nil {
			n, _ := new(big.Int).SetString(text, 10)
			return value.Of(n), nil
		}
	}
	return value.Value{}, err
}
