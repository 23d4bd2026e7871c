package builtin

import (
	"strings"
	"unicode/utf8"

	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// This file holds the work on text that String and the JSTL functions share,
// each piece with its price.

// mappedBytesPerStep is how much text one step may map through Unicode's tables.
const mappedBytesPerStep = 4

func text(s string, err error) (val, error) { return value.OfString(s), err }

func whole(n int, err error) (val, error) { return value.OfInt(n), err }

// chargeSearch pays for looking for part in s. Go's search for a long part
// compares it wherever a fixed hash agrees, and text can be made to agree everywhere.
func chargeSearch(e *env, s, part string) error {
	const shortPart, comparedPerStep = 64, 2048
	if err := e.Scan(2 * len(s)); err != nil || len(part) <= shortPart || len(part) > len(s) {
		return err
	}
	return e.Step(int(min(int64(len(s)-len(part)+1)*int64(len(part))/comparedPerStep, 1<<30)))
}

func textLength(e *env, s string) (int, error) {
	if err := e.Scan(len(s)); err != nil {
		return 0, err
	}
	return jtext.Len(s), nil
}

func textContains(e *env, s, part string) (val, error) {
	if err := chargeSearch(e, s, part); err != nil {
		return val{}, err
	}
	return value.OfBool(strings.Contains(s, part)), nil
}

func textIndex(e *env, s, part string, from int) (val, error) {
	if err := chargeSearch(e, s, part); err != nil {
		return val{}, err
	}
	return value.OfInt(jtext.Index(s, part, from)), nil
}

func textStartsWith(e *env, s, prefix string) (val, error) {
	return boolean(e.EqualStrings(s[:min(len(s), len(prefix))], prefix))
}

func textEndsWith(e *env, s, suffix string) (val, error) {
	return boolean(e.EqualStrings(s[max(len(s)-len(suffix), 0):], suffix))
}

// textSlice takes a range that is within s.
func textSlice(e *env, s string, begin, end int) (val, error) {
	if err := e.Scan(2 * min(len(s), utf8.UTFMax*end)); err != nil {
		return val{}, err
	}
	// The result shares the bytes of s, unless it cuts a surrogate pair.
	const half = string(utf8.RuneError)
	part := jtext.Slice(s, begin, end)
	if strings.HasPrefix(part, half) || strings.HasSuffix(part, half) {
		return text(part, e.Alloc(len(part)))
	}
	return value.OfString(part), nil
}

// textTrim pays only for what it removes, which is all that it reads.
func textTrim(e *env, s string, trim func(string) string) (val, error) {
	trimmed := trim(s)
	return text(trimmed, e.Step((len(s)-len(trimmed))/(2*mappedBytesPerStep)))
}

// changeCase is for a result that is only compared. One that is kept must be charged for.
func changeCase(e *env, s string, change func(string) string) (string, error) {
	const mostGrowth = 3
	steps, room := len(s)/(4*mappedBytesPerStep), len(s)
	if !jtext.IsASCII(s) {
		steps, room = mostGrowth+len(s)/2, mostGrowth*len(s)
	}
	if err := e.Step(steps); err != nil {
		return "", err
	}
	if err := e.Afford(room); err != nil {
		return "", err
	}
	return change(s), nil
}

func changeCases(e *env, a, b string, change func(string) string) (_, _ string, err error) {
	if a, err = changeCase(e, a, change); err == nil {
		b, err = changeCase(e, b, change)
	}
	return a, b, err
}

func textInCase(e *env, s string, change func(string) string) (val, error) {
	changed, err := changeCase(e, s, change)
	if err != nil {
		return val{}, err
	}
	return text(changed, e.Alloc(len(changed)))
}

func textReplace(e *env, s, old, replacement string) (val, error) {
	// One search counts and the other replaces.
	for range 2 {
		if err := chargeSearch(e, s, old); err != nil {
			return val{}, err
		}
	}
	count := strings.Count(s, old)
	if count == 0 {
		return value.OfString(s), nil
	}
	if err := e.Step(count / 2); err != nil {
		return val{}, err
	}
	if err := e.AllocEach(count, len(replacement)); err != nil {
		return val{}, err
	}
	if err := e.Alloc(len(s) - count*len(old)); err != nil {
		return val{}, err
	}
	return value.OfString(strings.Replace(s, old, replacement, count)), nil
}

// joinCollection writes each element with add.
func joinCollection(e *env, separator string, items val, add func(*env, []byte, val) ([]byte, error)) (val, error) {
	var joined []byte
	before := ""
	err := e.Each(items, func(item val) (err error) {
		if err = e.Alloc(len(before)); err == nil {
			joined, err = add(e, append(joined, before...), item)
		}
		before = separator
		return err
	})
	if err != nil {
		return val{}, err
	}
	return value.OfString(string(joined)), nil
}

// appendText adds a piece of a string to a list. The piece shares the string's bytes.
func appendText(e *env, list val, piece string) error {
	if err := e.Step(1); err != nil {
		return err
	}
	return e.Append(list, value.OfString(piece))
}
