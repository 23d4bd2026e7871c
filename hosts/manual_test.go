// Package hosts_test has the tests that concern every host.
package hosts_test

import (
	"os"
	"regexp"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/hosts/internal/hosttest"
	"github.com/unified-el/el/hosts/oozie"
	"github.com/unified-el/el/hosts/validation"
)

// blocks returns the text of the manual's code blocks in a language.
func blocks(t *testing.T, language string) (text string) {
	page, err := os.ReadFile("../docs/hosts.md")
	require.NoError(t, err)
	for _, match := range regexp.MustCompile("(?s)```"+language+"\r?\n(.*?)```").FindAllSubmatch(page, -1) {
		text += string(match[1])
	}
	require.NotEmpty(t, text, language)
	return text
}

func TestManualExpressions(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	require.NoError(t, err)
	now := func() time.Time { return time.Date(2024, 1, 31, 9, 5, 0, 0, berlin) }
	for name, host := range map[string]el.Option{
		"camunda":  camunda.Option(camunda.Config{Now: now}),
		"flowable": flowable.Option(flowable.Config{Now: now}),
		"oozie":    oozie.Option(oozie.Config{Now: now}),
	} {
		hosttest.Run(t, blocks(t, "el "+name), hosttest.Variables(t, blocks(t, "json")), host)
	}
}

func TestManualMessages(t *testing.T) {
	violation := validation.Violation{Value: 12.5, Attributes: map[string]any{"max": 10}}
	for line := range strings.Lines(blocks(t, "el validation")) {
		message, want, _ := strings.Cut(line, "→")
		got, err := validation.Interpolate(strings.TrimSpace(message), violation, validation.Config{})
		assert.NoError(t, err)
		assert.Equal(t, strings.TrimSpace(want), got)
	}
}
