package builtin

import (
	"math"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// streamMethods are the operations that give another stream. None runs until a terminal operation does.
var streamMethods = table{
	"filter":    method(value.Stream, stage(filter), aFunction),
	"map":       method(value.Stream, stage(mapEach), aFunction),
	"flatMap":   method(value.Stream, stage(flatMap), aFunction),
	"peek":      method(value.Stream, stage(peek), aFunction),
	"distinct":  method(value.Stream, stage(distinct)),
	"sorted":    method(value.Stream, stage(sorted)).or(value.Stream, stage(sorted), aFunction),
	"limit":     method(value.Stream, stage(limit), aLong),
	"skip":      method(value.Stream, stage(substream), aLong),
	"substream": method(value.Stream, stage(substream), aLong).or(value.Stream, stage(substream), aLong, aLong),
}

func needStreams(e *env) error {
	if e.Rules.Version < edition.EL30 && !e.Rules.Dialect.Lambdas {
		return diag.New(diag.ErrMethodNotFound, "a stream needs EL 3.0, and the edition in use is %v", e.Rules.Version)
	}
	return nil
}

// stage makes a method of a function that wraps the cursor of the stream before it.
func stage(wrap func(next value.Cursor, args []val) value.Cursor) body {
	return func(e *env, source val, args []val) (val, error) {
		if err := e.Alloc(limits.ElementBytes); err != nil {
			return val{}, err
		}
		// Most stages are soon let go, so steps stand in for the rest of their memory.
		const stageSteps = 8
		if err := e.Step(stageSteps); err != nil {
			return val{}, err
		}
		var kept [2]val
		count := copy(kept[:], args)
		return e.NewStream(source.Stages()+1, func(e *env) (value.Cursor, error) {
			next, err := e.Open(source)
			return wrap(next, kept[:count]), err
		})
	}
}

func filter(next value.Cursor, args []val) value.Cursor {
	predicate := callerOf(args[0])
	return func(e *env) (val, bool, error) {
		for {
			item, ok, err := next(e)
			if !ok || err != nil {
				return val{}, false, err
			}
			if keep, err := predicate.test(e, item); keep || err != nil {
				return item, true, err
			}
		}
	}
}

func mapEach(next value.Cursor, args []val) value.Cursor {
	mapper := callerOf(args[0])
	return func(e *env) (val, bool, error) {
		item, ok, err := next(e)
		if ok && err == nil {
			item, err = mapper.with(e, item)
		}
		return item, ok, err
	}
}

func peek(next value.Cursor, args []val) value.Cursor {
	consumer := callerOf(args[0])
	return func(e *env) (val, bool, error) {
		item, ok, err := next(e)
		if ok && err == nil {
			_, err = consumer.with(e, item)
		}
		return item, ok, err
	}
}

func flatMap(next value.Cursor, args []val) value.Cursor {
	mapper := callerOf(args[0])
	var inner value.Cursor
	var frames int
	return func(e *env) (val, bool, error) {
		for {
			if current, frames := inner, frames; current != nil {
				// Streams of streams can nest without any lambda calling another.
				if err := e.Enter(frames); err != nil {
					return val{}, false, err
				}
				item, ok, err := current(e)
				if e.Leave(frames); ok || err != nil {
					return item, ok, err
				}
			}
			item, ok, err := next(e)
			if !ok || err != nil {
				return val{}, false, err
			}
			if item, err = mapper.with(e, item); err == nil {
				err = diag.Hint(expect(item.Kind() == value.Stream, item, "a Stream from the lambda of flatMap"), "end the lambda with .stream()")
			}
			if err == nil {
				frames = 2 * item.Stages()
				inner, err = e.Open(item)
			}
			if err != nil {
				return val{}, false, err
			}
		}
	}
}

func distinct(next value.Cursor, _ []val) value.Cursor {
	var seen val
	return func(e *env) (item val, ok bool, err error) {
		if seen.IsNull() {
			seen, err = e.NewSet()
		}
		for fresh := false; !fresh && err == nil; {
			if item, ok, err = next(e); !ok || err != nil {
				break
			}
			fresh, err = e.SetAdd(seen, item)
		}
		return item, ok, err
	}
}

func sorted(next value.Cursor, args []val) value.Cursor {
	var items []val
	var indexes []int32
	return func(e *env) (_ val, _ bool, err error) {
		if indexes == nil {
			all, err := gather(e, func(visit func(val) error) error {
				for {
					item, ok, err := next(e)
					if ok && err == nil {
						err = visit(item)
					}
					if !ok || err != nil {
						return err
					}
				}
			})
			if err != nil {
				return val{}, false, err
			}
			order, err := sortedIndexes(e, all, orderOf(args))
			if err != nil {
				return val{}, false, err
			}
			items, indexes = all, order
		}
		if len(indexes) == 0 {
			return val{}, false, nil
		}
		item := items[indexes[0]]
		indexes = indexes[1:]
		return item, true, nil
	}
}

func limit(next value.Cursor, args []val) value.Cursor { return window(next, 0, args[0].Long()) }

func substream(next value.Cursor, args []val) value.Cursor {
	if len(args) == 1 {
		return window(next, args[0].Long(), math.MaxInt64)
	}
	return window(next, args[0].Long(), args[1].Long())
}

// window passes on the elements from start up to end, and reads no further.
func window(next value.Cursor, start, end int64) value.Cursor {
	var position int64
	return func(e *env) (val, bool, error) {
		for position < end && start < end {
			position++
			if item, ok, err := next(e); position > start || !ok || err != nil {
				// A long chain of windows is work too.
				if err == nil {
					err = e.Step(int(position & 1))
				}
				return item, ok, err
			}
		}
		return val{}, false, nil
	}
}
