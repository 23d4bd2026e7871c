package oozie_test

import (
	"fmt"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/oozie"
)

const coordinatorXML = `<coordinator-app name="sales" timezone="UTC">
  <datasets>
    <dataset name="orders" frequency="${coord:days(1)}" initial-instance="2024-01-01T08:00Z" timezone="UTC">
      <uri-template>${root}/${YEAR}${MONTH}${DAY}</uri-template>
    </dataset>
  </datasets>
  <input-events>
    <data-in name="lastTwoDays" dataset="orders">
      <start-instance>${coord:current(-1)}</start-instance>
      <end-instance>${coord:current(0)}</end-instance>
    </data-in>
  </input-events>
</coordinator-app>`

// Which folders would the action of 1 March read?
func Example() {
	job := oozie.Option(oozie.Config{Definition: coordinatorXML, NominalTime: time.Date(2024, 3, 1, 8, 0, 0, 0, time.UTC)})
	properties := map[string]string{"nameNode": "hdfs://cluster", "root": "${nameNode}/shop"}
	fmt.Println(el.Eval("${coord:dataIn('lastTwoDays')}", properties, job))
	// Output: hdfs://cluster/shop/20240301,hdfs://cluster/shop/20240229 <nil>
}

func ExampleOption() {
	properties := map[string]string{"root": "/data", "logs.dir": "${root}/logs"}
	config := oozie.Config{NominalTime: time.Date(2024, 3, 1, 0, 0, 0, 0, time.UTC)}
	fmt.Println(el.Eval(
		"${coord:conf('logs.dir')}/${coord:formatTime(coord:dateOffset(coord:nominalTime(), -1, 'DAY'), 'yyyyMMdd')}",
		properties, oozie.Option(config)))
	// Output: /data/logs/20240229 <nil>
}
