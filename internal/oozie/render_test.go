package oozie

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// In this coordinator «a→b» is a in the file and b when it is rendered.
const marked = `<?xml version="1.0" encoding="ISO-8859-1"?>
<coordinator-app name='«${odd}→a&lt;&apos;&#xA;&amp;»' frequency="«${coord:hours(2)}→120»" timezone="UTC"
    xmlns="uri:oozie:coordinator:0.4" xmlns:sla="uri:oozie:sla:0.2">
  <parameters><property><name>dir</name><value>${root}/é</value></property></parameters>
  <controls><timeout>«${coord:minutes(5)}→5»</timeout></controls>
  <datasets>
    <dataset name="d" frequency="«${coord:endOfDays(1)}"→1" freq_timeunit="DAY" end_of_duration="END_OF_DAY"» initial-instance="2024-01-01T00:00Z" timezone="Europe/Berlin">
      <uri-template>«${dir}→/r/é»/${MONTH}${DAY}${HOUR}</uri-template>
    </dataset>
  </datasets>
  <input-events>
    <data-in name="in" dataset="d">
      <start-instance>« ${coord:offset(-30, 'HOUR')} →2024-03-30T23:00Z»</start-instance>
      <end-instance>«${coord:offset(1, 'HOUR')}→2024-03-31T22:00Z»</end-instance>
    </data-in>
    <data-in name="last" dataset="d"><instance>${coord:latest(0)}</instance></data-in>
  </input-events>
  <action>
    <workflow>
      <!-- ${not an expression} -->
      <app-path>«${root}<![CDATA[/a&b]]>→/r/a&amp;b»</app-path>
      <configuration>
        <property><name>in</name><value>«${coord:dataIn('in')}→/r/é/033122,/r/é/033023»</value><description>${prose}</description></property>
        <property><name>last</name><value>«${1 &lt; 2}→true» ${coord:dataIn('last')}</value></property>
      </configuration>
    </workflow>
    <sla:info><sla:should-end>«${2 * HOURS}→120»</sla:should-end><sla:nominal-time>«${coord:nominalTime()}→2024-04-01T06:00Z»</sla:nominal-time></sla:info>
  </action>
</coordinator-app>`

func unmark(text string) (before, after string) {
	for {
		plain, rest, found := strings.Cut(text, "«")
		if !found {
			return before + plain, after + plain
		}
		var pair string
		pair, text, _ = strings.Cut(rest, "»")
		a, b, _ := strings.Cut(pair, "→")
		before, after = before+plain+a, after+plain+b
	}
}

var (
	host = &Host{Nominal: time.Date(2024, 4, 1, 6, 0, 0, 0, time.UTC), Defaults: map[string]string{"root": "/r", "odd": "hidden"}}
	vars = map[string]string{"odd": "a<'\n&", "control": "a\x01b"}
)

func TestRender(t *testing.T) {
	source, want := unmark(marked)
	app, err := host.Read(source)
	require.NoError(t, err)
	got, pending, err := app.Render(t.Context(), vars)
	require.NoError(t, err)
	assert.Equal(t, want, got)
	require.Len(t, pending, 2)
	assert.Equal(t, "coord:latest", source[pending[0].Start:pending[0].End])
	assert.Contains(t, pending[1].Message, "cluster")
}

func TestOptionAt(t *testing.T) {
	source, _ := unmark(marked)
	app, err := host.Read(source)
	require.NoError(t, err)
	for expression, want := range map[string]any{
		"${coord:offset(-30, 'HOUR')}": "2024-03-30T23:00Z", "${DAY}": "${DAY}", "${2 * HOURS}": int64(120), "${coord:hours(2)}": int32(120),
	} {
		got, err := el.Eval(expression, vars, app.OptionAt(strings.Index(source, expression)))
		require.NoError(t, err, expression)
		assert.Equal(t, want, got, expression)
	}
	_, err = el.Compile("${coord:nominalTime()}", app.OptionAt(strings.Index(source, "${dir}")))
	assert.ErrorIs(t, err, el.ErrSyntax)
}

func TestRenderPlacesErrors(t *testing.T) {
	for content, at := range map[string]string{
		"<a>é ${root} ${nothing}</a>": "nothing",
		`<a b="${control}"/>`:         "${control}",
		"<a>${1 &lt; nothing}</a>":    "${1 &lt; nothing}",
		"<a>${coord:user()}</a>":      "coord:user",
	} {
		source := "<workflow-app>" + content + "</workflow-app>"
		app, err := host.Read(source)
		require.NoError(t, err)
		_, _, err = app.Render(t.Context(), vars)
		var e *el.Error
		require.ErrorAs(t, err, &e, content)
		assert.Equal(t, at, e.Source[e.Start:e.End])
	}
}

func TestReadRefuses(t *testing.T) {
	for _, source := range []string{"", "<workflow-app>", "<bundle-app/><bundle-app/>", "<html/>", "<workflow-app>" + strings.Repeat("<a>", 1000)} {
		_, err := host.Read(source)
		assert.ErrorIs(t, err, el.ErrSyntax, source)
	}
}

func TestConfiguration(t *testing.T) {
	got, err := Configuration("\uFEFF<configuration><property><name> a </name><value>1</value></property><property><name>b</name></property></configuration>")
	require.NoError(t, err)
	assert.Equal(t, map[string]string{"a": "1"}, got)
	_, err = Configuration("<workflow-app/>")
	assert.ErrorIs(t, err, el.ErrSyntax)
}

func FuzzRender(f *testing.F) {
	source, _ := unmark(marked)
	f.Add(source)
	f.Fuzz(func(t *testing.T, source string) {
		app, err := host.Read(source)
		if err != nil {
			return
		}
		text, _, err := app.Render(t.Context(), vars)
		if err != nil {
			require.NotContains(t, err.Error(), "panic")
			return
		}
		_, err = parseXML(text)
		require.NoError(t, err)
	})
}
