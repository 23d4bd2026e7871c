package vet

import (
	"regexp"
	"strings"
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jformat"
	"github.com/unified-el/el/internal/jregex"
	"github.com/unified-el/el/internal/value"
)

// This file checks the literals that have a language of their own: patterns, formats and layouts.

var (
	slashed = regexp.MustCompile(`^/(?:(\^.*|.*\$)/|([^/]+)/g?ig?)$`)
	likeSQL = regexp.MustCompile(`^(%[\pL\d @.-]+%|%\pL{3,}|\pL+%)$`)
	globbed = regexp.MustCompile(`^\*[\pL\d @.*-]+$`)
)

func (v *vetter) pattern(method string, o operand) {
	text, ok := o.literal()
	if !ok {
		return
	}
	_, err := jregex.Matches(&v.env.Budget, text, "")
	switch match := slashed.FindStringSubmatch(text); {
	case method == "matches" && (globbed.MatchString(text) || likeSQL.MatchString(text)):
		mended := strings.NewReplacer("*", ".*", "%", ".*", ".", `\.`).Replace(text)
		v.report(o, say("matches takes a regular expression, in which any text is written .*").write(diag.Literal(mended)))
	case diag.Is(err, diag.ErrEvaluation) || diag.Is(err, diag.ErrSyntax):
		s := certain(err)
		if s.kind = nil; s.hint == "" {
			s.hint = "to match it as plain text, " + diag.Write(diag.Literal(regexp.QuoteMeta(text)))
		}
		v.report(o, s)
	case method == "split" && (text == "." || text == "|"):
		v.report(o, say("split takes a pattern, in which %s has a meaning of its own", text).write(diag.Literal(`\`+text)))
	case match != nil && match[1] != "":
		v.report(o, say("the slashes are part of the pattern, which then matches nothing").write(diag.Literal(match[1])))
	case match != nil && method == "matches":
		v.report(o, say("the slashes and the flags are part of the pattern").write(diag.Literal("(?i).*"+match[2]+".*")))
	}
}

// format runs a format on samples. Every conversion takes null, so that stands for what is not known.
func (v *vetter) format(o operand, args []ast.Expr) {
	text, ok := o.literal()
	if !ok {
		return
	}
	if len(args) > 0 && !strings.Contains(text, "%") {
		v.report(o, say("the format has no place for its arguments").advise("write %s where each is to go"))
		return
	}
	samples := make([]value.Value, len(args))
	for i, arg := range args {
		switch s := v.Shapes[arg]; {
		case s.Kind.IsCollection() && len(args) == 1:
			// It may be spread.
			return
		case s.Kind == value.String:
			samples[i] = value.OfString("")
		case s.Kind <= value.Time && !s.Vague && s.Kind != value.Enum:
			samples[i], _ = s.Sample()
		}
	}
	if _, err := jformat.Format(v.env, text, samples); diag.Is(err, diag.ErrEvaluation) || diag.Is(err, diag.ErrCoercion) {
		s := certain(err)
		if s.kind = nil; s.hint == "" {
			s.hint = "give each % an argument of its kind: %s takes anything, %d a whole number and %.2f a fraction"
		}
		v.report(o, s)
	}
}

// layout finds t.format('yyyy-MM-dd'), in which Go sees nothing to fill in.
func (v *vetter) layout(o operand) {
	if text, ok := o.literal(); ok && text != "" && time.Date(1999, 11, 18, 9, 37, 48, 0, time.UTC).Format(text) == text {
		s := say("format takes Go's layout, and this has nothing to fill in")
		if mended := goLayout.Replace(text); mended != text {
			s = s.write(diag.Literal(mended))
		} else {
			s = s.advise("write a layout such as '2006-01-02 15:04'")
		}
		v.report(o, s)
	}
}

var goLayout = strings.NewReplacer("yyyy", "2006", "YYYY", "2006", "yy", "06", "MMMM", "January", "MMM", "Jan", "MM", "01", "dd", "02", "DD", "02",
	"HH", "15", "mm", "04", "ss", "05", "%Y", "2006", "%m", "01", "%d", "02", "%H", "15", "%M", "04", "%S", "05")
