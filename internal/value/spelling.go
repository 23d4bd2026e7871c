package value

import (
	"encoding"
	"fmt"
	"hash/maphash"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/offset"
)

// This file decides how a typed value and a string compare.

// EnumName returns the name of an enum.
func (e *Env) EnumName(v Value) (name string, err error) {
	stringer := receiver[fmt.Stringer](v)
	err = e.Guard("the method String", func() error {
		name = stringer.String()
		return nil
	})
	return name, err
}

// OwnText returns the text that the host's type gives itself, if it has one that the policy allows.
func (e *Env) OwnText(v Value) (text string, own bool, err error) {
	if !v.IsHosts() {
		return "", false, nil
	}
	t := v.traits()
	if kind := v.Kind(); kind == Enum || kind == String && len(t.texts) > 0 {
		// A type that redacts itself must do so under any policy.
		text, err = e.EnumName(v)
		return text, true, err
	}
	i := slices.IndexFunc(t.texts, func(method string) bool { return e.Rules.lists(v.form().target, method) })
	if i < 0 && t.isBytes {
		if err := e.Scan(v.Len()); err != nil {
			return "", false, err
		}
		return string(v.Reflect().Bytes()), true, nil
	}
	const lookupSteps = 6
	if err := e.Step(lookupSteps); i < 0 || err != nil {
		return "", false, err
	}
	pointer, _ := v.Pointer()
	err = e.Guard(t.turning, func() error {
		switch x := pointer.Interface(); t.texts[i] {
		case "String":
			text = x.(fmt.Stringer).String()
		case "Error":
			text = x.(error).Error()
		default:
			bytes, err := x.(encoding.TextMarshaler).MarshalText()
			text = string(bytes)
			return err
		}
		return nil
	})
	return text, true, err
}

// lists reports whether every allow-list has a method.
func (r *Rules) lists(t reflect.Type, method string) bool {
	is := func(name string) bool { return name == method || name == strings.ToLower(method[:1])+method[1:] }
	return !slices.ContainsFunc(r.AllowLists, func(list AllowList) bool { return !slices.ContainsFunc(list[t], is) })
}

// IsSpelled reports whether a value that stands for no other can equal a string that Go would tell it from.
func (r *Rules) IsSpelled(v Value) bool {
	if kind := v.Kind(); kind < String && kind != Enum || v.isPlainString() || !v.IsHosts() {
		return false
	}
	return r.spells(v.form().pointee())
}

func (r *Rules) spells(f *form) bool {
	if Kind(f.tag) == Time {
		return r.Version >= edition.EL61
	}
	t := f.findTraits()
	return len(t.texts) > 0 || t.isBytes || t.reads
}

// HasOrder reports whether the values of a type have an order of their own, which their text may not share.
func (v Value) HasOrder() bool { return v.IsDuration() || v.IsHosts() && v.traits().compare.IsValid() }

// ReadAs reads a string as a value of the type of another. The refusal says why it is none.
func (e *Env) ReadAs(like Value, text string) (v Value, refusal, err error) {
	if like.Kind() != Time {
		return e.readAs(like.form().pointee(), text)
	}
	when, refusal := ReadTime(text, like.Time().Location())
	return Of(when), refusal, e.Step(2)
}

// ReadTime reads a time, which is in a zone unless it has an offset.
func ReadTime(text string, zone *time.Location) (time.Time, error) {
	when, ok := jtime.Parse(text, zone)
	if !ok {
		return when, diag.New(diag.ErrCoercion, "cannot convert %s to a time such as 2006-01-02 or 2006-01-02T15:04:05Z", Describe(OfString(text)))
	}
	return when, nil
}

// Spelled returns the small decimal or the duration that a string spells, or the time if it has its own offset, and else null.
func Spelled(text Value) Value {
	if text.Kind() != String || !strings.ContainsAny(text.Str(), "0123456789") {
		return Value{}
	}
	if digits, scale, ok := bigdec.Split(text.Str()); ok {
		if unscaled, err := strconv.ParseInt(digits, 10, 64); err == nil && isSmall(unscaled, scale) {
			return OfScaled(unscaled, scale)
		}
	}
	if d, ok := jtime.ParseDuration(text.Str()); ok {
		return OfDuration(d)
	}
	if when, ok := jtime.Parse(text.Str(), time.UTC); ok && jtime.HasOffset(text.Str()) {
		return Of(when)
	}
	return Value{}
}

