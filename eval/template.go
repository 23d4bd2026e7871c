package eval

import (
	"strings"

	"github.com/unified-el/el/internal/coerce"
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

func (t template) eval(s scope) (val, error) { return t.render(s, nil) }

func (t template) render(s scope, escape func(string) string) (val, error) {
	f := s.take()
	text := f.text[:0]
	for i := range t {
		p := &t[i]
		var err error
		if text, err = coerce.AppendString(&s.env, text, p.text); err == nil && p.x != nil {
			var v val
			if v, err = p.x.eval(s); err == nil && escape != nil {
				text, err = appendEscaped(s, text, v, escape)
			} else if err == nil {
				text, err = coerce.AppendPart(&s.env, text, v)
			}
		}
		if err != nil {
			return val{}, p.blame(err)
		}
	}
	f.text = text
	return s.finishText(f), nil
}

// finishText gives a frame back, and returns the text that was built in it.
func (c *Context) finishText(f *frame) val {
	const largestKept = 64 << 10
	v := value.OfString(string(f.text))
	if cap(f.text) > largestKept {
		f.text = nil
	}
	c.give(f)
	return v
}

func appendEscaped(s scope, text []byte, v val, escape func(string) string) ([]byte, error) {
	raw, err := coerce.AppendPart(&s.env, nil, v)
	if err != nil {
		return text, err
	}
	safe, err := escaped(s, string(raw), v.IsEscaped(), escape)
	return append(text, safe...), err
}

// escaped applies the host's escaper, and charges for what that adds. What
// fn:escapeXml gave is left alone only by an escaper of HTML or XML.
func escaped(s scope, text string, isXML bool, escape func(string) string) (safe string, err error) {
	// An escaper can turn a byte into an entity of six.
	const growth = 6
	if err := s.env.Afford(len(text)); err != nil {
		return "", err
	}
	if err := s.env.Scan(growth * len(text) / 4); err != nil {
		return "", err
	}
	err = s.env.Guard("the escaper", func() error {
		if isXML && strings.HasPrefix(escape("<"), "&") {
			safe = text
		} else {
			safe = escape(text)
		}
		return nil
	})
	if err == nil {
		err = s.env.Alloc(max(len(safe)-len(text), 0))
	}
	if err != nil {
		return "", err
	}
	return safe, nil
}
