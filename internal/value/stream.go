package value

import (
	"encoding/json"
	"fmt"
	"iter"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// Cursor returns the next element of a stream, and false at its end.
type Cursor func(*Env) (item Value, ok bool, err error)

// Pipeline is a Stream. It only describes the work, so it can be shared and run again.
type Pipeline struct {
	// Open starts a run.
	Open func(*Env) (Cursor, error)
	// Stages is how deep the calls of a Cursor go.
	Stages int
}

// Walker is an Iterator.
type Walker struct {
	next    Cursor
	stages  int
	owner   *Env
	ahead   Value
	isAhead bool
}

// Maybe is an Optional.
type Maybe struct {
	item    Value
	present bool
}

// Get returns the value, and whether there is one.
func (m Maybe) Get() (any, bool) { return m.item.Box(), m.present }

// String returns Optional[value] or Optional.empty.
func (m Maybe) String() string {
	if !m.present {
		return "Optional.empty"
	}
	return fmt.Sprintf("Optional[%v]", m.item.Box())
}

// MarshalJSON writes the value, or null if there is none.
func (m Maybe) MarshalJSON() ([]byte, error) { return json.Marshal(m.item.Box()) }

// OfOptional returns an Optional.
func OfOptional(item Value, present bool) Value {
	return Value{ref: Maybe{item, present}, tag: uint64(Optional)}
}

// Optional returns what an Optional holds.
func (v Value) Optional() (item Value, present bool) {
	m := v.ref.(Maybe)
	return m.item, m.present
}

// NewStream returns a stream of so many stages.
func (e *Env) NewStream(stages int, open func(*Env) (Cursor, error)) (Value, error) {
	if stages > e.Limits.Depth {
		return Value{}, e.TooDeep()
	}
	return Value{ref: &Pipeline{open, stages}, tag: uint64(Stream)}, e.Step(2)
}

// Source returns a stream over a collection, an iter.Seq, or a bean whose method All returns one.
func (e *Env) Source(v Value) (Value, error) {
	return e.NewStream(1, func(e *Env) (Cursor, error) {
		if !v.Kind().IsCollection() {
			return e.pull(v)
		}
		items, err := e.Elements(v)
		i := 0
		return func(e *Env) (Value, bool, error) {
			item, ok := items.Borrow(i)
			if !ok {
				return Value{}, false, nil
			}
			i++
			return item.Owned(), true, e.Step(1)
		}, err
	})
}

// pull reads the host's sequence one element at a time.
func (e *Env) pull(v Value) (Cursor, error) {
	const what, goroutineBytes, startSteps = "the sequence", 8 << 10, 30
	if err := e.Step(startSteps); err != nil {
		return nil, err
	}
	if len(e.stops) == e.mostOpen {
		if err := e.Alloc(goroutineBytes); err != nil {
			return nil, err
		}
		e.mostOpen++
	}
	next, stop := iter.Pull(func(yield func(any) bool) {
		seq := v.Reflect()
		if v.Kind() != Func {
			receiver, _ := v.Pointer()
			seq = v.traits().all.Call([]reflect.Value{receiver})[0]
		}
		if plain, ok := seq.Interface().(iter.Seq[any]); ok {
			plain(yield)
			return
		}
		for item := range seq.Seq() {
			if !yield(item.Interface()) {
				return
			}
		}
	})
	stopped := false
	e.stops = append(e.stops, func() { stopped = true; stop() })
	return func(e *Env) (Value, bool, error) {
		if stopped {
			return Value{}, false, diag.Failed("the sequence behind this iterator has been closed")
		}
		var item any
		var ok bool
		err := e.Guard(what, func() error { item, ok = next(); return nil })
		if err == nil {
			err = e.Step(2)
		}
		return Of(item), ok, err
	}, nil
}

// OpenSequences returns a mark for CloseSequences.
func (e *Env) OpenSequences() int { return len(e.stops) }

// CloseSequences stops the host's sequences that were opened since a mark.
func (e *Env) CloseSequences(mark int) {
	for len(e.stops) > mark {
		stop := e.stops[len(e.stops)-1]
		e.stops = e.stops[:len(e.stops)-1]
		func() {
			// The answer is known by now, so a sequence that panics as it ends changes nothing.
			defer func() { _ = recover() }()
			stop()
		}()
	}
}

// Run hands the elements of a stream to visit until that returns false.
func (e *Env) Run(stream Value, visit func(Value) (more bool, err error)) error {
	p := stream.ref.(*Pipeline)
	if err := e.Reserve(2 * p.Stages); err != nil {
		return err
	}
	defer e.Release(2 * p.Stages)
	defer e.CloseSequences(len(e.stops))
	next, err := e.Open(stream)
	for more := true; more && err == nil; {
		var item Value
		if item, more, err = next(e); more && err == nil {
			more, err = visit(item)
		}
	}
	return err
}

// Open starts a run of a stream.
func (e *Env) Open(stream Value) (Cursor, error) {
	if err := e.Step(2); err != nil {
		return nil, err
	}
	return stream.ref.(*Pipeline).Open(e)
}

// Stages returns the number of stages of a stream.
func (v Value) Stages() int { return v.ref.(*Pipeline).Stages }

// Collect returns the elements of a stream in a list.
func (e *Env) Collect(stream Value) (Value, error) {
	all, err := e.NewList(0)
	if err != nil {
		return Value{}, err
	}
	return all, e.Run(stream, func(item Value) (bool, error) { return true, e.Append(all, item) })
}

// NewIterator returns an iterator over a stream.
func (e *Env) NewIterator(stream Value) (Value, error) {
	if err := e.AllocEach(1+stream.Stages(), limits.ObjectBytes); err != nil {
		return Value{}, err
	}
	next, err := e.Open(stream)
	return Value{ref: &Walker{next: next, stages: stream.Stages(), owner: e}, tag: uint64(Iterator)}, err
}

// Advance returns the next element of an iterator, and moves past it unless peek is set.
func (e *Env) Advance(iterator Value, peek bool) (item Value, ok bool, err error) {
	w := iterator.ref.(*Walker)
	if w.owner != e {
		return Value{}, false, diag.Failed("an iterator that another evaluation made cannot be used")
	}
	if !w.isAhead {
		if err := e.Reserve(2 * w.stages); err != nil {
			return Value{}, false, err
		}
		defer e.Release(2 * w.stages)
		if w.ahead, ok, err = w.next(e); !ok || err != nil {
			return Value{}, false, err
		}
	}
	w.isAhead = peek
	return w.ahead, true, nil
}
