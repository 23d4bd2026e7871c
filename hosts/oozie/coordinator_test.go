package oozie

import (
	"context"
	"io/fs"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
)

const coordinator = `<coordinator-app name="sum-${env}" timezone="UTC" xmlns="uri:oozie:coordinator:0.4">
  <parameters><property><name>env</name><value>test</value></property></parameters>
  <datasets>
    <include>/${env}/shared.xml</include>
    <dataset name="logs" frequency="${coord:hours(1)}" initial-instance="${coord:dateOffset(first, -1, 'DAY')}" timezone="UTC">
      <uri-template>${logs}/${HOUR}</uri-template>
      <done-flag/>
    </dataset>
    <dataset name="table" frequency="${coord:days(1)}" initial-instance="${first}" timezone="UTC">
      <uri-template>hcat://a:1,hcat://b:1/db/clicks/day=${MONTH}${DAY};region=eu</uri-template>
    </dataset>
    <dataset name="still" frequency="0" initial-instance="${first}" timezone="UTC"><uri-template>/</uri-template></dataset>
  </datasets>
  <input-events>
    <data-in name="recent" dataset="logs"><start-instance>${coord:current(-1)}</start-instance><end-instance>${coord:current(0)}</end-instance></data-in>
    <data-in name="mixed" dataset="logs"><instance>2024-01-01T05:00Z</instance><instance>${coord:latest(0)}</instance></data-in>
    <data-in name="early" dataset="logs"><instance>${coord:current(-9999)}</instance></data-in>
    <data-in name="days" dataset="table"><instance>${coord:currentRange(-1, 0)}</instance></data-in>
    <data-in name="today" dataset="table"><instance>${coord:current(0)}</instance></data-in>
    <data-in name="shared" dataset="${'rates'}"><instance>${coord:current(0)}</instance></data-in>
    <data-in name="typo" dataset="log"><instance>${coord:current(0)}</instance></data-in>
    <data-in name="still" dataset="still"><instance>${coord:current(0)}</instance></data-in>
    <data-in name="circle" dataset="logs"><instance>${coord:dataIn('circle')}</instance></data-in>
    <data-in name="huge" dataset="logs"><start-instance>${coord:current(0)}</start-instance><end-instance>${coord:current(2147483647)}</end-instance></data-in>
  </input-events>
  <output-events><data-out name="out" dataset="table"><instance>${coord:current(1)}</instance></data-out></output-events>
</coordinator-app>`

var properties = map[string]string{"first": "2024-01-01T00:00Z", "logs": "/logs/${YEAR}${MONTH}${DAY}"}

// only has one file.
type only struct {
	Cluster
	uri string
}

func (o only) Exists(_ context.Context, uri string) (bool, error) { return uri == o.uri, nil }

func including(text string) func(string) (string, error) {
	return func(path string) (string, error) {
		if path != "/test/shared.xml" {
			return "", fs.ErrNotExist
		}
		return text, nil
	}
}

func TestEvents(t *testing.T) {
	c := Config{Definition: coordinator, NominalTime: date(t, "2024-02-01T00:30Z"), Cluster: only{uri: "/logs/20240120/07"}}
	c.Now = c.NominalTime.UTC
	c.Include = including(`<datasets>
	  <dataset name="logs" frequency="1" initial-instance="${first}" timezone="UTC"><uri-template>/replaced</uri-template></dataset>
	  <dataset name="rates" frequency="${coord:months(1)}" initial-instance="${first}" timezone="UTC"><uri-template>/rates/${MONTH}</uri-template></dataset>
	</datasets>`)
	expect(t, properties, c, map[string]string{
		"${coord:name()}":           "sum-test",
		"${coord:dataIn('recent')}": "/logs/20240201/00,/logs/20240131/23",
		"${coord:dataIn('mixed')}":  "/logs/20240120/07,/logs/20240101/05",
		"${coord:dataIn('early')}":  "",
		"${coord:dataIn('shared')}": "/rates/02",
		"${coord:dataOut('out')}":   "hcat://a:1,hcat://b:1/db/clicks/day=0202;region=eu",
		"${coord:databaseIn('days')}.${coord:tableIn('days')} ${coord:databaseOut('out')}.${coord:tableOut('out')}": "db.clicks db.clicks",
		"${coord:dataInPartitionFilter('days', 'pig')}":                                                             "(day=='0201' AND region=='eu') OR (day=='0131' AND region=='eu')",
		"${coord:dataInPartitionFilter('today', 'hive')}":                                                           "(day='0201' AND region='eu')",
		"${coord:dataInPartitionMin('days', 'day')}-${coord:dataInPartitionMax('days', 'day')}":                     "0131-0201",
		"${coord:dataInPartitions('today', 'hive-export')}":                                                         "day='0201',region='eu'",
		"${coord:dataOutPartitions('out')} ${coord:dataOutPartitionValue('out', 'day')}":                            "'day=0202,region=eu' 0202",
		"${coord:dataInPartitions('days', 'hive-export')}":                                                          "error: several",
		"${coord:dataInPartitionMin('days', 'dax')}":                                                                `error: did you mean "day"`,
		"${coord:tableIn('recent')}":                                                                                "error: hcat://server",
		"${coord:dataIn('resent')}":                                                                                 `error: did you mean "recent"`,
		"${coord:dataIn('out')}":                                                                                    "error: no data-in",
		"${coord:dataIn('typo')}":                                                                                   `error: did you mean "logs"`,
		"${coord:dataIn('still')}":                                                                                  `error: in the dataset "still", the frequency "0"`,
		"${coord:dataIn('circle')}":                                                                                 "error: no function",
		"${coord:current(0)}":                                                                                       "error: Config.Dataset",
	})
	expect(t, map[string]string{"first": "2024-01-01T00:00Z", "logs": "/${nothing}"}, c, map[string]string{"${coord:dataIn('recent')}": `error: "${nothing}"`})
	expect(t, nil, Config{}, map[string]string{"${coord:dataIn('recent')}": "error: Config.Definition"})

	c.Include = including(`<datasets><include>/test/shared.xml</include></datasets>`)
	expect(t, properties, c, map[string]string{"${coord:dataIn('recent')}": "error: included twice"})
	c.Include = nil
	expect(t, properties, c, map[string]string{
		"${coord:dataIn('today')}": "hcat://a:1,hcat://b:1/db/clicks/day=0201;region=eu", "${coord:dataIn('shared')}": "error: Config.Include",
	})
}

func TestCostIsBounded(t *testing.T) {
	c := Config{Definition: coordinator, Dataset: "logs", NominalTime: date(t, "2024-02-01T00:00Z"), Cluster: only{}}
	for _, source := range []string{
		"${coord:dataIn('huge')}", "${coord:currentRange(-2147483648, 2147483647)}", "${coord:future(0, 2147483647)}",
		"${(f -> f(f))(f -> coord:dataIn('recent') += f(f))}",
	} {
		_, err := el.Eval(source, properties, Option(c))
		assert.ErrorIs(t, err, el.ErrLimit, source)
	}
	for _, source := range []string{
		"${coord:current(2147483647)}", "${coord:offset(2147483647, 'YEAR')}", "${coord:dateOffset(first, -2147483648, 'WEEK')}",
	} {
		_, err := el.Eval(source, properties, Option(c))
		assert.ErrorContains(t, err, "outside the years", source)
	}
}
