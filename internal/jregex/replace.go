package jregex

import (
	"strings"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// Replace replaces the first match of a pattern in s, or all of them. In the
// replacement $1 and ${name} stand for groups, and a backslash quotes.
func Replace(b *limits.Budget, source, s, replacement string, all bool) (string, error) {
	p, err := compile(b, source, false)
	if err != nil {
		return "", err
	}
	var result strings.Builder
	write := func(piece string) error {
		if err := b.Alloc(len(piece)); err != nil {
			return err
		}
		result.WriteString(piece)
		return nil
	}
	start, changed := 0, false
	err = p.each(b, s, func(found match) (bool, error) {
		if err := write(s[start:found[0]]); err != nil {
			return false, err
		}
		start, changed = found[1], true
		return all, p.expand(b, replacement, s, found, write)
	})
	if !changed || err != nil {
		return s, err
	}
	err = write(s[start:])
	return result.String(), err
}

func (p *pattern) expand(b *limits.Budget, replacement, s string, found match, write func(string) error) error {
	for rest := replacement; rest != ""; {
		var piece string
		before := len(rest)
		switch special := strings.IndexAny(rest, `\$`); {
		case special < 0:
			piece, rest = rest, ""
		case special > 0:
			piece, rest = rest[:special], rest[special:]
		case rest[0] == '\\' && len(rest) > 1:
			piece, rest = rest[1:2], rest[2:]
		default:
			group, length := p.reference(rest[1:])
			if length == 0 {
				err := diag.Failed(`the replacement %s has a $ that names no group of the pattern, or ends with a backslash`, diag.Quote(replacement))
				return diag.Hint(err, `put a backslash before a $ or a backslash that is meant literally`)
			}
			piece, rest = found.group(s, p.groups[group]), rest[1+length:]
		}
		if err := b.Scan(limits.BytesPerStep + before - len(rest)); err != nil {
			return err
		}
		if err := write(piece); err != nil {
			return err
		}
	}
	return nil
}

// reference reads what follows a $. It takes as many digits as still name a
// group. The length is 0 if there is no such group.
func (p *pattern) reference(s string) (group, length int) {
	if inner, ok := strings.CutPrefix(s, "{"); ok {
		if name, _, closed := strings.Cut(inner, "}"); closed && p.names[name] > 0 {
			return p.names[name], len(name) + len("{}")
		}
		return 0, 0
	}
	for ; length < len(s) && s[length] >= '0' && s[length] <= '9'; length++ {
		longer := 10*group + int(s[length]-'0')
		if longer >= len(p.groups) {
			break
		}
		group = longer
	}
	return group, length
}
