package coerce

import (
	"strings"

	"github.com/unified-el/el/internal/value"
)

// AppendEscaped is AppendPart through the host's escaper.
func AppendEscaped(e *value.Env, text []byte, v value.Value, escape func(string) string) ([]byte, error) {
	raw, err := AppendPart(e, nil, v)
	if err != nil {
		return text, err
	}
	safe, err := escaped(e, string(raw), v.IsEscaped(), escape)
	return append(text, safe...), err
}

// escaped applies the host's escaper, and charges for what that adds. What
// fn:escapeXml gave is left alone only by an escaper of HTML or XML.
func escaped(e *value.Env, text string, isXML bool, escape func(string) string) (safe string, err error) {
	// An escaper can turn a byte into an entity of six.
	const growth = 6
	if err := e.Afford(len(text)); err != nil {
		return "", err
	}
	if err := e.Scan(growth * len(text) / 4); err != nil {
		return "", err
	}
	err = e.Guard("the escaper", func() error {
		if isXML && strings.HasPrefix(escape("<"), "&") {
			safe = text
		} else {
			safe = escape(text)
		}
		return nil
	})
	if err == nil {
		err = e.Alloc(max(len(safe)-len(text), 0))
	}
	if err != nil {
		return "", err
	}
	return safe, nil
}
