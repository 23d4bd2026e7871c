package lsp

import (
	"time"

	"github.com/unified-el/el/cmd/el/internal/check"
)

// Not every editor reports changes on disk, so the files around a document are read again
// at each check. Where that takes longer than noticeable, what was read serves for patience times as long.
const (
	noticeable = 50 * time.Millisecond
	patience   = 10
)

// project is what is known of the files on disk.
type project struct {
	options check.Options
	folders []string

	checker *check.Checker
	expires time.Time
}

// use runs work with a checker that is fresh enough.
func (p *project) use(work func(*check.Checker)) {
	start := time.Now()
	if start.Before(p.expires) {
		work(p.checker)
		return
	}
	p.checker = check.New(p.options, p.folders...)
	work(p.checker)
	if took := time.Since(start); took > noticeable {
		p.expires = time.Now().Add(patience * took)
	}
}

// forget drops what has been read.
func (p *project) forget() { p.expires = time.Time{} }
