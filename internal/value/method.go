package value

// Caller calls a method, and reports whether it resolved it. It may change args if it does, and must not keep them.
type Caller func(e *Env, base Value, args []Value) (v Value, resolved bool, err error)

// CallLink is how to call a method of the bases that have one tag.
type CallLink struct {
	// Call is nil if the resolver is sure to decline.
	Call Caller
	// Final says that it is sure to resolve.
	Final bool
	// Prepared says that Call has its arguments already, and need not be given them.
	Prepared bool
	// Quick, if it is not nil, is Call for simple values where that is too cheap to charge for, and so
	// needs no Env. It reports whether it was. The argument is null if there is none.
	Quick func(base, arg Value) (Value, bool)
}

// Or returns a link that tries l and then next.
func (l CallLink) Or(next CallLink) CallLink {
	first, second := l.Call, next.Call
	switch {
	case first == nil:
		return next
	case second == nil || l.Final:
		return l
	}
	return CallLink{Final: next.Final, Call: func(e *Env, base Value, args []Value) (Value, bool, error) {
		if v, resolved, err := first(e, base, args); resolved || err != nil {
			return v, true, err
		}
		return second(e, base, args)
	}}
}
