package builtin

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// terminalMethods are the operations that run a stream.
var terminalMethods = table{
	"forEach":   method(varies, forEach, aFunction),
	"iterator":  method(value.Iterator, iterator),
	"toList":    method(value.List, toList),
	"toArray":   method(value.List, toList),
	"reduce":    method(value.Optional, reduce, aFunction).or(varies, reduce, anItem, aFunction),
	"max":       method(value.Optional, extreme(1)).or(value.Optional, extreme(1), aFunction),
	"min":       method(value.Optional, extreme(-1)).or(value.Optional, extreme(-1), aFunction),
	"anyMatch":  method(value.Optional, match(true, true), aFunction),
	"allMatch":  method(value.Optional, match(false, false), aFunction),
	"noneMatch": method(value.Optional, match(true, false), aFunction),
	"sum": method(varies, func(e *env, self val, _ []val) (val, error) {
		sum, _, err := total(e, self)
		return sum, err
	}),
	"average": method(value.Optional, func(e *env, self val, _ []val) (val, error) {
		sum, count, err := total(e, self)
		if count == 0 || err != nil {
			return noItem, err
		}
		mean, err := ops.Arithmetic(e, ast.Div, sum, value.OfInt(count))
		return value.OfOptional(mean, true), err
	}),
	"count": method(value.Long, func(e *env, self val, _ []val) (val, error) {
		count := 0
		err := e.Run(self, func(val) (bool, error) { count++; return true, nil })
		return value.OfInt(count), err
	}),
	"findFirst": method(value.Optional, func(e *env, self val, _ []val) (val, error) {
		var first val
		err := e.Run(self, func(item val) (bool, error) { first = item; return false, nil })
		return optionalOf(e, first, err)
	}),
}

var optionalMethods = table{
	"get":         method(varies, unwrap),
	"orElseThrow": method(varies, unwrap),
	"isPresent":   method(value.Bool, presence(true)),
	"isEmpty":     method(value.Bool, presence(false)),
	"orElse": method(varies, func(_ *env, self val, args []val) (val, error) {
		if item, present := self.Optional(); present {
			return item, nil
		}
		return args[0], nil
	}, anItem),
	"orElseGet": method(varies, func(e *env, self val, args []val) (val, error) {
		if item, present := self.Optional(); present {
			return item, nil
		}
		return args[0].Code().Call(e, nil)
	}, aFunction),
	"ifPresent": method(varies, ifPresent(func(e *env, item val, action *caller) (val, error) {
		_, err := action.with(e, item)
		return val{}, err
	}, val{}), aFunction),
	"map": method(value.Optional, ifPresent(func(e *env, item val, mapper *caller) (val, error) {
		item, err := mapper.with(e, item)
		return optionalOf(e, item, err)
	}, noItem), aFunction),
	"filter": method(value.Optional, ifPresent(func(e *env, item val, predicate *caller) (val, error) {
		if keep, err := predicate.test(e, item); !keep {
			return noItem, err
		}
		return optionalOf(e, item, nil)
	}, noItem), aFunction),
}

var iteratorMethods = table{
	"hasNext": method(value.Bool, func(e *env, self val, _ []val) (val, error) {
		_, ok, err := e.Advance(self, true)
		return boolean(ok, err)
	}),
	"next": method(varies, func(e *env, self val, _ []val) (val, error) {
		item, ok, err := e.Advance(self, false)
		if !ok && err == nil {
			err = diag.Failed("the iterator has no more elements")
		}
		return item, err
	}),
}

var noItem = value.OfOptional(val{}, false)

// optionalOf returns an Optional that is empty for null, as Java's are. It passes an earlier failure on.
func optionalOf(e *env, item val, earlier error) (val, error) {
	if earlier != nil {
		return val{}, earlier
	}
	if plain, err := e.Plain(item); plain.IsNull() || err != nil {
		return noItem, err
	}
	return value.OfOptional(item, true), nil
}

func unwrap(_ *env, self val, _ []val) (val, error) {
	item, present := self.Optional()
	if !present {
		return val{}, diag.Hint(diag.Failed("the Optional is empty"), "give a default with .orElse(...)")
	}
	return item, nil
}

func presence(wanted bool) body {
	return func(_ *env, self val, _ []val) (val, error) {
		_, present := self.Optional()
		return value.OfBool(present == wanted), nil
	}
}

func ifPresent(run func(*env, val, *caller) (val, error), otherwise val) body {
	return func(e *env, self val, args []val) (val, error) {
		if item, present := self.Optional(); present {
			return run(e, item, callerOf(args[0]))
		}
		return otherwise, nil
	}
}

func forEach(e *env, self val, args []val) (val, error) {
	action := callerOf(args[0])
	return val{}, e.Run(self, func(item val) (bool, error) { _, err := action.with(e, item); return true, err })
}

func iterator(e *env, self val, _ []val) (val, error) { return e.NewIterator(self) }

func toList(e *env, self val, _ []val) (val, error) { return e.Collect(self) }

func reduce(e *env, self val, args []val) (val, error) {
	operator, seeded := callerOf(args[len(args)-1]), len(args) == 2
	var result val
	if seeded {
		result = args[0]
	}
	started := seeded
	err := e.Run(self, func(item val) (_ bool, err error) {
		if started {
			item, err = operator.withTwo(e, result, item)
		}
		result, started = item, true
		return true, err
	})
	if seeded {
		return result, err
	}
	return optionalOf(e, result, err)
}

// extreme finds the first element that no other exceeds in the given direction.
func extreme(direction int) body {
	return func(e *env, self val, args []val) (val, error) {
		compare, started := orderOf(args), false
		var best val
		err := e.Run(self, func(item val) (_ bool, err error) {
			order := direction
			if started {
				order, err = compare(e, item, best)
			}
			if started = true; order*direction > 0 {
				best = item
			}
			return true, err
		})
		return optionalOf(e, best, err)
	}
}

// match stops at the first element for which the predicate is decisive, and then gives the answer.
func match(decisive, answer bool) body {
	return func(e *env, self val, args []val) (val, error) {
		predicate := callerOf(args[0])
		var result val
		err := e.Run(self, func(item val) (bool, error) {
			holds, err := predicate.test(e, item)
			result = value.OfBool((holds == decisive) == answer)
			return holds != decisive, err
		})
		return optionalOf(e, result, err)
	}
}

func total(e *env, stream val) (sum val, count int, err error) {
	sum = value.OfLong(0)
	err = e.Run(stream, func(item val) (_ bool, err error) {
		if !e.Rules.AreSimple(item, item) {
			item, err = e.Plain(item)
		}
		switch {
		case err != nil:
		case count == 0 && item.IsDuration():
			sum = item
		case sum.Kind() == value.Long && item.Kind() == value.Long:
			sum = value.OfLong(sum.Long() + item.Long())
		case sum.Kind() == value.Double && item.Kind() == value.Double:
			sum = value.OfDouble(sum.Double() + item.Double())
		default:
			sum, err = ops.Arithmetic(e, ast.Add, sum, item)
		}
		count++
		return true, err
	})
	return sum, count, err
}
