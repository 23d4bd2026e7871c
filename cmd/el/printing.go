package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/show"
)

// printing is how eval and repl print a result.
type printing struct {
	json, explain bool
	// quoted shows text in quotes and null as null.
	quoted bool
}

func (p *printing) declare(flags *pflag.FlagSet) {
	switchFlag(flags, &p.json, "json", "print the value, or its explanation, as JSON")
	switchFlag(flags, &p.explain, "explain", "print the value of each part of the expression, as a tree")
}

// print prints what there is of an answer, and returns its error.
func (p *printing) print(c console, a answer) error {
	if p.explain && a.why != nil {
		return cmp.Or(p.printExplanation(c, a.why), a.err)
	}
	if a.err != nil && a.value == nil {
		return a.err
	}
	format := show.Text
	if p.json {
		format = show.JSON
	} else if p.quoted {
		format = literal
	}
	text, err := format(a.value)
	if err != nil {
		return err
	}
	fmt.Fprintln(c.out, text)
	return a.err
}

func (p *printing) printExplanation(c console, why *el.Explanation) error {
	if p.json {
		return printJSON(c, why)
	}
	fmt.Fprintln(c.out, why)
	return nil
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

func printJSON[T []fileResult | *el.Explanation](c console, data T) error {
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(data)
}
