package eval

import "github.com/unified-el/el/internal/native"

// hop is a name in a path such as a.b['c'], or an index.
type hop struct {
	native.Property
	span
}

// read is the whole of reading a property of a base that is not null. A string may be only borrowed.
func (h *hop) read(s scope, base, property val) (val, error) {
	read := h.Known(&s.env, base)
	if read == nil {
		read = h.Link(&s.env, s.setup.chain, base)
	}
	v, _, err := read(&s.env, base, property)
	return v, h.blame(err)
}

// path is the properties that are read in turn from some start.
type path struct {
	hops []hop
	lender
}

// follow reads the properties. Past a null there is only null.
func (p *path) follow(s scope, v val) (_ val, err error) {
	for i := 0; i < len(p.hops) && !v.IsNull(); i++ {
		// This is hop.read, which the compiler does not inline.
		h := &p.hops[i]
		read := h.Known(&s.env, v)
		if read == nil {
			read = h.Link(&s.env, s.setup.chain, v)
		}
		if v, _, err = read(&s.env, v, h.Name); err != nil {
			return val{}, h.place(err)
		}
	}
	if !p.lends && v.IsBorrowed() {
		return v.Snapshot(), nil
	}
	return v, nil
}

// place follows all but the last hop.
func (p *path) place(s scope, v val, err error) (place, error) {
	if err != nil {
		return place{}, err
	}
	last, rest := &p.hops[len(p.hops)-1], path{hops: p.hops[:len(p.hops)-1]}
	base, err := rest.follow(s, v)
	return place{base: base, property: last.Name, hop: last}, err
}

// member is a path from any node.
type member struct {
	base node
	path
}

func (n *member) eval(s scope) (val, error) {
	v, err := n.base.eval(s)
	if err != nil {
		return val{}, err
	}
	return n.follow(s, v)
}

func (n *member) locate(s scope) (place, error) {
	v, err := n.base.eval(s)
	return n.place(s, v, err)
}

// parameter is an argument of a lambda, so many lambdas out, and a path from there.
type parameter struct {
	depth, index int
	path
}

func (n *parameter) argument(s scope) val {
	f := s.frame
	for range n.depth {
		f = f.parent
	}
	return f.args[n.index]
}

func (n *parameter) eval(s scope) (val, error) { return n.follow(s, n.argument(s)) }

func (n *parameter) locate(s scope) (place, error) { return n.place(s, n.argument(s), nil) }

// element is base[index], for an index that is no string literal.
type element struct {
	base, index node
	hop
	lender
}

func (n *element) eval(s scope) (val, error) {
	base, err := n.base.eval(s)
	if err != nil || base.IsNull() {
		return val{}, err
	}
	index, err := n.index.eval(s)
	if err != nil || index.IsNull() {
		return val{}, err
	}
	v, err := n.read(s, base, index)
	if !n.lends {
		v = v.Owned()
	}
	return v, err
}

func (n *element) locate(s scope) (p place, err error) {
	p.hop = &n.hop
	if p.base, err = n.base.eval(s); err == nil && !p.base.IsNull() {
		p.property, err = n.index.eval(s)
	}
	p.property = p.property.Owned()
	return p, err
}
