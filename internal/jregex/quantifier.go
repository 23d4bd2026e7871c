package jregex

import (
	"fmt"
	"regexp"
	"strconv"
)

var counts = regexp.MustCompile(`^\{([0-9]{1,9})(,?)([0-9]{0,9})\}`)

// quantifier translates one if it is next, and returns how often the atom may
// then occur. Single says that the last piece written matches one character.
func (t *translator) quantifier(single bool) (least, most int) {
	const unbounded = 1 << 30
	most = unbounded
	switch t.peek() {
	case '*':
		t.next()
	case '+':
		t.next()
		least = 1
	case '?':
		t.next()
		most = 1
	case '{':
		found := counts.FindStringSubmatch(t.rest)
		if found == nil || found[2] == "" && found[3] != "" {
			t.fail("a { must begin a count such as {2} or {2,5}")
			return 0, 0
		}
		t.take(found[0])
		if least, _ = strconv.Atoi(found[1]); found[2] == "" {
			most = least
		} else if found[3] != "" {
			most, _ = strconv.Atoi(found[3])
		}
	default:
		return 1, 1
	}
	lazy := ""
	if next := t.peek(); next == '+' {
		t.refuse("a possessive quantifier")
	} else if next == '?' {
		lazy = string(t.next())
	}
	if most < least {
		t.fail("the counts {%d,%d} are out of order", least, most)
	}
	// One character can be repeated past regexp's limit in several runs.
	for atom := len(t.out) - 1; single && t.err == nil && (least > mostRepeats || most > mostRepeats && most != unbounded); {
		run := min(least, mostRepeats)
		t.write(fmt.Sprintf("{%d,%d}%s", run, mostRepeats, lazy))
		t.write(t.out[atom])
		if least -= run; most != unbounded {
			most -= mostRepeats
		}
	}
	if most == unbounded {
		t.write(fmt.Sprintf("{%d,}%s", least, lazy))
	} else {
		t.write(fmt.Sprintf("{%d,%d}%s", least, most, lazy))
	}
	return least, most
}
