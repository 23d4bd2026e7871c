package eval

import (
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// hop is a name in a path such as a.b['c'].
type hop struct {
	name   string
	routes known[route]
	key    val
	span
}

type hops []hop

// read follows the hops from a base. With borrow, the result is valid only until the next node runs.
func (hs hops) read(s scope, v val, borrow bool) (_ val, err error) {
	for len(hs) > 0 && !v.IsNull() {
		h, r := &hs[0], &noRoute
		if s.direct() {
			if m, ok := v.Ref().(map[string]any); ok && len(h.name) <= shortText {
				v, hs = value.Of(m[h.name]), hs[1:]
				continue
			}
			if v.Kind() == value.Bean {
				r = hs.route(v.Ref())
			}
		}
		switch {
		case r.hops > 0:
			v, hs = r.follow(v.Ref(), borrow && r.hops == len(hs)), hs[r.hops:]
			continue
		case s.stateless():
			return val{}, errNeedsContext
		case r.getter != nil:
			v, err = call.Get(&s.env, r.getter, v)
		default:
			v, err = s.read(v, h.key)
		}
		if err != nil {
			return val{}, h.place(err)
		}
		hs = hs[1:]
	}
	return v, nil
}

// locate follows all but the last hop.
func (hs hops) locate(s scope, v val) (place, error) {
	last := &hs[len(hs)-1]
	base, err := hs[:len(hs)-1].read(s, v, false)
	return place{base: base, property: last.key, span: &last.span}, err
}

// read asks the resolvers for a property of a base that is not null.
func (s scope) read(base, property val) (val, error) {
	v, resolved, err := s.setup.chain.Read(&s.env, base, property)
	if !resolved && err == nil {
		err = s.unresolved(base, property)
	}
	return v, err
}

func (s scope) unresolved(base, property val) error {
	if property.Kind() == value.String {
		return native.NoProperty(s.env.Rules, native.Subject{Kind: value.Bean, Name: value.Describe(base)}, property.Str())
	}
	return diag.New(diag.ErrPropertyNotFound, "%s has no property that is %s", value.Describe(base), value.Describe(property))
}

// member is a path from any node.
type member struct {
	base   node
	hops   hops
	borrow bool
}

func (n *member) eval(s scope) (val, error) {
	v, err := n.base.eval(s)
	if err != nil {
		return val{}, err
	}
	return n.hops.read(s, v, n.borrow)
}

func (n *member) locate(s scope) (place, error) {
	v, err := n.base.eval(s)
	if err != nil {
		return place{}, err
	}
	return n.hops.locate(s, v)
}

// element is base[index], for an index that is no string literal.
type element struct {
	base, index node
	span
}

func (n *element) eval(s scope) (val, error) {
	p, err := n.locate(s)
	if err != nil || p.base.IsNull() {
		return val{}, err
	}
	switch kind := p.property.Kind(); {
	case !s.direct():
	case kind == value.Long && p.base.Kind().IsIndexed():
		if items, index := p.base.Items(), p.property.Long(); index >= 0 && index < int64(items.Len()) {
			return items.At(int(index)), nil
		}
	case kind == value.String && len(p.property.Str()) <= shortText:
		if m, ok := p.base.Ref().(map[string]any); ok {
			return value.Of(m[p.property.Str()]), nil
		}
	}
	if s.stateless() {
		return val{}, errNeedsContext
	}
	return p.get(s)
}

func (n *element) locate(s scope) (p place, err error) {
	p.span = &n.span
	if p.base, err = n.base.eval(s); err == nil && !p.base.IsNull() {
		p.property, err = n.index.eval(s)
	}
	return p, err
}
