// Package wire is the stored form of an expression. docs/serialization.md gives the format.
//
// What a release has written must load in every later one. To change the
// format, raise formatVersion, keep reading the old one, and add a sample.
package wire

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
)

const (
	magic         = "\x89EL"
	formatVersion = 2
	checksumBytes = 4
)

// Kind is the sort of an expression.
type Kind byte

// The kinds.
const (
	Value  Kind = 'v'
	Object Kind = 'o'
	Method Kind = 'm'
)

// Flags are the options that change an expression's results, or guard them.
type Flags byte

// The flags.
const (
	UnknownIsNull Flags = 1 << iota
	Escaped
	NoCalls
	AllowList
	Bare
	JSONNumbers
	Adapters
	// Dialect says that the name of one follows.
	Dialect
	format1Flags = UnknownIsNull | Escaped | NoCalls | AllowList
)

// Record is one expression. The last of a list is the one that was stored, and the others are its variables.
type Record struct {
	Kind    Kind
	Version edition.Version
	Flags   Flags
	Dialect string
	Source  string
	Object  any
	// Type is the expected type or the return type, or nil.
	Type reflect.Type
	// Params are a method's parameter types. Nil is not the same as none.
	Params    []reflect.Type
	Functions []string
	Variables []Variable
}

// Variable binds a name to an earlier record.
type Variable struct {
	Name   string
	Record int
}

// bounds makes what is stored cost about what one source may.
func bounds(l *limits.Limits) (size, records int) {
	const slack = 4 << 10
	return 2*min(l.SourceBytes, 1<<30-slack) + slack, 1 + l.Tokens/10
}

func tooLarge(size int) error {
	return limits.Exceeded("SourceBytes", "the stored expression is larger than %d bytes", size)
}

// within refuses more records, or more source in all, than the limits allow.
func within(l *limits.Limits, records, sourceBytes int) error {
	if _, most := bounds(l); records > most {
		return limits.Exceeded("Tokens", "the stored expression has more than %d variables", most-1)
	}
	if sourceBytes > l.SourceBytes {
		return limits.Exceeded("SourceBytes", "the sources of the stored expression are longer than %d bytes", l.SourceBytes)
	}
	return nil
}

// Encode returns the stored form. It refuses what Decode would under the same limits.
// It writes the oldest format that can hold the records, so that an earlier release loads what it could run.
func Encode(records []Record, l *limits.Limits) ([]byte, error) {
	w := writer{data: append([]byte(magic), 1), limits: l}
	if slices.ContainsFunc(records, func(r Record) bool { return r.Flags&^format1Flags != 0 }) {
		w.data[len(magic)] = formatVersion
	}
	w.count(len(records))
	sourceBytes := 0
	for _, r := range records {
		sourceBytes += len(r.Source)
		w.record(&r)
		w.fail(within(l, len(records), sourceBytes))
	}
	if w.err != nil {
		return nil, w.err
	}
	return binary.BigEndian.AppendUint32(w.data, crc32.ChecksumIEEE(w.data)), nil
}

func (w *writer) record(r *Record) {
	w.data = append(w.data, byte(r.Kind), byte(r.Version), byte(r.Flags))
	if r.Flags&Dialect != 0 {
		w.text(r.Dialect)
	}
	if r.Kind == Object {
		w.value(reflect.ValueOf(&r.Object).Elem(), 0)
	} else {
		w.text(r.Source)
	}
	w.text(nameOf(r.Type))
	w.length(len(r.Params), r.Params == nil)
	for _, t := range r.Params {
		w.text(nameOf(t))
	}
	w.count(len(r.Functions))
	for _, name := range r.Functions {
		w.text(name)
	}
	w.count(len(r.Variables))
	for _, v := range r.Variables {
		w.text(v.Name)
		w.count(v.Record)
	}
}

// Decode reads what Encode wrote. The types are those of the host's that it may name.
func Decode(data []byte, types []reflect.Type, l *limits.Limits) ([]Record, error) {
	header := len(magic) + 1
	switch size, _ := bounds(l); {
	case len(data) > size:
		return nil, tooLarge(size)
	case len(data) < header+checksumBytes || !bytes.HasPrefix(data, []byte(magic)):
		return nil, diag.New(diag.ErrSerialization, "the data is not a stored expression")
	case data[len(magic)] == 0 || data[len(magic)] > formatVersion:
		return nil, diag.New(diag.ErrSerialization, "the data has format %d, and this release reads up to format %d", data[len(magic)], formatVersion)
	}
	body := data[:len(data)-checksumBytes]
	if crc32.ChecksumIEEE(body) != binary.BigEndian.Uint32(data[len(body):]) {
		return nil, damaged(data[len(magic)])
	}
	r := reader{format: data[len(magic)], data: body[header:], types: typesByName(types), limits: l}
	var records []Record
	for i, count, sourceBytes := 0, r.count(), 0; i < count && r.err == nil; i++ {
		records = append(records, r.record(i, i == count-1))
		sourceBytes += len(records[i].Source)
		r.fail(within(l, count, sourceBytes))
	}
	r.expect(len(records) > 0 && len(r.data) == 0)
	return records, r.err
}

func (r *reader) record(index int, last bool) Record {
	rec := Record{Kind: Kind(r.byte()), Version: edition.Version(r.byte()), Flags: Flags(r.byte())}
	r.expect(edition.Known(rec.Version) && (rec.Kind == Value || rec.Kind == Object || rec.Kind == Method && last))
	if r.expect(r.format > 1 || rec.Flags&^format1Flags == 0); rec.Flags&Dialect != 0 {
		rec.Dialect = r.text()
	}
	if rec.Kind == Object {
		r.value(reflect.ValueOf(&rec.Object).Elem(), 0)
	} else {
		rec.Source = r.text()
	}
	rec.Type = r.typ()
	if count, isNil := r.length(); !isNil {
		rec.Params = make([]reflect.Type, count)
		for i := range rec.Params {
			rec.Params[i] = r.typ()
		}
	}
	for range r.count() {
		rec.Functions = append(rec.Functions, r.text())
	}
	for range r.count() {
		name, record := r.text(), r.number()
		r.expect(record < uint64(index))
		rec.Variables = append(rec.Variables, Variable{name, int(record)})
	}
	return rec
}
