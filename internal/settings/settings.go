// Package settings holds what the options of package el set, and the form in which an evaluation uses that.
package settings

import (
	"cmp"
	"reflect"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
	"github.com/unified-el/el/visitor"
)

// Of is the settings. It is generic because the mappers' types, F and V,
// belong to package eval, which imports this one.
type Of[F, V any] struct {
	// Version is 0 if none was chosen.
	Version      edition.Version
	ExpectedType reflect.Type
	// Functions come before FunctionMapper, and a later one before an earlier.
	Functions      []Function
	FunctionMapper Choice[F]
	VariableMapper Choice[V]
	// Bare lets the source leave out its ${ }, and drops the space around it.
	Bare bool
	// Examine takes the place of the checker in eval.Check, for the tools that are built on it. It may be nil.
	Examine check.Tool
	// Declared are the top-level names that the resolvers of an option supply.
	Declared []check.Declaration
	// Extensions list all that the resolvers of an option answer for, one for each resolver and type.
	Extensions []check.Extension
	// Types can be named by a serialized expression.
	Types []reflect.Type
	// Run is nil unless an option bears on evaluating.
	Run *Run
	// Err is the first wrong use of an option.
	Err error
}

// Choice tells a nil that was chosen from no choice.
type Choice[T any] struct {
	Value T
	Made  bool
}

// Function is a function under its name.
type Function struct {
	Prefix, Name string
	Callable     value.Callable
}

// Listener is el.Listener, which documents it.
type Listener struct {
	Before           func(c resolvers.Context, source string)
	After            func(c resolvers.Context, source string, err error)
	PropertyResolved func(c resolvers.Context, base, property any)
}

// Run is the settings that bear on evaluating.
type Run struct {
	// Limits has zeros for the defaults.
	Limits        limits.Limits
	NoCalls       bool
	Allowed       value.AllowList
	Imports       map[string]*value.Statics
	StaticImports map[string]string
	UnknownIsNull bool
	JSONNumbers   bool
	Adapters      []*value.Adapter
	Escape        func(string) string
	Listeners     []*Listener
	// Resolvers come before Chain, for which nil is the standard one.
	Resolvers []resolvers.Resolver
	Chain     resolvers.Resolver
	Locale    language.Tag
	// Dialect is nil unless the option of a host was given.
	Dialect *dialect.Dialect
}

// Running returns s.Run for an option to change.
func (s *Of[F, V]) Running() *Run {
	if s.Run == nil {
		s.Run = new(Run)
	}
	return s.Run
}

// Limits returns the limits as they were given.
func (s *Of[F, V]) Limits() limits.Limits {
	if s.Run == nil {
		return limits.Limits{}
	}
	return s.Run.Limits
}

// Syntax returns the settings that bear on parsing.
func (s *Of[F, V]) Syntax() visitor.Options {
	options := visitor.Options{Version: cmp.Or(s.Version, edition.Default), Bare: s.Bare}
	if s.Run != nil {
		options.Limits, options.Dialect = s.Run.Limits, s.Run.Dialect
		// These limits do not bear on compiling, so sources that differ only in them share a program.
		options.Limits.Depth, options.Limits.Steps, options.Limits.Memory = 0, 0, 0
	}
	return options
}

// Declare tells the tools of a top-level name that a resolver supplies: its type
// if that is known, and the members that only a resolver gives it.
func (s *Of[F, V]) Declare(name string, t reflect.Type, members ...resolvers.FeatureDescriptor) {
	s.Declared = append(s.Declared, check.Declaration{Name: name, Type: t, Members: members})
}

// Fail records a wrong use, unless err is nil.
func (s *Of[F, V]) Fail(err error) {
	if s.Err == nil {
		s.Err = err
	}
}
