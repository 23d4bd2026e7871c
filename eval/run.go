package eval

// run is what must be undone when an evaluation ends.
type run struct {
	// outer is the setup of the evaluation that this one is inside, or nil.
	outer  *setup
	frames int
}

// begin starts an evaluation. Unless it fails, an end must follow.
func (s *state) begin(inner *setup, height int) (run, error) {
	if s.env.Begin() {
		r, err := s.enter(inner, height)
		if err != nil {
			s.env.End()
		}
		return r, err
	}
	s.Install(s.within(s.own, inner))
	// Begin could not know the limits yet.
	s.env.Refill()
	if err := s.env.Interrupted(); err != nil {
		s.env.End()
		return run{}, err
	}
	return run{}, nil
}

// mergeSteps is the price of changing to another setup.
const mergeSteps = 6

// enter starts an evaluation inside another, whose budget it shares. Unless it fails, a leave must follow.
func (s *state) enter(inner *setup, height int) (run, error) {
	const framesBetween = 10
	r := run{s.setup, height + framesBetween}
	if err := s.env.Step(mergeSteps); err != nil {
		return run{}, err
	}
	if err := s.env.Enter(r.frames); err != nil {
		return run{}, err
	}
	s.Install(s.within(s.setup, inner))
	return r, nil
}

func (s *state) leave(r run) {
	s.Install(r.outer)
	s.env.Leave(r.frames)
}

func (s *state) end(r run) {
	if r.outer != nil {
		s.leave(r)
	} else {
		s.Install(s.own)
	}
	s.env.End()
}

// escaper returns what escapes the parts of the running expression, or nil.
// An expression inside one that escapes leaves it to that one.
func (s *state) escaper(r run) func(string) string {
	if r.outer != nil && r.outer.Rules.Escape != nil {
		return nil
	}
	return s.setup.Rules.Escape
}
