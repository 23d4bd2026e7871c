package oozie

import (
	"context"
	"io/fs"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// expect checks each source's text, or after "error: " a part of its error.
func expect(t *testing.T, vars any, c Config, cases map[string]string) {
	t.Helper()
	for source, want := range cases {
		got, err := el.EvalAs[string](source, vars, Option(c))
		if part, fails := strings.CutPrefix(want, "error: "); fails {
			assert.ErrorContains(t, err, part, source)
		} else if assert.NoError(t, err, source) {
			assert.Equal(t, want, got, source)
		}
	}
}

func TestProperties(t *testing.T) {
	vars := map[string]any{
		"root": " /r ", "in": "${root}/in", "a.b": "${in}/${count}", "count": 3, "half": "${root}${nothing}${root}", "loop": "x${loop}",
		"notEL": "${1 + 1}", "MB": "mine", "GB": []int{7}, "user.name": "ada", "group.name": "staff",
	}
	expect(t, vars, Config{}, map[string]string{
		"${in}": "/r/in", "${wf:conf('a.b')}": "/r/in/3", "${coord:conf('a.b')}": "/r/in/3", "${bundle:conf('in')}": "/r/in",
		"${wf:conf('nothing') == null}": "true", "${half}": "/r${nothing}${root}", "${notEL}": "${1 + 1}",
		"${count == '3.0'}": "false", "${count * 2}": "6", "${MB} ${GB[0]} ${2 * KB} ${PB}": "mine 7 2048 1125899906842624",
		"${wf:user()} ${coord:user()} ${wf:group()}": "ada ada staff",
		"${wf:appPath()}":  "error: oozie.wf.application.path",
		"${loop}":          "error: refer to itself",
		"${a.b}":           "error: wf:conf('a.b')",
		"${rot}":           `error: did you mean "root"`,
		"${root.length()}": "error: Oozie calls no methods",
		"${root = 'x'}":    "error: ==",
	})
	expect(t, struct{ Queue, Dir string }{"q", "/${queue}"}, Config{}, map[string]string{"${dir} ${wf:conf('queue')}": "/q q"})
}

func TestEachKindHasItsFunctions(t *testing.T) {
	for kind, own := range map[Kind]string{Workflow: "${wf:conf('a')}", Coordinator: "${coord:conf('a')}", Bundle: "${bundle:conf('a')}"} {
		for other := Workflow; other <= Bundle; other++ {
			_, err := el.Compile(own, Option(Config{Kind: other}))
			assert.Equal(t, kind == other, err == nil, "%s in kind %d", own, other)
		}
	}
	for source, part := range map[string]string{
		"${wf:lastErorNode()}": `did you mean "wf:lastErrorNode"`, "${concat(a, b, c)}": "takes 2 arguments, not 3",
		"${conact(a, b)}": `did you mean "concat"`, "${coord:days(1)}": "only in a coordinator's frequencies", "${fn:length(a)}": "no function",
	} {
		_, err := el.Compile(source, Option(Config{Kind: Workflow}))
		assert.ErrorIs(t, err, el.ErrSyntax, source)
		assert.ErrorContains(t, err, part, source)
	}
	got, err := el.Eval("${twice('a')}", nil, Option(Config{}), el.WithFunction("twice", func(s string) string { return s + s }))
	require.NoError(t, err)
	assert.Equal(t, "aa", got)
}

func TestNamesAreDescribed(t *testing.T) {
	definition := `<workflow-app><parameters><property><name>queue</name><value>q</value></property></parameters></workflow-app>`
	c := el.NewContext(nil, Option(Config{Definition: definition}))
	var names []string
	for d := range c.Resolver().FeatureDescriptors(c, nil) {
		names = append(names, d.Name)
	}
	assert.Subset(t, names, []string{"KB", "RECORDS", "HOURS", "queue"})
	assert.NotContains(t, names, "YEAR")
}

func TestWrongConfig(t *testing.T) {
	for _, c := range []Config{{Kind: 9}, {UTCOffset: time.Second}, {UTCOffset: 24 * time.Hour}, {Definition: "<workflow-app>"}, {Definition: "<html/>"}} {
		_, err := el.Eval("${1}", nil, Option(c))
		assert.ErrorIs(t, err, el.ErrUsage, "%+v", c)
	}
}

func TestServerZone(t *testing.T) {
	now := func() time.Time { return time.Date(2024, 1, 31, 20, 0, 59, 0, time.UTC) }
	expect(t, nil, Config{Now: now, UTCOffset: 330 * time.Minute}, map[string]string{
		"${timestamp()}": "2024-02-01T01:30+0530",
		"${coord:dateOffset(coord:nominalTime(), 1, 'MONTH')}": "2024-03-01T01:30+0530",
		"${coord:formatTime(coord:actualTime(), 'd z')}":       "1 GMT+05:30",
		"${coord:dateTzOffset(timestamp(), 'UTC')}":            "2024-01-31T20:00+0530",
		"${coord:epochTime('2024-01-01T00:00Z', 'false')}":     "error: 23:59+0530",
	})
}

type failedJob struct{}

func (failedJob) ID() string                    { return "1-W" }
func (failedJob) Name() string                  { return "nightly" }
func (failedJob) Run() int                      { return 2 }
func (failedJob) LastErrorNode() string         { return "load" }
func (failedJob) Callback(status string) string { return "/callback?status=" + status }

func (failedJob) Node(name string) Node {
	if name != "load" {
		return Node{}
	}
	return Node{
		Transition: "fail", ErrorCode: "JA018", ErrorMessage: "exit 1", ExternalID: "job_1", ExternalStatus: "KILLED", TrackerURI: "rm:8032",
		Data:     map[string]string{"b c": " 1=<2>", "a": ""},
		Counters: map[string]map[string]int64{"org.apache.hadoop.mapred.Task$Counter": {"MAP_INPUT_RECORDS": 41}},
	}
}

type smallCluster struct{}

func (c smallCluster) Exists(ctx context.Context, uri string) (bool, error) {
	_, _, _, err := c.Stat(ctx, uri)
	return err == nil, nil
}

func (smallCluster) Stat(_ context.Context, uri string) (size, blockSize int64, isDir bool, err error) {
	switch uri {
	case "/dir":
		return 30, 0, true, nil
	case "/file":
		return 10, 128, false, nil
	case "/secret":
		return 0, 0, false, fs.ErrPermission
	}
	return 0, 0, false, fs.ErrNotExist
}

func (smallCluster) Conf(_ context.Context, hostPort, key string) (string, error) {
	return hostPort + "/" + key, nil
}

func TestJobAndCluster(t *testing.T) {
	cases := map[string]string{
		"${wf:id()} ${coord:actionId()} ${wf:name()} ${wf:run() + 1} ${wf:callback('OK')}":                 "1-W 1-W nightly 3 /callback?status=OK",
		"${wf:errorMessage(wf:lastErrorNode())} ${wf:errorCode('load')} ${wf:transition('load')}":          "exit 1 JA018 fail",
		"${wf:actionExternalId('load')} ${wf:actionExternalStatus('load')} ${wf:actionTrackerUri('load')}": "job_1 KILLED rm:8032",
		"${wf:errorCode('other') == null} ${toJsonStr(wf:actionData('other'))}":                            "true {}",
		"${hadoop:counters('load')[RECORDS][MAP_IN] + 1}":                                                  "42",
		"${hadoop:counters('other')}":                                                                    "error: has no counters",
		"${toPropertiesStr(wf:actionData('load'))}":                                                      "#\n#Thu Jan 01 00:00:00 UTC 1970\na=\nb\\ c=\\ 1\\=&lt;2&gt;\n",
		"${fs:exists('/file')} ${hcat:exists('/none')} ${fs:isDir('/dir')} ${fs:isDir('/none')}":         "true false true false",
		"${fs:fileSize('/file')} ${fs:fileSize('/dir')} ${fs:fileSize('/none')}":                         "10 0 -1",
		"${fs:dirSize('/dir')} ${fs:dirSize('/file')} ${fs:blockSize('/file')} ${fs:blockSize('/none')}": "30 -1 128 -1",
		"${fs:fileSize('/secret')}":                                                                      "error: permission denied",
		"${hadoop:conf('h', 'k')}":                                                                       "h/k",
	}
	expect(t, nil, Config{Job: failedJob{}, Cluster: smallCluster{}, Now: func() time.Time { return time.Unix(0, 0) }}, cases)
	for source := range cases {
		cases[source] = "error: (Config."
	}
	expect(t, nil, Config{}, cases)
}

func TestListingsAreEscapedOnce(t *testing.T) {
	const source = "${toConfigurationStr({'k': 'a&b'})}"
	plain, err := el.Eval(source, nil, Option(Config{}))
	require.NoError(t, err)
	assert.Contains(t, plain, "&lt;value&gt;a&amp;amp;b&lt;/value&gt;")
	escaped, err := el.Eval(source, nil, Option(Config{}), el.WithEscaper(el.EscapeHTML))
	require.NoError(t, err)
	assert.Equal(t, plain, escaped)
}

func TestStoredExpressionIsShared(t *testing.T) {
	option := Option(Config{Definition: coordinator, NominalTime: date(t, "2024-02-01T00:00Z")})
	x, err := el.Compile("${coord:dataOutPartitionValue('out', 'day')}", option)
	require.NoError(t, err)
	data, err := x.MarshalBinary()
	require.NoError(t, err)
	x, err = el.Load(data, option)
	require.NoError(t, err)
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			got, err := x.Eval(properties)
			assert.NoError(t, err)
			assert.Equal(t, "0202", got)
		})
	}
	all.Wait()
}
