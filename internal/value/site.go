package value

import (
	"math/rand/v2"
	"sync/atomic"
)

// Site keeps the links of one place in an expression, for any number of goroutines.
// A link, an L, is how to do that step for one type, under one policy and one shape of chain.
//
// Most places meet one type. One that meets many forgets some.
type Site[L any] struct {
	first  atomic.Pointer[keyed[L]]
	others atomic.Pointer[[mostLinks]atomic.Pointer[keyed[L]]]
}

const mostLinks, probes = 32, 8

type keyed[L any] struct {
	tag  uint64
	key  Key
	link L
}

// Known returns the link for a base if that is the first that the site made, and else nil.
func (s *Site[L]) Known(key Key, base Value) *L {
	if k := s.first.Load(); k != nil && k.tag == base.tag && k.key == key {
		return &k.link
	}
	return nil
}

// other returns a link that is not the first, or else the slot that it should take.
func (s *Site[L]) other(key Key, tag uint64) (*keyed[L], *atomic.Pointer[keyed[L]]) {
	others, start := s.others.Load(), tag>>numberShift+tag
	if others == nil {
		return nil, nil
	}
	for i := range uint64(probes) {
		slot := &others[(start+i)%mostLinks]
		if k := slot.Load(); k == nil || k.tag == tag && k.key == key {
			return k, slot
		}
	}
	return nil, &others[(start+rand.Uint64N(probes))%mostLinks]
}

// Find returns the link for a base, which build makes if the site has none.
func (s *Site[L]) Find(key Key, base Value, build func() L) *L {
	return s.find(key, base, func() *keyed[L] { return &keyed[L]{base.tag, key, build()} })
}

func (s *Site[L]) find(key Key, base Value, build func() *keyed[L]) *L {
	if link := s.Known(key, base); link != nil {
		return link
	}
	slot := &s.first
	if slot.Load() != nil {
		if s.others.Load() == nil {
			s.others.CompareAndSwap(nil, new([mostLinks]atomic.Pointer[keyed[L]]))
		}
		var k *keyed[L]
		if k, slot = s.other(key, base.tag); k != nil {
			return &k.link
		}
	}
	made := build()
	slot.Store(made)
	return &made.link
}
