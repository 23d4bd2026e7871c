package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/show"
)

// describe puts the name of the source before the engine's own position and message. It keeps nil.
func describe(name string, err error) error {
	if err == nil {
		return nil
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all []error
		for _, err := range joined.Unwrap() {
			all = append(all, describe(name, err))
		}
		return errors.Join(all...)
	}
	if fault, ok := errors.AsType[*el.Error](err); ok && fault.Source != "" {
		return fmt.Errorf("%s:%w", name, forPeople(fault))
	}
	return textfile.Named(name, forPeople(err))
}

// forPeople takes the advice for Go programs out of an error of the engine.
func forPeople(err error) error {
	fault, ok := errors.AsType[*el.Error](err)
	if !ok {
		return err
	}
	shown := *fault
	shown.Message, shown.Hint = show.Message(fault), show.Hint(fault)
	return &shown
}

// unplaced is the text of an error without its line and column, for a caller that knows better ones.
func unplaced(fault *el.Error) string {
	line, column := fault.Position()
	return strings.TrimPrefix(forPeople(fault).Error(), fmt.Sprintf("%d:%d: ", line, column))
}
