package oozie

import (
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/internal/diag"
)

// direction names the elements of a coordinator's input or output events.
type direction struct{ list, event string }

var (
	input  = direction{"input-events", "data-in"}
	output = direction{"output-events", "data-out"}
)

func (dir direction) data(s *scope, name string) (string, error) {
	uris, err := dir.uris(s, name)
	if err != nil {
		return "", err
	}
	return s.join(uris, ",")
}

func (dir direction) uris(s *scope, name string) ([]string, error) {
	if s.app.root.name != "coordinator-app" {
		return nil, errors.New("it needs the coordinator's XML (Config.Definition)")
	}
	var known []string
	events := s.app.root.child(dir.list)
	if err := s.visit(s.app.root, events); err != nil {
		return nil, err
	}
	for event := range events.all(dir.event) {
		own, _ := event.attribute("name")
		if own == name {
			uris, err := s.resolve(event)
			return uris, within("the "+dir.event+" "+diag.Quote(name), err)
		}
		known = append(known, own)
	}
	if logic := s.app.root.child("input-logic"); dir == input && len(logic.children) > 0 {
		return nil, needs("a server to settle the coordinator's input-logic")
	}
	return nil, unknown(dir.event, name, known)
}

// resolve returns the URIs of an event.
func (s *scope) resolve(event *element) ([]string, error) {
	if err := s.visit(event); err != nil {
		return nil, err
	}
	at := site{app: s.app, slots: inInstance}
	at.dataset, _ = event.attribute("dataset")
	s = at.in(s.env)
	d, err := s.ownDataset()
	if err != nil {
		return nil, err
	}
	at.known = d
	instances, err := s.listed(event)
	if err != nil {
		return nil, err
	}
	if start := event.child("start-instance"); start.text != "" {
		var ends [2]note
		for i, e := range []*element{start, event.child("end-instance")} {
			end := at
			end.noted = &ends[i]
			if _, err := s.evaluate(end, e.text); err != nil {
				return nil, err
			}
		}
		more, err := s.between(d, ends[0], ends[1])
		if err != nil {
			return nil, err
		}
		instances = append(instances, more...)
	}
	uris := make([]string, len(instances))
	for i, instance := range instances {
		if uris[i], err = s.uri(d, instance); err != nil {
			return nil, err
		}
	}
	return uris, nil
}

// listed returns the instances that an event names one by one. Oozie puts those of latest and future first.
func (s *scope) listed(event *element) ([]time.Time, error) {
	var found, counted []time.Time
	for e := range event.all("instance") {
		dates, err := s.evaluate(*s.site, e.text)
		if err != nil {
			return nil, err
		}
		list := &counted
		if strings.Contains(e.text, "coord:latest") || strings.Contains(e.text, "coord:future") {
			list = &found
		}
		for date := range strings.FieldsFuncSeq(dates, func(r rune) bool { return r == '#' }) {
			t, err := s.parseDate(date)
			if err == nil {
				err = s.env.Step(instanceSteps)
			}
			if err != nil {
				return nil, err
			}
			*list = append(*list, t)
		}
	}
	return slices.Concat(found, counted), nil
}
