package ast

// Operator is a unary or binary operator. Both spellings, such as "&&" and
// "and", give the same Operator.
type Operator uint8

// The operators.
const (
	Neg      Operator = iota + 1 // -x
	Not                          // ! not
	Empty                        // empty
	Mul                          // *
	Div                          // / div
	Mod                          // % mod
	Add                          // +
	Sub                          // -
	Concat                       // +=
	Lt                           // < lt
	Gt                           // > gt
	Le                           // <= le
	Ge                           // >= ge
	Eq                           // == eq
	Ne                           // != ne
	And                          // && and
	Or                           // || or
	Coalesce                     // ??
	Elvis                        // ?:
)

// level is a precedence of section 1.13. Higher binds tighter.
type level uint8

const (
	levelSequence level = iota
	levelAssign
	levelLambda
	levelConditional
	levelOr
	levelAnd
	levelEquality
	levelRelation
	levelConcat
	levelSum
	levelProduct
	levelUnary
	levelValue
)

var operators = map[Operator]struct {
	symbol string
	level  level
}{
	Neg: {"-", levelUnary}, Not: {"!", levelUnary}, Empty: {"empty", levelUnary},
	Mul: {"*", levelProduct}, Div: {"/", levelProduct}, Mod: {"%", levelProduct},
	Add: {"+", levelSum}, Sub: {"-", levelSum},
	Concat: {"+=", levelConcat},
	Lt:     {"<", levelRelation}, Gt: {">", levelRelation}, Le: {"<=", levelRelation}, Ge: {">=", levelRelation},
	Eq: {"==", levelEquality}, Ne: {"!=", levelEquality},
	And:      {"&&", levelAnd},
	Or:       {"||", levelOr},
	Coalesce: {"??", levelConditional}, Elvis: {"?:", levelConditional},
}

// String returns the operator's symbol.
func (op Operator) String() string { return operators[op].symbol }

func levelOf(x Expr) level {
	switch x := x.(type) {
	case *Sequence:
		return levelSequence
	case *Assign:
		return levelAssign
	case *Lambda:
		return levelLambda
	case *Conditional:
		return levelConditional
	case *Binary:
		return operators[x.Op].level
	case *Unary:
		return levelUnary
	}
	return levelValue
}
