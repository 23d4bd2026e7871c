package ast

import (
	"strconv"
	"strings"
)

// Print returns source for n. For a parsed [Template], it parses back to the
// same tree. Spacing and spelling are normalized, and only the parentheses that
// matter are written.
func Print(n Node) string {
	var p printer
	p.node(n)
	return p.String()
}

var (
	textEscaper   = strings.NewReplacer("${", `\${`, "#{", `\#{`)
	stringEscaper = strings.NewReplacer(`\`, `\\`, `'`, `\'`)
)

type printer struct {
	strings.Builder
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.WriteString(text)
	}
}

func (p *printer) node(n Node) {
	switch n := n.(type) {
	case *Template:
		for _, part := range n.Parts {
			p.node(part)
		}
	case *Text:
		p.write(textEscaper.Replace(n.Value))
	case *Eval:
		if n.Deferred {
			p.list("#{", "}", n.X)
		} else {
			p.list("${", "}", n.X)
		}
	case *Null:
		p.write("null")
	case *Bool:
		p.write(strconv.FormatBool(n.Value))
	case *Integer:
		p.write(n.Text)
	case *Float:
		p.write(n.Text)
	case *String:
		p.write("'", stringEscaper.Replace(n.Value), "'")
	case *Identifier:
		p.write(n.Name)
	case *Property:
		// The dot would become part of an integer.
		_, integer := n.X.(*Integer)
		p.enclose(n.X, integer || levelOf(n.X) < levelValue)
		p.write(".", n.Name)
	case *Index:
		p.operand(n.X, levelValue)
		p.list("[", "]", n.Index)
	case *MethodCall:
		p.node(n.Method)
		p.list("(", ")", n.Args...)
	case *Function:
		if n.Prefix != "" {
			p.write(n.Prefix, ":")
		}
		p.write(n.Name)
		p.list("(", ")", n.Args...)
	case *Call:
		p.operand(n.Func, levelValue)
		p.list("(", ")", n.Args...)
	case *List:
		p.list("[", "]", n.Items...)
	case *Set:
		p.list("{", "}", n.Items...)
	case *Map:
		p.write("{")
		for i, entry := range n.Entries {
			p.separate(i, ", ")
			p.enclose(entry.Key, readsAsFunction(entry.Key, entry.Value))
			p.write(": ")
			p.node(entry.Value)
		}
		p.write("}")
	default:
		p.operation(n)
	}
}

func (p *printer) operation(n Node) {
	switch n := n.(type) {
	case *Unary:
		p.write(n.Op.String())
		if n.Op == Empty {
			p.write(" ")
		}
		p.operand(n.X, levelUnary)
	case *Binary:
		left, right := levelOf(n), levelOf(n)+1
		if left == levelConditional {
			left, right = right, left
		}
		p.operand(n.X, left)
		p.write(" ", n.Op.String(), " ")
		p.operand(n.Y, right)
	case *Conditional:
		p.operand(n.Cond, levelOr)
		p.write(" ? ")
		p.enclose(n.Then, levelOf(n.Then) < levelConditional || readsAsFunction(n.Then, n.Else))
		p.write(" : ")
		p.operand(n.Else, levelConditional)
	case *Assign:
		p.operand(n.Target, levelConditional)
		p.write(" = ")
		p.operand(n.Value, levelAssign)
	case *Sequence:
		for i, item := range n.Items {
			p.separate(i, "; ")
			p.operand(item, levelAssign)
		}
	case *Lambda:
		if len(n.Params) == 1 {
			p.write(n.Params[0], " -> ")
		} else {
			p.write("(", strings.Join(n.Params, ", "), ") -> ")
		}
		p.operand(n.Body, levelLambda)
	}
}

func (p *printer) operand(x Expr, least level) { p.enclose(x, levelOf(x) < least) }

func (p *printer) enclose(x Expr, parentheses bool) {
	if parentheses {
		p.list("(", ")", x)
	} else {
		p.node(x)
	}
}

func (p *printer) list(open, end string, items ...Expr) {
	p.write(open)
	for i, item := range items {
		p.separate(i, ", ")
		p.node(item)
	}
	p.write(end)
}

func (p *printer) separate(i int, separator string) {
	if i > 0 {
		p.write(separator)
	}
}

// readsAsFunction reports whether "before : after" could put a name before the
// colon and a call after it, which section 1.13 reads as one qualified function.
// It ignores inner parentheses, at worst costing a needless pair.
func readsAsFunction(before, after Expr) bool {
	_, name := rightmost(before).(*Identifier)
	call, ok := leftmost(after).(*Function)
	return name && ok && call.Prefix == ""
}

func leftmost(x Expr) Expr {
	for {
		switch n := x.(type) {
		case *Property:
			x = n.X
		case *Index:
			x = n.X
		case *MethodCall:
			x = n.Method
		case *Call:
			x = n.Func
		case *Binary:
			x = n.X
		case *Conditional:
			x = n.Cond
		case *Assign:
			x = n.Target
		case *Sequence:
			x = n.Items[0]
		default:
			return x
		}
	}
}

func rightmost(x Expr) Expr {
	for {
		switch n := x.(type) {
		case *Unary:
			x = n.X
		case *Binary:
			x = n.Y
		case *Conditional:
			x = n.Else
		case *Assign:
			x = n.Value
		case *Sequence:
			x = n.Items[len(n.Items)-1]
		case *Lambda:
			x = n.Body
		default:
			return x
		}
	}
}
