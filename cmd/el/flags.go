package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// choiceFlag declares a flag whose value is one of a few, each known by how it prints.
func choiceFlag[T any](flags *pflag.FlagSet, target *T, name, usage string, choices ...T) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = fmt.Sprint(choice)
	}
	last := len(names) - 1
	list := strings.Join(names[:last], ", ") + " or " + names[last]
	flags.Func(name, fmt.Sprintf(usage, list), func(value string) error {
		for i, known := range names {
			if strings.EqualFold(value, known) {
				*target = choices[i]
				return nil
			}
		}
		return fmt.Errorf("choose %s", list)
	})
}

// switchFlag is BoolVar without the "[=true|false]" that it adds to the help.
func switchFlag(flags *pflag.FlagSet, target *bool, name, usage string) {
	flags.BoolFunc(name, usage, func(value string) (err error) {
		if *target, err = strconv.ParseBool(value); err != nil {
			return errors.New("choose true or false")
		}
		return nil
	})
}

func editionFlag(flags *pflag.FlagSet, edition *el.Version) {
	*edition = el.EL61
	choiceFlag(flags, edition, "edition", "the `EDITION` of the language: %s (the default)", el.EL21, el.EL22, el.EL30, el.EL61)
}

func encodingFlag(flags *pflag.FlagSet, charset *textfile.Charset) {
	flags.Func("encoding", "the `NAME` of the encoding of files that declare none and are not UTF-8", func(name string) (err error) {
		*charset, err = textfile.LookupCharset(name)
		return err
	})
}