func (e *Env) readAs(f *form, text string) (v Value, refusal, err error) {
	const parseSteps = 4
	if err := e.Step(parseSteps + len(text)/4); err != nil {
		return Value{}, nil, err
	}
	if f.typ == durationType {
		if d, ok := jtime.ParseDuration(text); ok {
			return OfDuration(d), nil, nil
		}
		return Value{}, diag.New(diag.ErrCoercion, "cannot convert %s to a duration such as '90m', 'PT1H30M' or 'P2D'", Describe(OfString(text))), nil
	}
	pointer := reflect.New(f.typ)
	switch into, ok := reflect.TypeAssert[encoding.TextUnmarshaler](pointer); {
	case ok:
		err = e.Guard("the method UnmarshalText", func() error { refusal = into.UnmarshalText([]byte(text)); return nil })
	case f.typ.Kind() == reflect.String:
		pointer.Elem().SetString(text)
	default:
		return Value{}, diag.New(diag.ErrCoercion, "cannot convert %s to %s, which has no UnmarshalText", Describe(OfString(text)), TypeName(f.typ)), nil
	}
	if refusal != nil || err != nil {
		return Value{}, diag.Wrap(diag.ErrCoercion, refusal, "cannot convert %s to %s", Describe(OfString(text)), TypeName(f.typ)), err
	}
	return f.at(offset.Of(pointer)), nil, nil
}

// EqualsText reports whether a spelled value equals a string: by its text, or by what its type reads there.
// The refusal is that of the reading.
func (e *Env) EqualsText(v Value, text string) (equal bool, refusal, err error) {
	if v.Kind() == String {
		if equal, err = e.EqualStrings(v.Str(), text); equal || err != nil {
			return equal, nil, err
		}
	}
	reads := v.Kind() == Time || v.traits().reads
	if v.Kind() != Time {
		own, has, err := e.OwnText(v)
		if has && err == nil {
			equal, err = e.EqualStrings(own, text)
		} else if err == nil && !reads {
			err = diag.Hint(diag.New(diag.ErrCoercion, "%s has no text to compare with a String", Describe(v)), PolicyHint)
		}
		if equal || err != nil || !reads {
			return equal, nil, err
		}
	}
	read, refusal, err := e.ReadAs(v, text)
	if refusal != nil || err != nil {
		return false, refusal, err
	}
	if v.Kind() != Time {
		if order, comparable, err := e.CompareBeans(v, read); comparable || err != nil {
			return comparable && order == 0, nil, err
		}
	}
	equal, err = e.Equal(v, read)
	return equal, nil, err
}

// PolicyHint is the hint for a member that is not found under a policy. It does
// not say whether the member exists.
const PolicyHint = "the host's policy limits which members an expression can use"

// spellings returns hashes of which a value of a spelled type and a string share one if they
// are equal. The value is either. Where the type's own Equal may decide, all share a zero.
func (e *Env) spellings(f *form, v Value) (hashes []uint64, err error) {
	t := f.findTraits()
	if Kind(f.tag) == Time {
		return timeSpellings(v), e.Step(2)
	}
	if t.reads && t.equal.IsValid() {
		return []uint64{0}, nil
	}
	add := func(text string) {
		var hash uint64
		if err == nil {
			hash, err = e.hashText(text)
			hashes = append(hashes, hash)
		}
	}
	if v.Kind() == String {
		add(v.Str())
	}
	if v.form().pointee() != f {
		var refusal error
		if !t.reads || err != nil {
			return hashes, err
		}
		if v, refusal, err = e.readAs(f, v.Str()); refusal != nil || err != nil {
			return hashes, err
		}
	}
	text, _, failure := e.OwnText(v)
	if failure != nil {
		return nil, failure
	}
	add(text)
	return hashes, err
}

// timeSpellings gives a string the time that it spells in UTC, and a time both its instant and what its clock shows.
func timeSpellings(v Value) []uint64 {
	hash := func(t time.Time, offset int) uint64 {
		return maphash.Comparable(seed, [2]int64{t.Unix() + int64(offset), int64(t.Nanosecond())})
	}
	if v.Kind() == String {
		if t, ok := jtime.Parse(v.Str(), time.UTC); ok {
			return []uint64{hash(t, 0)}
		}
		return nil
	}
	t := v.Time()
	start, _ := t.ZoneBounds()
	_, offset := t.Zone()
	// A clock time that daylight saving skips is read with the offset from before.
	_, earlier := start.Add(-time.Second).Zone()
	return slices.Compact([]uint64{hash(t, 0), hash(t, offset), hash(t, earlier)})
}
