package main

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el/internal/show"
)

// printing is how eval and repl print a result.
type printing struct {
	json bool
}

func (p *printing) declare(flags *pflag.FlagSet) {
	switchFlag(flags, &p.json, "json", "print the value as JSON")
}

func (p *printing) format(value any) (string, error) {
	if p.json {
		return show.JSON(value)
	}
	return show.Text(value)
}

// literal shows a value on one line, so that null can be told from the empty text and from 'null', and 1 from '1'.
func literal(value any) (string, error) {
	text, err := show.JSON(value)
	if _, isString := value.(string); err != nil || !isString && strings.HasPrefix(text, `"`) {
		return show.Text(value)
	}
	return text, nil
}

// clipped cuts a text short, for a list of many.
func clipped(text string) string {
	if start := fmt.Sprintf("%.100s", text); start != text {
		return start + "..."
	}
	return text
}

var lineBreak = regexp.MustCompile(`\s*[\r\n]\s*`)

func oneLine(text string) string { return lineBreak.ReplaceAllString(text, " ") }

func printJSON(c console, data []fileResult) error {
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(data)
}
