package el

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/complete"
)

// Completion is something that may be typed at a place in a source.
type Completion struct {
	// Text replaces the range. For a method or a function it is the name alone.
	Text string
	Kind CompletionKind
	// Detail is a type or a signature, for people to read. It may be empty.
	Detail string
	// Start and End are the byte offsets of the word at the cursor, or of the content of a string.
	Start, End int
}

// CompletionKind says what sort of thing a [Completion] is.
type CompletionKind string

// The kinds of completion, in the order in which [Complete] gives them.
const (
	// CompleteConstant is a name of an enum, or a constant of a class.
	CompleteConstant CompletionKind = "constant"
	// CompleteVariable is a top-level name or a lambda's parameter.
	CompleteVariable CompletionKind = "variable"
	// CompleteProperty is a property, or a key of a map that was given as a variable.
	CompleteProperty CompletionKind = "property"
	// CompleteMethod is a method of a value or of a class.
	CompleteMethod CompletionKind = "method"
	// CompleteFunction is a function, with its prefix.
	CompleteFunction CompletionKind = "function"
	// CompleteClass is a class, such as Math.
	CompleteClass CompletionKind = "class"
	// CompleteKeyword is a word that may begin an operand, such as empty.
	CompleteKeyword CompletionKind = "keyword"
)

var completionKinds = [...]CompletionKind{
	complete.Constant: CompleteConstant, complete.Variable: CompleteVariable, complete.Property: CompleteProperty, complete.Method: CompleteMethod,
	complete.Function: CompleteFunction, complete.Class: CompleteClass, complete.Keyword: CompleteKeyword,
}

// Complete returns what may be typed at a byte offset of a source, which may be
// unfinished or broken, and which is read as a condition if it has no ${. Each
// completion begins, in any case, with the part of the word before the offset.
// There are none in literal text, or if the offset, vars or an option is wrong.
//
// It takes vars as [Check] does, and also offers the keys of each map[string]any
// among them. It offers nothing that the policy hides. It calls no getter, method,
// function, mapper or resolver; to learn an enum's names it calls String on numbers of that type.
func Complete(source string, offset int, vars any, options ...Option) (completions []Completion) {
	// Only the settings are wanted, and compiling no text asks the host nothing.
	examine("", vars, with(options, func(c *config) { c.Bare = false }), func(_ string, _ *ast.Template, world check.World) []*Error {
		items, replaced := complete.At(source, offset, world)
		for _, item := range items {
			completions = append(completions, Completion{item.Text, completionKinds[item.Kind], item.Detail, replaced.Start, replaced.End})
		}
		return nil
	})
	return completions
}
