// Package ast declares the syntax tree of the Unified Expression Language.
//
// A source parses to a [Template]. The nodes are plain data with byte offsets.
// Parentheses leave no node: they show in the shape of the tree.
// [Walk] visits a tree, and [Print] turns one back into source.
package ast

// Span is a range of bytes in the source. End is exclusive.
type Span struct {
	Start, End int
}

// Range returns the span, and so the place in the source of a node that embeds it.
func (s Span) Range() Span { return s }

// Node is a node of the tree. Only the types of this package implement it.
type Node interface {
	Range() Span
	node()
}

// Part is a part of a template: a [*Text] or an [*Eval].
type Part interface {
	Node
	part()
}

// Expr is a node that can stand between "${" and "}".
type Expr interface {
	Node
	expr()
}

// Template is a whole source: literal text, one eval-expression, or a composite of them.
type Template struct {
	Span
	Parts []Part
}

// Text is literal text, with its escapes removed.
type Text struct {
	Span
	Value string
}

// Eval is ${X}, or #{X} if Deferred.
type Eval struct {
	Span
	Deferred bool
	X        Expr
}

// Null is the literal null.
type Null struct {
	Span
}

// Bool is the literal true or false.
type Bool struct {
	Span
	Value bool
}

// Integer is an integer literal as it was written. It may be too large for an int64.
type Integer struct {
	Span
	Text string
}

// Float is a floating-point literal as it was written.
type Float struct {
	Span
	Text string
}

// String is a string literal, without its quotes and escapes.
type String struct {
	Span
	Value string
}

// Identifier is a name on its own: a variable, a class or a lambda's parameter.
type Identifier struct {
	Span
	Name string
}

// Property is X.Name.
type Property struct {
	Span
	X        Expr
	Name     string
	NameSpan Span
}

// Index is X[Index].
type Index struct {
	Span
	X, Index Expr
}

// MethodCall is Method(Args), where Method is a [*Property] or an [*Index].
type MethodCall struct {
	Span
	Method Expr
	Args   []Expr
}

// Function is Prefix:Name(Args), or Name(Args) if Prefix is empty.
type Function struct {
	Span
	Prefix, Name string
	NameSpan     Span // covers the prefix too
	Args         []Expr
}

// Call is Func(Args), where Func is a [*Lambda], a [*Function] or another Call.
type Call struct {
	Span
	Func Expr
	Args []Expr
}

// Unary is Op X.
type Unary struct {
	Span
	Op Operator
	X  Expr
}

// Binary is X Op Y.
type Binary struct {
	Span
	Op   Operator
	X, Y Expr
}

// Conditional is Cond ? Then : Else.
type Conditional struct {
	Span
	Cond, Then, Else Expr
}

// Assign is Target = Value.
type Assign struct {
	Span
	Target, Value Expr
}

// Sequence is two or more expressions joined by ";".
type Sequence struct {
	Span
	Items []Expr
}

// Lambda is (Params) -> Body.
type Lambda struct {
	Span
	Params []string
	Body   Expr
}

// List is [Items].
type List struct {
	Span
	Items []Expr
}

// Set is {Items}. Empty braces are a set.
type Set struct {
	Span
	Items []Expr
}

// Map is {key: value, ...}.
type Map struct {
	Span
	Entries []Entry
}

// Entry is one key and value of a [Map].
type Entry struct {
	Key, Value Expr
}

func (*Template) node()    {}
func (*Text) node()        {}
func (*Eval) node()        {}
func (*Null) node()        {}
func (*Bool) node()        {}
func (*Integer) node()     {}
func (*Float) node()       {}
func (*String) node()      {}
func (*Identifier) node()  {}
func (*Property) node()    {}
func (*Index) node()       {}
func (*MethodCall) node()  {}
func (*Function) node()    {}
func (*Call) node()        {}
func (*Unary) node()       {}
func (*Binary) node()      {}
func (*Conditional) node() {}
func (*Assign) node()      {}
func (*Sequence) node()    {}
func (*Lambda) node()      {}
func (*List) node()        {}
func (*Set) node()         {}
func (*Map) node()         {}

func (*Text) part() {}
func (*Eval) part() {}

func (*Null) expr()        {}
func (*Bool) expr()        {}
func (*Integer) expr()     {}
func (*Float) expr()       {}
func (*String) expr()      {}
func (*Identifier) expr()  {}
func (*Property) expr()    {}
func (*Index) expr()       {}
func (*MethodCall) expr()  {}
func (*Function) expr()    {}
func (*Call) expr()        {}
func (*Unary) expr()       {}
func (*Binary) expr()      {}
func (*Conditional) expr() {}
func (*Assign) expr()      {}
func (*Sequence) expr()    {}
func (*Lambda) expr()      {}
func (*List) expr()        {}
func (*Set) expr()         {}
func (*Map) expr()         {}
