package oozie

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/diag"
)

// dataset is a dataset with its expressions evaluated.
type dataset struct {
	// initial is the first instance, in the dataset's zone.
	initial   time.Time
	unit      unit
	frequency int64
	// template still has ${YEAR} and the like.
	template, doneFlag string
}

// instance returns the instance that is k periods after the first.
func (d *dataset) instance(k int64) time.Time { return d.unit.add(d.initial, k*d.frequency) }

// next steps from an instance, as Oozie does in a range. From the end of a month that differs from counting.
func (d *dataset) next(t time.Time, periods int64) time.Time {
	return d.unit.add(t, periods*d.frequency)
}

// horizon is well past the years that can be written, and near enough for add to reach in minutes.
var horizon = time.Date(lastYear+2000, 1, 1, 0, 0, 0, 0, time.UTC)

// floor returns the last instance that is not after t, and its number. That is negative if there is none.
func (d *dataset) floor(t time.Time) (k int64, instance time.Time) {
	if t.After(horizon) {
		t = horizon
	}
	if t = t.In(d.initial.Location()); t.Before(d.initial) {
		return -1, d.instance(-1)
	}
	elapsed := int64(t.Year()-d.initial.Year())*12 + int64(t.Month()-d.initial.Month())
	if d.unit < month {
		elapsed = (t.Unix() - d.initial.Unix()) / seconds[d.unit]
	}
	// Oozie steps through the first few, and that shows where a step is cut short by a month's end.
	if elapsed > 2 {
		k = elapsed / d.frequency
	}
	for instance = d.instance(k); !instance.After(t); k++ {
		if next := d.next(instance, 1); next.After(instance) {
			instance = next
		} else {
			// The zone skipped a whole day.
			instance = d.instance(k + 1)
		}
	}
	return k - 1, d.next(instance, -1)
}

// uri fills in the template for an instance.
func (s *scope) uri(d *dataset, instance time.Time) (string, error) {
	if err := s.env.Alloc(len(d.template)); err != nil {
		return "", err
	}
	if err := s.env.Scan(5 * len(d.template)); err != nil {
		return "", err
	}
	t, uri := instance.In(s.zone()), d.template
	for _, part := range [][2]string{{"${YEAR}", "2006"}, {"${MONTH}", "01"}, {"${DAY}", "02"}, {"${HOUR}", "15"}, {"${MINUTE}", "04"}} {
		uri = strings.ReplaceAll(uri, part[0], t.Format(part[1]))
	}
	if unknown := reference.FindString(uri); unknown != "" {
		return "", fmt.Errorf("the dataset's template has %s, which is no property and no part of a date", diag.Quote(unknown))
	}
	return uri, inRange(t)
}

// ownDataset returns the dataset that the instance functions count in.
func (s *scope) ownDataset() (*dataset, error) {
	if s.known != nil {
		return s.known, nil
	}
	if s.dataset == "" {
		return nil, errors.New("it needs a dataset: that of the event where it stands, or Config.Dataset")
	}
	name, err := s.evaluate(site{slots: inCoordinator}, s.dataset)
	if err != nil {
		return nil, err
	}
	all := map[string]*element{}
	datasets := s.app.root
	if datasets.name != "datasets" {
		datasets = datasets.child("datasets")
	}
	if err := s.collect(datasets, all, map[string]bool{}); err != nil {
		return nil, err
	}
	if all[name] == nil && s.app.host.Include == nil && datasets.child("include").text != "" {
		return nil, needs("the included files (Config.Include), since no other has the dataset " + diag.Quote(name))
	}
	if all[name] == nil {
		return nil, unknown("dataset", name, slices.Collect(maps.Keys(all)))
	}
	d, err := s.readDataset(all[name])
	return d, within("the dataset "+diag.Quote(name), err)
}

func unknown(what, name string, known []string) error {
	return diag.Hint(diag.Failed("there is no %s %s", what, diag.Quote(name)), diag.Suggest(name, slices.Values(known)))
}

// collect gathers datasets by name. A file's own replace those that it includes.
func (s *scope) collect(datasets *element, all map[string]*element, seen map[string]bool) error {
	if err := s.visit(s.app.root, datasets); err != nil {
		return err
	}
	for include := range datasets.all("include") {
		path, err := s.evaluate(site{slots: inCoordinator}, include.text)
		switch {
		case err != nil:
			return err
		case s.app.host.Include == nil:
			// The dataset that is wanted may be the coordinator's own.
			continue
		case seen[path]:
			return fmt.Errorf("%s is included twice", diag.Quote(path))
		}
		seen[path] = true
		text, err := s.app.host.Include(path)
		if err == nil {
			err = s.env.Step(len(text))
		}
		var root *element
		if err == nil {
			root, err = parseXML(text)
		}
		if err == nil {
			err = s.collect(root, all, seen)
		}
		if err != nil {
			return within(diag.Quote(path), err)
		}
	}
	for e := range datasets.all("dataset") {
		name, _ := e.attribute("name")
		all[name] = e
	}
	return nil
}

func (s *scope) readDataset(e *element) (*dataset, error) {
	failure := s.visit(e)
	read := func(at site, template string) (text string) {
		if failure == nil {
			text, failure = s.evaluate(at, template)
		}
		return text
	}
	attribute := func(at site, name string) string {
		template, _ := e.attribute(name)
		return read(at, template)
	}
	var period note
	plain := site{slots: inCoordinator}
	frequency := attribute(site{slots: inFrequency, noted: &period}, "frequency")
	initial, zoneName := attribute(site{slots: inInitialInstance}, "initial-instance"), attribute(plain, "timezone")
	d := &dataset{unit: period.unit, template: read(plain, e.child("uri-template").text), doneFlag: "_SUCCESS"}
	for flag := range e.all("done-flag") {
		d.doneFlag = read(plain, flag.text)
	}
	if failure != nil {
		return nil, failure
	}
	var err error
	if d.frequency, err = strconv.ParseInt(frequency, 10, 32); err != nil || d.frequency <= 0 {
		return nil, fmt.Errorf("the frequency %s is not a whole number above 0", diag.Quote(frequency))
	}
	zone, err := s.parseZone(zoneName)
	if err != nil {
		return nil, err
	}
	if d.initial, err = s.parseDate(initial); err != nil {
		return nil, err
	}
	if d.initial.Unix() < 0 {
		return nil, fmt.Errorf("the initial instance %s is before 1970", initial)
	}
	if d.initial = d.initial.In(zone); period.kind == endOfPeriod {
		d.initial = d.unit.start(d.unit.add(d.initial, 1))
	}
	return d, nil
}
