package builtin

import "github.com/unified-el/el/internal/value"

// Classes are the built-in classes by name.
var Classes = map[string]*value.Statics{}
