package check

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
)

// The coord: functions of each kind of place, as a server has them by default.
const (
	settingFunctions   = "conf user"
	frequencyFunctions = settingFunctions + " minutes hours days months endOfDays endOfWeeks endOfMonths"
	startFunctions     = settingFunctions + " dateOffset dateTzOffset"
	instanceFunctions  = startFunctions + " formatTime epochTime current currentRange offset latest latestRange future futureRange absolute " +
		"endOfDays endOfWeeks endOfMonths hoursInDay daysInMonth tzOffset"
	// The last three are there only once the action starts, which leaves room for doubt.
	actionFunctions = startFunctions + " formatTime epochTime nominalTime actualTime actionId name dataIn dataOut databaseIn databaseOut tableIn tableOut " +
		"dataInPartitions dataInPartitionFilter dataInPartitionMin dataInPartitionMax dataOutPartitions dataOutPartitionValue hoursInDay daysInMonth tzOffset"
)

// coordinatorPlaces has the functions of each attribute or element.
var coordinatorPlaces = map[string]string{
	"frequency": frequencyFunctions, "timeout": frequencyFunctions, "initial-instance": startFunctions,
	"instance": instanceFunctions, "start-instance": instanceFunctions, "end-instance": instanceFunctions,
	"start": settingFunctions, "end": settingFunctions, "timezone": settingFunctions,
	"uri-template": settingFunctions, "done-flag": settingFunctions, "app-path": settingFunctions,
	"value": actionFunctions,
}

// coordinatorCall checks a call of a coord: function, with the right number of arguments, against its place.
func (in *inspector) coordinatorCall(f *ast.Function) {
	place := cmp.Or(in.t.Attribute, in.t.Element)
	if all, ok := coordinatorPlaces[place]; ok && !slices.Contains(strings.Fields(all), f.Name) {
		in.report(Error, RuleFunction, f.NameSpan, "a coordinator has no function "+diag.Quote(qualified(f.Prefix, f.Name))+" in "+diag.Quote(place), "")
		return
	}
	if f.Name != "dataIn" && f.Name != "dataOut" || place != "value" {
		return
	}
	name, ok := f.Args[0].(*ast.String)
	if !ok {
		return
	}
	var names []string
	for _, event := range in.events {
		if event.IsOutput == (f.Name == "dataOut") {
			if event.Name == name.Value || strings.Contains(event.Name, "${") {
				return
			}
			names = append(names, event.Name)
		}
	}
	element := "<data-" + strings.ToLower(strings.TrimPrefix(f.Name, "data")) + ">"
	finding := in.report(Error, RuleArguments, name.Span, "no "+element+" has the name "+diag.Quote(name.Value), "")
	if near := nearest(name.Value, names); near != "" {
		finding.Hint, finding.Mended = "did you mean "+diag.Quote(near)+"?", "'"+near+"'"
	}
}

// operatorWords has a word for each operator that XML writes with an entity.
var operatorWords = map[string]string{"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "&&": "and"}

// encodedOperator warns of an operator that Oozie sees as an entity, since it writes an action out as XML before it evaluates it.
func (in *inspector) encodedOperator(x *ast.Binary) {
	start := x.X.Range().End
	gap := in.e.Source[start:x.Y.Range().Start]
	sign := strings.Trim(gap, "() \t\n")
	if word := operatorWords[sign]; word != "" {
		start += strings.Index(gap, sign)
		in.report(Warning, RuleSlip, ast.Span{Start: start, End: start + len(sign)}, "outside CDATA, Oozie reads "+sign+" as an entity of XML", "write "+word)
	}
}

// jobProperty warns of the name of one of Oozie's job properties that does not read as one name.
func (in *inspector) jobProperty(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Property:
	case *ast.Binary:
		if n.Op != ast.Sub {
			return false
		}
	default:
		return false
	}
	name := in.e.Source[n.Range().Start:n.Range().End]
	if !dottedName.MatchString(name) {
		return false
	}
	mended := "wf:conf('" + name + "')"
	for _, prefix := range []string{"coord", "bundle"} {
		if in.host.functions["wf:conf"] == nil && in.host.functions[prefix+":conf"] != nil {
			mended = prefix + ":conf('" + name + "')"
		}
	}
	in.report(Warning, RuleSlip, n.Range(), "Oozie does not read "+diag.Quote(name)+" as one name", "write "+mended).Mended = mended
	return true
}

var dottedName = regexp.MustCompile(`^\w+(?:\.\w+|-[a-zA-Z]\w*)+$`)
