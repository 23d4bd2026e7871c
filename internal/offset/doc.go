// Package offset reads fields and elements at the offsets that reflect gave.
// It is the only package that uses unsafe. Under the build tag purego it does
// the same through reflect, more slowly.
//
// It checks no types: whoever holds an Addr must know what it points at.
package offset
