package diag

import (
	"fmt"
	"log/slog"
)

// LogValue gives log/slog the parts of the error as a group, in place of several lines of text.
// Those that it lacks are left out, and of a long source it has the part near the fault.
func (e *Error) LogValue() slog.Value {
	if e == nil {
		return slog.AnyValue(nil)
	}
	attrs := []slog.Attr{slog.String("kind", fmt.Sprint(e.Kind)), slog.String("message", e.Message)}
	if source := e.Source; source != "" {
		if start, end := e.bounds(); len(source) > longestShown {
			source, _ = excerpt(source, start, end)
		}
		line, column := e.Position()
		attrs = append(attrs, slog.String("source", source), slog.Int("line", line), slog.Int("column", column))
	}
	if e.Hint != "" {
		attrs = append(attrs, slog.String("hint", e.Hint))
	}
	return slog.GroupValue(attrs...)
}
