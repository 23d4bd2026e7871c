package members

import "github.com/unified-el/el/internal/diag"

// NoSetter returns the error for writing a property that can only be read. The owner is for the message.
func NoSetter(name, owner string) error {
	return diag.New(diag.ErrPropertyNotWritable, "the property %s of %s has no setter", diag.Quote(name), owner)
}

// NoGetter returns the error for reading a property that can only be written.
func NoGetter(name, owner string) error {
	return diag.New(diag.ErrPropertyNotFound, "the property %s of %s has only a setter", diag.Quote(name), owner)
}
