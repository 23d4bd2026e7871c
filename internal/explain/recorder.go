package explain

import (
	"slices"
	"sync"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/value"
)

// Site is a part of the source whose values are recorded.
type Site struct {
	ast.Span
	Role Role

	inner []*Site
	outer *Site
	index int
}

// Role says how a site is shown.
type Role uint8

// The roles.
const (
	// Operand is always shown, if only as skipped.
	Operand Role = iota
	// Base is the start of a path. It is shown only if a null or an error began there.
	Base
	// Receiver is what a method is called on. It is shown if its value says anything.
	Receiver
	// Body is that of a lambda, which runs any number of times.
	Body
	// Target is written to, and so has no value.
	Target
)

// NewSite returns the site around some others, which are in the order of the source.
func NewSite(at ast.Span, inner []*Site) *Site {
	s := &Site{Span: at, inner: slices.Clone(inner)}
	for i, site := range inner {
		site.outer, site.index = s, i
	}
	return s
}

// These keep an explanation small enough to read.
const (
	mostParts  = 1000
	mostLevels = 40
	// firstCalls of a lambda are kept, and then only the last, which is often the one that decided.
	firstCalls = 4
	// mostNestedCalls bounds the calls of lambdas inside one another.
	mostNestedCalls = 3
)

// Recorder collects the parts of one evaluation. It has a lock since the host
// may call a lambda from any goroutine, and at any later time.
type Recorder struct {
	source string
	shower shower

	lock sync.Mutex
	// current is nil once the evaluation is over.
	current *Visit
	parts   int
	// unrecorded counts the open visits that there was no room for.
	unrecorded int
}

// Visit is one evaluation of a site.
type Visit struct {
	part  *Explanation
	site  *Site
	outer *Visit
	// next is the index of the first inner site that has been neither reached nor skipped.
	next          int
	levels, calls int
	bodies        map[*Site]*calls
}

// calls are those of one lambda inside a visit.
type calls struct {
	count int
	last  *Explanation
}

// NewRecorder returns a recorder for the sites of a source.
func NewRecorder(source string) *Recorder { return &Recorder{source: source} }

// Begin starts the evaluation of the whole source, which has these outermost sites.
func (r *Recorder) Begin(sites []*Site) {
	whole := NewSite(ast.Span{End: len(r.source)}, sites)
	r.current = &Visit{part: r.partOf(whole), site: whole}
}

func (r *Recorder) partOf(site *Site) *Explanation {
	r.parts++
	return &Explanation{Start: site.Start, End: site.End}
}

// Enter starts a visit, which is nil if it is not recorded. A Leave must follow.
func (r *Recorder) Enter(site *Site) *Visit {
	r.lock.Lock()
	defer r.lock.Unlock()
	outer := r.current
	if outer == nil || r.unrecorded > 0 {
		r.unrecorded++
		return nil
	}
	v := &Visit{site: site, outer: outer, levels: outer.levels + 1, calls: outer.calls}
	omitted := 0
	if site.Role == Body {
		v.calls++
		omitted = r.makeRoom(outer, site)
	} else if site.outer == outer.site {
		r.skip(outer, site.index)
		outer.next++
	}
	if r.parts >= mostParts || v.levels > mostLevels || v.calls > mostNestedCalls {
		r.unrecorded++
		outer.part.Cut = true
		return nil
	}
	v.part = r.partOf(site)
	if v.part.Omitted = omitted; site.Role == Body {
		outer.bodies[site].last = v.part
	}
	outer.part.Parts = append(outer.part.Parts, v.part)
	r.current = v
	return v
}

// makeRoom drops the latest call of a lambda unless it is one of the first, and returns how many have been dropped.
func (r *Recorder) makeRoom(v *Visit, body *Site) (dropped int) {
	if v.bodies == nil {
		v.bodies = map[*Site]*calls{}
	}
	if v.bodies[body] == nil {
		v.bodies[body] = new(calls)
	}
	c := v.bodies[body]
	if c.count++; c.count <= firstCalls+1 {
		return 0
	}
	if i := slices.Index(v.part.Parts, c.last); i >= 0 {
		r.parts -= c.last.size()
		v.part.Parts = slices.Delete(v.part.Parts, i, i+1)
	}
	return c.count - firstCalls - 1
}

// skip marks the inner sites before an index that were not reached.
func (r *Recorder) skip(v *Visit, index int) {
	for ; v.next < index; v.next++ {
		if site := v.site.inner[v.next]; r.parts >= mostParts {
			v.part.Cut, v.next = true, index-1
		} else if site.Role == Operand {
			part := r.partOf(site)
			part.Skipped = true
			v.part.Parts = append(v.part.Parts, part)
		}
	}
}

// Leave ends a visit with what it gave under some rules.
func (r *Recorder) Leave(v *Visit, rules *value.Rules, result value.Value, err error) {
	var text, typ string
	var telling bool
	if v != nil && err == nil {
		// This may run the host's code, and so must not hold the lock.
		text, typ, telling = r.shower.show(rules, result)
	}
	r.lock.Lock()
	defer r.lock.Unlock()
	if v == nil {
		r.unrecorded--
		return
	}
	if r.current == nil {
		return
	}
	part, outer := v.part, v.outer.part
	part.Value, part.Type, part.Error, r.current = text, typ, messageOf(err), v.outer
	r.skip(v, len(v.site.inner))
	began := (err != nil || result.IsNull()) &&
		!part.inherits(func(inner *Explanation) bool { return inner.Error == part.Error && inner.Value == part.Value })
	if role := v.site.Role; !began && (role == Base || role == Receiver && !telling) {
		if i := slices.Index(outer.Parts, part); i >= 0 {
			outer.Parts, outer.Cut = slices.Replace(outer.Parts, i, i+1, part.Parts...), outer.Cut || part.Cut
			r.parts--
		}
	}
}

// End returns the explanation of the whole. If that is one eval-expression, isOne must say so.
func (r *Recorder) End(rules *value.Rules, isOne bool, result any, err error) *Explanation {
	r.lock.Lock()
	v := r.current
	for v.outer != nil {
		v = v.outer
	}
	r.skip(v, len(v.site.inner))
	r.current = nil
	r.lock.Unlock()
	whole := v.part
	if isOne && len(whole.Parts) == 1 && !whole.Parts[0].Skipped {
		whole = whole.Parts[0]
	}
	if whole.Value, whole.Type, whole.Error, whole.result = "", "", messageOf(err), result; err == nil {
		whole.Value, whole.Type, _ = new(shower).show(rules, value.Of(result))
	}
	r.label(whole)
	return whole
}

// label is left to the end, since most parts of a long loop are dropped.
func (r *Recorder) label(x *Explanation) {
	x.Text = oneLine(r.source[x.Start:x.End])
	for _, part := range x.Parts {
		r.label(part)
	}
}
