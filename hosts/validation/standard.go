package validation

import (
	"iter"
	"maps"
	"sync"
)

// standardMessages are those that the Jakarta Validation specification gives its constraints.
var standardMessages = map[string]string{
	"AssertFalse":     "must be false",
	"AssertTrue":      "must be true",
	"DecimalMax":      "must be less than ${inclusive == true ? 'or equal to ' : ''}{value}",
	"DecimalMin":      "must be greater than ${inclusive == true ? 'or equal to ' : ''}{value}",
	"Digits":          "numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)",
	"Email":           "must be a well-formed email address",
	"Future":          "must be a future date",
	"FutureOrPresent": "must be a date in the present or in the future",
	"Max":             "must be less than or equal to {value}",
	"Min":             "must be greater than or equal to {value}",
	"Negative":        "must be less than 0",
	"NegativeOrZero":  "must be less than or equal to 0",
	"NotBlank":        "must not be blank",
	"NotEmpty":        "must not be empty",
	"NotNull":         "must not be null",
	"Null":            "must be null",
	"Past":            "must be a past date",
	"PastOrPresent":   "must be a date in the past or in the present",
	"Pattern":         `must match "{regexp}"`,
	"Positive":        "must be greater than 0",
	"PositiveOrZero":  "must be greater than or equal to 0",
	"Size":            "size must be between {min} and {max}",
}

// standard has each message under its key in the old namespace and in the new.
var standard = sync.OnceValue(func() mapBundle {
	b := mapBundle{}
	for constraint, text := range standardMessages {
		for _, namespace := range []string{"javax", "jakarta"} {
			b[namespace+".validation.constraints."+constraint+".message"] = text
		}
	}
	return b
})

type mapBundle map[string]string

func (b mapBundle) Message(key string) (string, bool) {
	text, ok := b[key]
	return text, ok
}

func (b mapBundle) MessageKeys() iter.Seq[string] { return maps.Keys(b) }
