package validation_test

import (
	"fmt"
	"testing/fstest"

	"golang.org/x/text/language"

	"github.com/unified-el/el/bundle"
	"github.com/unified-el/el/hosts/validation"
)

func ExampleInterpolate() {
	text, err := validation.Interpolate(
		"${formatter.format('%,.2f', validatedValue)} {jakarta.validation.constraints.Max.message}",
		validation.Violation{Value: 1234.5, Attributes: map[string]any{"value": 1000}},
		validation.Config{Locale: language.German})
	fmt.Println(text, err)
	// Output: 1.234,50 must be less than or equal to 1000 <nil>
}

// An application's own messages come from its bundle, in the user's language.
func ExampleConfig() {
	files := fstest.MapFS{
		"ValidationMessages.properties":    {Data: []byte("seats = at least {min} seat${min > 1 ? 's' : ''}")},
		"ValidationMessages_fr.properties": {Data: []byte("seats = au moins {min} place${min > 1 ? 's' : ''}")},
	}
	messages, err := bundle.Load(files, "ValidationMessages", language.French)
	if err != nil {
		panic(err)
	}
	violation := validation.Violation{Attributes: map[string]any{"min": 2}}
	fmt.Println(validation.Interpolate("{seats}", violation, validation.Config{Locale: language.French, Messages: messages}))
	// Output: au moins 2 places <nil>
}
