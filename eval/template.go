package eval

import (
	"strconv"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// template is a composite expression.
type template []part

// part is literal text, and then the eval-expression that follows it, if any.
type part struct {
	text string
	x    node
	span
}

// eval builds short text of strings and numbers on the stack, and leaves any other to render.
func (t template) eval(s *scope) (val, error) {
	var room [value.ShortText]byte
	text := room[:0]
	for i := range t {
		p := &t[i]
		v, err := p.value(s)
		if err != nil {
			return val{}, err
		}
		const longestNumber = 32
		switch left, primitive := len(room)-len(text)-len(p.text), s.rules().IsPrimitive(v); {
		case primitive && v.Kind() == value.String && len(v.Str()) <= left:
			text = append(append(text, p.text...), v.Str()...)
		case primitive && v.Kind() == value.Long && longestNumber <= left:
			text = strconv.AppendInt(append(text, p.text...), v.Long(), 10)
		case primitive && v.Kind() == value.Double && longestNumber <= left:
			text = jtext.AppendFloat(append(text, p.text...), v.Double(), 64)
		case primitive && v.IsNull() && left >= 0:
			text = append(text, p.text...)
		default:
			return t[i:].render(s, string(text), v, nil)
		}
	}
	// A template is a whole program, so without a state it has spent nothing else.
	if s.state != nil || len(text) > s.rules().Limits.Memory {
		if err := s.env().Alloc(len(text)); err != nil {
			return val{}, err
		}
	}
	return value.OfString(string(text)), nil
}

func (p *part) value(s *scope) (val, error) {
	if p.x == nil {
		return val{}, nil
	}
	return s.eval(p.x)
}

// render appends the parts to a start, given the value of the first.
func (t template) render(s *scope, start string, v val, escape func(string) string) (val, error) {
	f := s.running().take()
	text, err := coerce.AppendString(s.env(), f.text[:0], start)
	for i := 0; i < len(t) && err == nil; i++ {
		p := &t[i]
		if i > 0 {
			v, err = p.value(s)
		}
		if err == nil {
			text, err = coerce.AppendString(s.env(), text, p.text)
		}
		switch {
		case err != nil || p.x == nil:
		case escape != nil:
			text, err = coerce.AppendEscaped(s.env(), text, v, escape)
		default:
			text, err = coerce.AppendPart(s.env(), text, v)
		}
		err = p.blame(err)
	}
	if err != nil {
		return val{}, err
	}
	f.text = text
	return s.state.finishText(f), nil
}

// finishText gives a frame back, and returns the text that was built in it.
func (s *state) finishText(f *frame) val {
	const largestKept = 64 << 10
	v := value.OfString(string(f.text))
	if cap(f.text) > largestKept {
		f.text = nil
	}
	s.give(f)
	return v
}
