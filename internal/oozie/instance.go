package oozie

import (
	"fmt"
	"math"
	"time"
)

// note is a call of a function that names a frequency or an instance.
type note struct {
	kind noteKind
	n    int64
	unit unit
	// limit is how far future looks.
	limit int64
	// date is the argument of absolute.
	date time.Time
}

type noteKind int

const (
	noCall noteKind = iota
	period
	endOfPeriod
	current
	offset
	absolute
	latest
	future
)

func every(u unit, factor int32) func(*scope, int32) (int32, error) {
	return func(s *scope, n int32) (int32, error) {
		if n <= 0 || n > math.MaxInt32/factor {
			return 0, fmt.Errorf("the count must be from 1 to %d, and is %d", math.MaxInt32/factor, n)
		}
		if s.noted != nil {
			*s.noted = note{kind: period, unit: u}
		}
		return n * factor, nil
	}
}

// endOf is a frequency, and where there is a dataset it is the start of a range.
func endOf(u unit) func(*scope, int32) (any, error) {
	return func(s *scope, n int32) (any, error) {
		if s.dataset != "" {
			return s.one(note{kind: endOfPeriod, n: int64(n), unit: u})
		}
		count, err := every(u, 1)(s, n)
		if s.noted != nil {
			s.noted.kind = endOfPeriod
		}
		return count, err
	}
}

func (s *scope) current(n int32) (string, error) { return s.one(note{kind: current, n: int64(n)}) }

func (s *scope) latest(n int32) (string, error) { return s.one(note{kind: latest, n: int64(n)}) }

func (s *scope) future(n, limit int32) (string, error) {
	return s.one(note{kind: future, n: int64(n), limit: int64(limit)})
}

func (s *scope) offset(n int32, unitName string) (string, error) {
	u, err := parseUnit(unitName)
	if err != nil {
		return "", err
	}
	return s.one(note{kind: offset, n: int64(n), unit: u})
}

func (s *scope) absolute(date string) (string, error) {
	t, err := s.parseDate(date)
	if err != nil {
		return "", err
	}
	return s.one(note{kind: absolute, date: t})
}

func (s *scope) currentRange(from, to int32) (string, error) { return s.many(current, from, to, 0) }

func (s *scope) latestRange(from, to int32) (string, error) { return s.many(latest, from, to, 0) }

func (s *scope) futureRange(from, to, limit int32) (string, error) {
	return s.many(future, from, to, limit)
}

// one gives the date of the instance that a call names, or only notes the call if it is an end of a range.
func (s *scope) one(call note) (string, error) {
	if s.noted != nil {
		*s.noted = call
		return "", nil
	}
	return s.dates(func(d *dataset) ([]time.Time, error) {
		switch call.kind {
		case absolute, endOfPeriod:
			return []time.Time{s.fixed(d, call)}, nil
		case offset:
			return s.rounded(d, call), nil
		}
		return s.between(d, call, call)
	})
}

func (s *scope) many(kind noteKind, from, to, limit int32) (string, error) {
	return s.dates(func(d *dataset) ([]time.Time, error) {
		if from > to && kind == current {
			return nil, nil
		}
		return s.between(d, note{kind: kind, n: int64(from)}, note{kind: kind, n: int64(to), limit: int64(limit)})
	})
}

// dates writes the instances that find gives, with # between them.
func (s *scope) dates(find func(*dataset) ([]time.Time, error)) (string, error) {
	d, err := s.ownDataset()
	if err != nil {
		return "", err
	}
	instances, err := find(d)
	if err != nil {
		return "", err
	}
	dates := make([]string, len(instances))
	for i, t := range instances {
		if dates[i], err = s.formatDate(t); err != nil {
			return "", err
		}
	}
	return s.join(dates, "#")
}

// shifted returns the nominal time in the dataset's zone, n periods on, and whether the dataset has begun.
func (s *scope) shifted(n int32) (t time.Time, begun bool, err error) {
	d, err := s.ownDataset()
	if err != nil {
		return t, false, err
	}
	t = s.app.host.nominal().In(d.initial.Location())
	return d.next(t, int64(n)), !t.Before(d.initial), nil
}

func (s *scope) hoursInDay(n int32) (int32, error) {
	t, begun, err := s.shifted(n)
	if !begun {
		return -1, err
	}
	// Oozie looks at the clock 24 hours after half past midnight.
	switch hour.add(atWall(time.Date(t.Year(), t.Month(), t.Day(), 0, 30, 0, 0, time.UTC), t.Location()), 24).Hour() {
	case 1:
		return 23, nil
	case 23:
		return 25, nil
	}
	return 24, nil
}

func (s *scope) daysInMonth(n int32) (int32, error) {
	t, begun, err := s.shifted(n)
	if !begun {
		return -1, err
	}
	return int32(lastDay(t)), nil
}

// tzOffset is the dataset's offset less the coordinator's, in minutes.
func (s *scope) tzOffset() (int32, error) {
	t, _, err := s.shifted(0)
	if err != nil {
		return 0, err
	}
	template, _ := s.app.root.attribute("timezone")
	name, err := s.evaluate(site{slots: inCoordinator}, template)
	if err != nil {
		return 0, err
	}
	zone, err := s.parseZone(name)
	if err != nil {
		return 0, within("the coordinator", err)
	}
	return int32((offsetOf(t) - offsetOf(t.In(zone))) / 60), nil
}
