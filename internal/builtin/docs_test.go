package builtin

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// documented returns the names in the first column of the table under each third-level heading.
func documented(t *testing.T) map[string][]string {
	page, err := os.ReadFile("../../docs/builtins.md")
	require.NoError(t, err)
	names, name := map[string][]string{}, regexp.MustCompile("`(?:fn:)?(\\w+)[^`]*`")
	heading := ""
	for line := range strings.Lines(string(page)) {
		if strings.HasPrefix(line, "#") {
			heading = strings.TrimSpace(line)
		}
		if section, ok := strings.CutPrefix(heading, "### "); ok && strings.HasPrefix(line, "|") {
			for _, found := range name.FindAllStringSubmatch(strings.Split(line, "|")[1], -1) {
				names[section] = append(names[section], found[1])
			}
		}
	}
	return names
}

func TestThePageNamesWhatTheTablesHold(t *testing.T) {
	held := map[string][]string{"JSTL": slices.Collect(maps.Keys(JSTL))}
	described := map[string]bool{}
	for section, tables := range map[string][]table{
		"Every value": {objectMethods}, "String": {stringMethods}, "Boolean, Character and enums": {booleanMethods, characterMethods, enumMethods},
		"Numbers": {numberMethods, floatingMethods}, "BigInteger": {bigIntegerMethods}, "BigDecimal": {bigDecimalMethods}, "Time": {timeMethods},
		"Duration":            {durationMethods},
		"List, array and Set": {iterableMethods, collectionMethods, listMethods, setMethods}, "Map": {mapMethods, setLikeMethods, entryMethods},
		"Stream": {streamMethods, terminalMethods}, "Optional and Iterator": {optionalMethods, iteratorMethods},
	} {
		for _, methods := range tables {
			held[section] = slices.AppendSeq(held[section], maps.Keys(methods))
			described[signature(methods)] = true
		}
	}
	for _, methods := range slices.Concat(classes[:]...) {
		assert.True(t, described[signature(methods)], "no section describes %s", signature(methods))
	}
	for name, class := range Classes {
		members := slices.Collect(maps.Keys(class.Fields))
		for method := range class.Methods {
			members = append(members, pick(method == constructor, name, method))
		}
		held["Class "+name] = members
	}
	page := documented(t)
	for _, sections := range []map[string][]string{held, page} {
		for section, names := range sections {
			slices.Sort(names)
			sections[section] = slices.Compact(names)
		}
	}
	assert.Equal(t, held, page)
}

func signature(methods table) string { return strings.Join(slices.Sorted(maps.Keys(methods)), " ") }
