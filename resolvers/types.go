package resolvers

import "github.com/unified-el/el/internal/native"

// FeatureDescriptor describes a property, for a tool such as an editor. Its fields are
// Name, DisplayName, ShortDescription, Type, ResolvableAtDesignTime, Expert, Hidden and Preferred.
type FeatureDescriptor = native.Descriptor
