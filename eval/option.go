package eval

import (
	"github.com/unified-el/el/internal/settings"
)

// Option is a setting for compiling or evaluating. Package el makes them.
type Option func(*config)

type config = settings.Of[FunctionMapper, VariableMapper]

func configure(options []Option) *config {
	c := new(config)
	apply(c, options)
	return c
}

func apply(c *config, options []Option) {
	for _, option := range options {
		if option != nil {
			option(c)
		}
	}
}

type setup = settings.Setup
