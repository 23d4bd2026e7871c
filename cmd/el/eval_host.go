package main

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/internal/hostset"
)

// open reads the file, and takes the host from it unless --host names one.
func (e *evalCommand) open(c console) (*check.Document, error) {
	options := check.Options{Encoding: e.encoding}
	if e.host.Host == hostset.Camunda || e.host.Host == hostset.Flowable {
		options.Engine = extract.Host(e.host.Host)
	}
	if e.host.Host == hostset.Validation && strings.HasSuffix(e.in, ".properties") {
		options.Format = extract.Messages
	}
	document, err := e.load(c, check.New(options))
	if errors.Is(err, check.ErrFormat) {
		return nil, errors.New("this is no model, Oozie application, page or message file: for a template, use el render")
	} else if err != nil {
		return nil, err
	}
	_, isModel := flowableModels[document.Format]
	switch host := hostset.Name(document.Host); {
	case document.Host == extract.Other:
		return nil, errors.New("the model is for an engine with another language, such as Camunda 8: to evaluate it all the same, give --host")
	case e.host.Host != "" && e.host.Host != host:
		return nil, fmt.Errorf("this is no file for the host %s: leave out --host", e.host.Host)
	case slices.Contains(hostset.Names(), host):
		e.host.Host = host
	case isModel:
		if e.host.Host = hostset.Flowable; host == "" {
			fmt.Fprintf(c.err, "%s: note: the model names no engine, so it is evaluated as by --host flowable\n", e.in)
		}
	}
	return document, nil
}

// load takes standard input for XML, which is all that can be told by its content.
func (e *evalCommand) load(c console, checker *check.Checker) (*check.Document, error) {
	if e.in != "-" {
		return checker.Load(e.in)
	}
	name, data, err := e.read(c, e.in)
	if e.in = name; err != nil {
		return nil, err
	}
	text, err := extract.Detect(name, data).Decode(data, e.encoding)
	if err != nil {
		return nil, err
	}
	return checker.Open(name, text)
}

var flowableModels = map[extract.Format]flowable.Model{extract.BPMN: flowable.BPMN, extract.CMMN: flowable.CMMN, extract.DMN: flowable.DMN}

// optionsIn returns what gives the options for the expression at an offset of a file.
func (e *evalCommand) optionsIn(c console, document *check.Document) (func(offset int) []el.Option, error) {
	var options []el.Option
	switch e.host.Host {
	case hostset.Oozie:
		app, err := e.oozieApp(c, e.in, document.Text)
		return func(offset int) []el.Option { return e.host.Around(app.OptionAt(offset)) }, err
	case hostset.Flowable:
		model := flowableModels[document.Format]
		if model == flowable.BPMN && document.Host == extract.Activiti {
			model = flowable.Activiti
		}
		options = e.host.Around(flowable.Option(flowable.Config{Model: model, Now: e.host.Clock()}))
	case hostset.Camunda:
		options = e.host.Options()
	case "":
		options = e.host.Around(document.Options()...)
	}
	return func(int) []el.Option { return slices.Clip(options) }, nil
}

// A judge makes true or false of the result of a condition.
type judge func(result any, err error) (bool, error)

// judgeOf returns nil if the slot takes any value.
func judgeOf(host hostset.Name, slot extract.Slot) judge {
	if own := judges[host][slot]; own != nil || !slot.Decides() {
		return own
	}
	return func(result any, err error) (bool, error) {
		if err == nil {
			result, err = el.NewFactory().CoerceToType(result, reflect.TypeFor[bool]())
		}
		return result == true, err
	}
}

// judges are the engines' rules for the result of a condition.
var judges = map[hostset.Name]map[extract.Slot]judge{
	hostset.Camunda:  {extract.Condition: camunda.Condition, extract.EventCondition: camunda.EventCondition},
	hostset.Flowable: {extract.Condition: flowable.Condition, extract.Sentry: flowable.Sentry, extract.Rule: flowable.Rule},
}
