package show

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/vars"
)

var (
	namesGoAPI  = regexp.MustCompile(`\b(?:el|Config)\.[A-Z]|\bGetValue\b|\ba Go value\b`)
	configField = regexp.MustCompile(` \(Config\.\w+\)|, or Config\.\w+`)
)

// Message returns the message of an error, without the words that only a Go programmer would know.
func Message(fault *el.Error) string {
	message := strings.Replace(fault.Message, "Eval does not change the caller's data", "the lists and objects in the variables are read-only", 1)
	return configField.ReplaceAllString(message, "")
}

// Hint returns the hint of an error, fitted to someone who is not writing a Go program.
func Hint(fault *el.Error) string {
	if errors.Is(fault, el.ErrLimit) {
		return ""
	}
	if property := propertyForGetter(fault); property != "" {
		return "an object in the variables has keys, and no getters: write " + property
	}
	return strings.Join(slices.DeleteFunc(strings.Split(fault.Hint, "; "), namesGoAPI.MatchString), "; ")
}

var (
	missingGetter = regexp.MustCompile(`^a Map has no method "(\w+)"`)
	receiver      = regexp.MustCompile(`(?:[\pL\pN_$.]|\[[^\[\]]*\]|\(\))*$`)
)

// propertyForGetter returns owner.name for a failed call of owner.getName(), and else "".
func propertyForGetter(fault *el.Error) string {
	match := missingGetter.FindStringSubmatch(fault.Message)
	if match == nil {
		return ""
	}
	keys := vars.GetterKeys(match[1])
	if keys == nil {
		return ""
	}
	const reach = 80
	before := receiver.FindString(fault.Source[max(fault.Start-reach, 0):fault.Start])
	return strings.TrimSuffix(before, ".") + "." + keys[0]
}
