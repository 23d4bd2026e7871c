package eval

import (
	"cmp"
)

// heard runs an evaluation between the calls of the listeners.
func (s *scope) heard(p *program, evaluate func() error) error {
	if s.setup.Listeners == nil || p.tree == nil {
		return evaluate()
	}
	listeners, c := s.setup.Listeners, s.running().context()
	var err error
	told := 0
	for ; told < len(listeners) && err == nil; told++ {
		if before := listeners[told].Before; before != nil {
			err = s.env().Guard("a listener", func() error { before(c, p.source); return nil })
		}
	}
	if err == nil {
		err = evaluate()
	}
	for _, l := range listeners[:told] {
		if l.After != nil {
			// It must be told even of an evaluation that has no steps left.
			err = cmp.Or(err, s.env().GuardFree("a listener", func() error { l.After(c, p.source, err); return nil }))
		}
	}
	return err
}
