package oozie

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// fixed returns the time that absolute or endOfDays and its kin name.
func (s *scope) fixed(d *dataset, call note) time.Time {
	if call.kind == absolute {
		return call.date
	}
	return call.unit.add(call.unit.start(s.app.host.nominal().In(d.initial.Location())), call.n+1)
}

// rounded returns the instance that offset names, if there is one. The start of a range is rounded up.
func (s *scope) rounded(d *dataset, call note) []time.Time {
	now, instance := d.floor(s.app.host.nominal())
	t := call.unit.add(instance, call.n)
	k := d.count(t, s.starts)
	if now < 0 || k < 0 {
		return nil
	}
	return []time.Time{d.instance(k)}
}

// count returns the number of the instance at t, or else of the one before it or, if up, after it.
func (d *dataset) count(t time.Time, up bool) int64 {
	k, _ := d.floor(t)
	if d.instance(k).After(t) {
		k--
	}
	if up && d.instance(k).Before(t) {
		k++
	}
	return k
}

var errBackwards = errors.New("the start instance is after the end instance")

// between returns the instances of a range, in Oozie's order: the newest first, but for future.
func (s *scope) between(d *dataset, from, to note) ([]time.Time, error) {
	now, instance := d.floor(s.app.host.nominal())
	first, last := now+from.n, now+to.n
	switch {
	case from.kind == absolute || from.kind == endOfPeriod:
		start := s.fixed(d, from)
		first, instance = d.floor(start)
		switch {
		case to.kind != current:
			return nil, errors.New("a range that starts at a fixed time must end with coord:current")
		case first < 0 || now < 0:
			return nil, errors.New("the start instance or the nominal time is before the dataset's initial instance")
		case !instance.Equal(start):
			return nil, errors.New("the start instance is not one of the dataset's instances")
		}
	case from.kind != to.kind || from.kind == noCall:
		return nil, errors.New("the two ends of a range must call the same one of coord:current, offset, latest and future")
	case from.kind == offset:
		start, end := from.unit.add(instance, from.n), to.unit.add(instance, to.n)
		if start.After(end) {
			return nil, errBackwards
		}
		if first, last = max(d.count(start, true), 0), d.count(end, false); first > last {
			return nil, nil
		}
	}
	switch {
	case first > last:
		return nil, errBackwards
	case from.kind == latest || from.kind == future:
		return s.available(d, from, to)
	case now < 0:
		return nil, nil
	}
	if d.unit != month {
		// Only among months does it matter where the stepping began.
		first = max(first, 0)
	}
	var instances []time.Time
	for k, t := first, d.instance(first); k <= last; k, t = k+1, d.next(t, 1) {
		if err := s.env.Step(instanceSteps); err != nil {
			return nil, err
		}
		if !t.Before(d.initial) {
			instances = append(instances, t)
		}
	}
	slices.Reverse(instances)
	return instances, nil
}

// instanceSteps is the price of finding an instance and writing it.
const instanceSteps = 50

// available returns the instances of latest or future, which count only those whose data exists.
func (s *scope) available(d *dataset, from, to note) ([]time.Time, error) {
	skip, want, step, origin := from.n, to.n, int64(1), s.app.host.nominal()
	if from.kind == latest {
		skip, want, step, origin = -to.n, -from.n, -1, s.app.host.now()
	}
	switch {
	case skip < 0:
		return nil, errors.New("coord:latest counts down from 0, and coord:future up from 0")
	case from.kind == future && to.limit <= 0:
		return nil, fmt.Errorf("the limit must be above 0, and is %d", to.limit)
	}
	var found []time.Time
	start, _ := d.floor(origin)
	for k := start; k >= 0 && (step < 0 || k-start <= to.limit); k += step {
		uri, err := s.uri(d, d.instance(k))
		if err != nil {
			return nil, err
		}
		if d.doneFlag != "" && !strings.HasPrefix(uri, hcatScheme) {
			uri += "/" + d.doneFlag
		}
		exists, err := s.exists(uri)
		if err != nil {
			return nil, err
		}
		if exists {
			if found = append(found, d.instance(k)); int64(len(found)) > want {
				return found[skip:], nil
			}
		}
	}
	return nil, needs(fmt.Sprintf("%d of the dataset's instances, and %d have data", want+1, len(found)))
}
