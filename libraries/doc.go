// Package libraries tests the engine on the values of the libraries that Go services commonly use.
// It is a module of its own, so that none of them is in a user's module graph.
package libraries
