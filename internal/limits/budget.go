package limits

import (
	"context"

	"github.com/unified-el/el/internal/diag"
)

// Prices of work and data. A step is meant to take at most about 100 ns, so
// that the default budget is spent within a second or so.
const (
	// BytesPerStep is how much text one step may decode or search.
	BytesPerStep = 32
	// ElementBytes is the price of an element of a list.
	ElementBytes = 16
	// EntryBytes is the price of an element of a set, or of a key of a map.
	EntryBytes = 24
	// ObjectBytes is the price of a collection, a stream stage or a closure itself.
	ObjectBytes = 64
)

const (
	// stepsPerCheck is how many steps may pass between looks at the context.
	stepsPerCheck = 1024
	// framesPerLevel is the stack that a level of Depth may use on average.
	// Without it, deep calls to a deeply nested lambda would multiply.
	framesPerLevel = 50
	// usualFrames is the stack allowed by the default Depth, and by any lower one.
	usualFrames = 1000 * framesPerLevel
	// mostFrames stays well within a goroutine's stack of 1 GB.
	mostFrames = 400_000
)

// Budget is what one evaluation has spent. Work is charged before it is done.
type Budget struct {
	// Limits are the effective limits.
	Limits *Limits
	// Context cancels the evaluation. It may be nil.
	Context context.Context

	steps, nextCheck int
	memory           int
	depth, frames    int
}

// Refill starts a new evaluation.
func (b *Budget) Refill() {
	if b.steps, b.nextCheck, b.memory = 0, 0, 0; b.Context == nil {
		b.nextCheck = min(stepsPerCheck, b.Limits.Steps)
	}
}

// Obey changes the limits in the middle of an evaluation.
func (b *Budget) Obey(l *Limits) { b.Limits, b.nextCheck = l, min(b.nextCheck, l.Steps) }

// Step charges n steps, and now and then looks for cancellation.
func (b *Budget) Step(n int) error {
	if b.steps += n; b.steps <= b.nextCheck {
		return nil
	}
	return b.check()
}

func (b *Budget) check() error {
	if b.steps > b.Limits.Steps {
		b.steps = b.Limits.Steps + 1
		return Exceeded("Steps", "the evaluation takes more than %d steps", b.Limits.Steps)
	}
	if err := b.Interrupted(); err != nil {
		return err
	}
	b.nextCheck = min(b.steps+stepsPerCheck, b.Limits.Steps)
	return nil
}

// Scan charges for reading n bytes of text.
func (b *Budget) Scan(n int) error { return b.Step(n / BytesPerStep) }

// Interrupted returns an error once the context is cancelled or past its deadline.
func (b *Budget) Interrupted() error {
	if b.Context == nil {
		return nil
	}
	if err := b.Context.Err(); err != nil {
		return diag.Wrap(diag.ErrEvaluation, err, "the evaluation was stopped")
	}
	return nil
}

// Alloc charges for n bytes that are about to be built.
func (b *Budget) Alloc(n int) error {
	if n > b.Limits.Memory-b.memory {
		return b.outOfMemory()
	}
	b.memory += n
	return nil
}

// Afford refuses n bytes that would not fit, but does not charge for them.
// It is for memory that is soon let go.
func (b *Budget) Afford(n int) error {
	if n > b.Limits.Memory-b.memory {
		return b.outOfMemory()
	}
	return nil
}

// AllocEach charges for count things of size bytes each, without overflowing.
func (b *Budget) AllocEach(count, size int) error {
	if size > 0 && count > b.Limits.Memory/size {
		return b.outOfMemory()
	}
	return b.Alloc(count * size)
}

func (b *Budget) outOfMemory() error {
	return Exceeded("Memory", "the evaluation builds more than %d bytes of text and collections", b.Limits.Memory)
}

// Enter goes one level deeper, into code that needs about so many stack
// frames. Unless it fails, a Leave with the same number must follow.
func (b *Budget) Enter(frames int) error {
	if b.depth >= b.Limits.Depth || b.frames+frames > usualFrames && !b.fits(frames) {
		return b.TooDeep()
	}
	b.depth++
	b.frames += frames
	return nil
}

// Call is Step and Enter in one, for speed. If it returns false it has done
// nothing, and the caller must use those two.
func (b *Budget) Call(steps, frames int) bool {
	if b.steps+steps > b.nextCheck || b.depth >= b.Limits.Depth || b.frames+frames > usualFrames {
		return false
	}
	b.steps += steps
	b.depth++
	b.frames += frames
	return true
}

// Leave undoes Enter.
func (b *Budget) Leave(frames int) {
	b.depth--
	b.frames -= frames
}

// Reserve is Enter for code that is no level of its own. A Release must follow.
func (b *Budget) Reserve(frames int) error {
	if !b.fits(frames) {
		return b.TooDeep()
	}
	b.frames += frames
	return nil
}

// Release undoes Reserve.
func (b *Budget) Release(frames int) { b.frames -= frames }

func (b *Budget) fits(frames int) bool {
	return b.frames+frames <= min(max(b.Limits.Depth*framesPerLevel, usualFrames), mostFrames)
}

// TooDeep returns the error of the Depth limit.
func (b *Budget) TooDeep() error {
	return Exceeded("Depth", "calls or data nest deeper than a depth of %d allows", b.Limits.Depth)
}

// Digits refuses a big number whose digits or scale would be n.
func (b *Budget) Digits(n int) error {
	if n > b.Limits.Digits || n < -b.Limits.Digits {
		return Exceeded("Digits", "a number has more than %d digits, or as large a scale", b.Limits.Digits)
	}
	return nil
}

// Compute charges for arithmetic on numbers of up to so many digits, whose
// cost grows with the square of their length.
func (b *Budget) Compute(digits int) error {
	if err := b.Alloc(digits / 16 * 8); err != nil {
		return err
	}
	return b.Step(4 + digits/16 + (digits/256)*(digits/256))
}
