package main

import (
	"errors"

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
	fault, ok := errors.AsType[*el.Error](err)
	if !ok {
		return textfile.Named(name, err)
	}
	shown := *fault
	shown.Hint = show.Hint(fault)
	if shown.Source == "" {
		return textfile.Named(name, &shown)
	}
	return errors.New(name + ":" + shown.Error())
}
