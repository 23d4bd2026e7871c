package oozie

// The functions and their slots are those of a server's default configuration.
func init() {
	define(inWorkflow, "", map[string]any{
		"firstNotNull": (*scope).firstNotNull, "concat": (*scope).concat, "trim": (*scope).trim,
		"replaceAll": (*scope).replaceAll, "appendAll": (*scope).appendAll, "urlEncode": (*scope).urlEncode,
		"timestamp": (*scope).actualTime, "toJsonStr": (*scope).toJSON,
		"toPropertiesStr": (*scope).toProperties, "toConfigurationStr": (*scope).toConfiguration,
	})
	define(inWorkflow, "wf", map[string]any{
		"conf": (*scope).conf, "user": (*scope).user, "group": (*scope).group, "appPath": (*scope).appPath,
		"id": (*scope).id, "name": (*scope).name, "run": (*scope).run, "callback": (*scope).callback,
		"lastErrorNode": (*scope).lastErrorNode, "actionData": (*scope).actionData,
		"transition":           ofNode(func(n Node) string { return n.Transition }),
		"errorCode":            ofNode(func(n Node) string { return n.ErrorCode }),
		"errorMessage":         ofNode(func(n Node) string { return n.ErrorMessage }),
		"actionExternalId":     ofNode(func(n Node) string { return n.ExternalID }),
		"actionExternalStatus": ofNode(func(n Node) string { return n.ExternalStatus }),
		"actionTrackerUri":     ofNode(func(n Node) string { return n.TrackerURI }),
	})
	define(inWorkflow, "fs", map[string]any{
		"exists": (*scope).exists, "isDir": (*scope).isDir,
		"fileSize": (*scope).fileSize, "dirSize": (*scope).dirSize, "blockSize": (*scope).blockSize,
	})
	define(inWorkflow, "hcat", map[string]any{"exists": (*scope).exists})
	define(inWorkflow, "hadoop", map[string]any{"counters": (*scope).counters})
	define(inWorkflow|Coordinator, "hadoop", map[string]any{"conf": (*scope).hadoopConf})
	define(inBundle, "bundle", map[string]any{"conf": (*scope).conf})

	define(Coordinator, "coord", map[string]any{"conf": (*scope).conf, "user": (*scope).user})
	define(inFrequency, "coord", map[string]any{
		"minutes": every(minute, 1), "hours": every(minute, 60), "days": every(day, 1), "months": every(month, 1),
	})
	define(inFrequency|inInstance, "coord", map[string]any{
		"endOfDays": endOf(day), "endOfWeeks": endOf(week), "endOfMonths": endOf(month),
	})
	define(inInstance, "coord", map[string]any{
		"current": (*scope).current, "currentRange": (*scope).currentRange, "offset": (*scope).offset, "absolute": (*scope).absolute,
		"latest": (*scope).latest, "latestRange": (*scope).latestRange, "future": (*scope).future, "futureRange": (*scope).futureRange,
		"hoursInDay": (*scope).hoursInDay, "daysInMonth": (*scope).daysInMonth, "tzOffset": (*scope).tzOffset,
	})
	define(inInitialInstance|inInstance|inAction|inActionSLA, "coord", map[string]any{
		"dateOffset": (*scope).dateOffset, "dateTzOffset": (*scope).dateTzOffset,
	})
	define(inInstance|inAction|inActionSLA, "coord", map[string]any{"formatTime": (*scope).formatTime, "epochTime": (*scope).epochTime})
	define(inAction|inActionSLA, "coord", map[string]any{
		"nominalTime": (*scope).nominalTime, "actualTime": (*scope).actualTime, "actionId": (*scope).id, "name": (*scope).name,
		"dataOut": output.data, "databaseOut": output.database, "tableOut": output.table,
		"dataOutPartitions": (*scope).outPartitions, "dataOutPartitionValue": (*scope).outPartitionValue,
	})
	define(inAction, "coord", map[string]any{
		"dataIn": input.data, "databaseIn": input.database, "tableIn": input.table,
		"dataInPartitions": (*scope).inPartitions, "dataInPartitionFilter": (*scope).inPartitionFilter,
		"dataInPartitionMin": extremePartition(-1), "dataInPartitionMax": extremePartition(+1),
	})
}

const sla = inWorkflowSLA | inActionSLA

// The parts of a date stand for themselves until a dataset's template is filled in for an instance.
var constants = []struct {
	name  string
	slots Slots
	value any
}{
	{"KB", inWorkflow, int64(1 << 10)}, {"MB", inWorkflow, int64(1 << 20)}, {"GB", inWorkflow, int64(1 << 30)},
	{"TB", inWorkflow, int64(1 << 40)}, {"PB", inWorkflow, int64(1 << 50)},
	{"RECORDS", inWorkflow, "org.apache.hadoop.mapred.Task$Counter"}, {"GROUPS", inWorkflow, "REDUCE_INPUT_GROUPS"},
	{"MAP_IN", inWorkflow, "MAP_INPUT_RECORDS"}, {"MAP_OUT", inWorkflow, "MAP_OUTPUT_RECORDS"},
	{"REDUCE_IN", inWorkflow, "REDUCE_INPUT_RECORDS"}, {"REDUCE_OUT", inWorkflow, "REDUCE_OUTPUT_RECORDS"},
	{"MINUTES", sla, int32(1)}, {"HOURS", sla, int32(60)}, {"DAYS", sla, int32(24 * 60)},
	{"YEAR", inCoordinator, "${YEAR}"}, {"MONTH", inCoordinator, "${MONTH}"}, {"DAY", inCoordinator, "${DAY}"},
	{"HOUR", inCoordinator, "${HOUR}"}, {"MINUTE", inCoordinator, "${MINUTE}"},
}
