package joda_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
)

// To ask Joda-Time again: go test ./hosts/internal/joda -jar PATH/joda-time.jar
var (
	jar    = flag.String("jar", "", "rewrite the answers with those of this Joda-Time")
	rounds = flag.Int("rounds", 4, "with -jar, at how many instants to make each call")
)

// Each line has a zone, an instant, some calls and the answer, separated by tabs.
const answers = "testdata/answers.tsv"

func TestAgainstJoda(t *testing.T) {
	if *jar != "" {
		askJoda(t)
	}
	data, err := os.ReadFile(answers)
	require.NoError(t, err)
	require.NotEmpty(t, data)
	for line := range strings.Lines(string(data)) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		zone, err := time.LoadLocation(fields[0])
		require.NoError(t, err)
		millis, err := strconv.ParseInt(fields[1], 10, 64)
		require.NoError(t, err)
		source := "${dateTime()." + strings.Join(fields[2:len(fields)-1], ".") + "}"
		now := time.UnixMilli(millis).In(zone)
		got, err := el.EvalAs[string](source, nil, camunda.Option(camunda.Config{Now: func() time.Time { return now }}))
		if err != nil {
			got = "error"
			assert.NotContains(t, err.Error(), "panicked")
		}
		assert.Equal(t, fields[len(fields)-1], got, "%s at %v in %v: %v", source, now, zone, err)
	}
}

func askJoda(t *testing.T) {
	// These are a day or an hour from a change of the clocks, or at the end of a month, a week or a year.
	instants := []string{
		"UTC 2024-01-31T09:05:07.089Z", "UTC 2021-01-03T00:00:00Z", "Asia/Kolkata 2024-02-29T06:30:00.5Z", "Asia/Kolkata 2018-12-31T12:00:00Z",
		"Europe/Berlin 2024-03-30T01:30:00Z", "Europe/Berlin 2024-03-31T01:30:00Z", "Europe/Berlin 2024-10-26T00:30:00Z",
		"Europe/Berlin 2024-10-27T01:30:00Z", "Europe/Berlin 2024-10-28T01:30:00Z", "America/New_York 2024-03-09T07:30:00Z",
		"America/New_York 2024-03-11T06:30:00Z", "America/New_York 2024-11-03T06:30:00Z", "America/New_York 2024-11-04T06:30:00Z",
		"America/Sao_Paulo 2017-10-15T14:00:00Z", "America/Sao_Paulo 2017-10-14T03:10:00Z", "America/Havana 2023-11-05T15:00:00Z",
	}
	random := rand.New(rand.NewPCG(1, 2))
	var questions []string
	for _, calls := range allCalls() {
		for _, i := range random.Perm(len(instants))[:*rounds] {
			zone, text, _ := strings.Cut(instants[i], " ")
			instant, err := time.Parse(time.RFC3339, text)
			require.NoError(t, err)
			questions = append(questions, fmt.Sprintf("%s\t%d\t%s", zone, instant.UnixMilli(), calls))
		}
	}
	java := exec.Command("java", "-cp", *jar, "testdata/Answers.java")
	java.Stdin, java.Stderr = strings.NewReader(strings.Join(questions, "\n")), os.Stderr
	output, err := java.Output()
	require.NoError(t, err)
	var lines strings.Builder
	for i, answer := range slices.Collect(strings.Lines(string(output))) {
		lines.WriteString(questions[i] + "\t" + answer)
	}
	require.NoError(t, os.WriteFile(answers, []byte(lines.String()), 0o644))
}

// allCalls returns chains of calls, separated by tabs.
func allCalls() (all []string) {
	add := func(format, arguments string) {
		for argument := range strings.SplitSeq(arguments, " ") {
			all = append(all, strings.ReplaceAll(strings.ReplaceAll(format, "%", argument), ").", ")\t"))
		}
	}
	const units = "Years Months Weeks Days Hours Minutes Seconds Millis"
	for unit := range strings.FieldsSeq(units) {
		add("plus"+unit+"(%)", "0 1 -13")
		add("minus"+unit+"(%)", "1 25")
	}
	const fields = "Year MonthOfYear DayOfMonth DayOfWeek DayOfYear WeekOfWeekyear HourOfDay MinuteOfHour MinuteOfDay " +
		"SecondOfMinute SecondOfDay MillisOfSecond MillisOfDay"
	for field := range strings.FieldsSeq(fields) {
		add("get%()", field)
		if field != "Year" {
			add("with"+field+"(%)", "0 2 31 60")
			add(strings.ToLower(field[:1])+field[1:]+"().%", "withMaximumValue() withMinimumValue() getMaximumValue() addToCopy(1)")
		}
	}
	add("withYear(%)", "2023 2100 300000000")
	add("dayOfWeek().%", "get() getAsText() getAsShortText() setCopy(7) getMinimumValue() toString()")
	add("monthOfYear().%", "getAsText() getAsShortText()")
	add("withTime(%)", "0,0,0,0 2,30,0,0 1,30,0,0 23,59,59,999 24,0,0,0")
	add("withDate(%)", "2024,3,31 2024,10,27 2024,3,10 2024,11,3 2023,2,29 2024,13,1")
	add("%", "withTimeAtStartOfDay() getMillis() getWeekyear() toDate().getTime() toInstant() toDateTime() toString() withMillis(0) plus(86400000) minus(1) "+
		"isBefore(1711800000000) isAfter(1711800000000) isEqual(0) isEqualNow() plusDays(1).isAfterNow() minusMillis(1).isBeforeNow() plusDays(1).now() plusYears(2000000000)")
	for _, local := range []string{"toLocalDate().", "toLocalDateTime().", "toLocalTime()."} {
		add(local+"%", `toString() plusMonths(1) minusHours(30) withDayOfMonth(1) getHourOfDay() dayOfMonth().withMaximumValue() toDate().getTime() `+
			`toString("yy/MMM/dd_HH:mm_aEZ.S")`)
	}
	add("%", "toLocalDate().toDateTimeAtStartOfDay() toLocalDateTime().plusDays(1).toDateTime() toLocalDateTime().withTime(1,2,3,4).toLocalTime()")
	for _, letter := range "GCYxweEyDMdaKhHkmsSZ" {
		l := string(letter)
		add(`toString("%")`, strings.Join([]string{l, l + l, l + l + l, strings.Repeat(l, 4), strings.Repeat(l, 5)}, "|"))
	}
	add(`toString("%")`, `yyyy-MM-dd'T'HH:mm:ssZZ h'o''clock'a '' '''d''' 'open d.M.é[]{}#  yyyy-MM-ddTHH q u`)
	add(`toLocalDate().withYear(%).toString("G_C_y_yy_yyyy_Y_YY_x_xx")`, "0 -1 -150 5 12345")
	add(`parse("%")`, "2024 2024-02 2024-2-9 2024-02-30 2024-03-31T02:30 2024-10-27T02:30 2024-11-03T01:30 2024-01-31T09 2024-01-31T09:05:07.123456Z "+
		"2024-01-31T09:05:07,5-0330 2024-01-31T09:05+01 2024-01-31T09:05+24:00 2024-01-31T24:00 2024-01-31T 2024-01-31_09:05 31.01.2024 ")
	return all
}
