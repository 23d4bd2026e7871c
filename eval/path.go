package eval

import (
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// path is the properties that are read in turn from some start.
type path struct {
	hops   []value.Hop
	source *string
	lender
}

// follow reads the hops that are not done yet. Past a null there is only null.
func (p *path) follow(s *scope, v val, done int) (_ val, err error) {
	for done < len(p.hops) && !v.IsNull() {
		h := &p.hops[done]
		if v, err = s.read(h, v, h.Name); err != nil {
			return val{}, p.at(h).place(err)
		}
		var more int
		v, more = value.Follow(p.hops[done+1:], s.key, v)
		done += 1 + more
	}
	if !p.lends {
		v = v.Owned()
	}
	return v, nil
}

// read reads a property of a base that is not null, by the link that the chain makes. A string may be only borrowed.
func (s *scope) read(h *value.Hop, base, property val) (val, error) {
	link := h.Known(s.key, base)
	if link == nil {
		link = native.Link(h, s.rules(), s.setup.Chain, base)
	}
	if link.Quick != nil && s.rules().AreSimple(property, property) {
		if v, ok := link.Quick(base, property); ok {
			return v, nil
		}
	}
	v, _, err := link.Read(s.env(), base, property)
	return v, err
}

func (p *path) at(h *value.Hop) *span { return &span{p.source, h.Span} }

// place follows all but the last hop.
func (p *path) place(s *scope, v val, done int) (place, error) {
	last, rest := &p.hops[len(p.hops)-1], path{hops: p.hops[:len(p.hops)-1], source: p.source}
	base, err := rest.follow(s, v, done)
	return place{base: base, property: last.Name, hop: last, span: *p.at(last)}, err
}

// member is a path from any node.
type member struct {
	base node
	path
}

func (n *member) eval(s *scope) (val, error) {
	v, err := s.eval(n.base)
	if err != nil {
		return val{}, err
	}
	v, done := value.Follow(n.hops, s.key, v)
	return n.follow(s, v, done)
}

func (n *member) locate(s *scope) (place, error) {
	v, err := s.eval(n.base)
	if err != nil {
		return place{}, err
	}
	return n.place(s, v, 0)
}

// parameter is an argument of a lambda, and a path from there.
type parameter struct {
	// depth counts the frames out to it. It is -1 for that of a simple lambda.
	depth, index int
	path
}

func (n *parameter) argument(s *scope) val {
	if n.depth < 0 {
		return s.starts[fromArgument]
	}
	f := s.frame
	for range n.depth {
		f = f.parent
	}
	return f.args[n.index]
}

func (n *parameter) locate(s *scope) (place, error) { return n.place(s, n.argument(s), 0) }

// element is base[index], for an index that is no literal.
type element struct {
	base, index node
	hop         value.Hop
	lender
	span
}

func (n *element) eval(s *scope) (val, error) {
	base, err := s.eval(n.base)
	if err != nil || base.IsNull() {
		return val{}, err
	}
	index, err := s.eval(n.index)
	if err != nil {
		return val{}, err
	}
	if plain, err := s.plain(index); plain.IsNull() || err != nil {
		return val{}, n.blame(err)
	}
	v, err := s.read(&n.hop, base, index)
	if !n.lends {
		v = v.Owned()
	}
	return v, n.blame(err)
}

func (n *element) locate(s *scope) (p place, err error) {
	p.hop, p.span = &n.hop, n.span
	if p.base, err = s.eval(n.base); err == nil && !p.base.IsNull() {
		p.property, err = s.eval(n.index)
	}
	p.property = p.property.Owned()
	return p, err
}
