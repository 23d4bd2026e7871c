package check

import (
	"iter"
	"os"
	"slices"
	"sync"
)

// lead is how many results for each worker may wait behind a slow file.
const lead = 16

// Paths checks files, and the files in folders, and returns their results in
// the order of the walk whatever the number of workers.
func Paths(paths []string, options Options) iter.Seq[Result] {
	folders := slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		info, err := os.Stat(path)
		return err != nil || !info.IsDir()
	})
	return inOrder(inputs(paths, &options), max(options.Workers, 1), New(options, folders...).checkFile)
}

// checkFile reports false for a file that was only come across and is of no known format.
func (c *Checker) checkFile(in input) (result Result, relevant bool) {
	if in.err != nil {
		return Result{Path: in.path, Err: in.err}, true
	}
	d, err := c.Load(in.path)
	if err != nil {
		return Result{Path: in.path, Err: err}, in.named || err != ErrFormat
	}
	return d.Check(), true
}

// inOrder runs work on a number of goroutines. Each input has a channel for
// its result, and the queue of those channels keeps the order and bounds the lead.
func inOrder(all iter.Seq[input], workers int, work func(input) (Result, bool)) iter.Seq[Result] {
	type job struct {
		input
		done chan Result
	}
	return func(yield func(Result) bool) {
		jobs, queue, stop := make(chan job, workers*lead), make(chan chan Result, workers*lead), make(chan struct{})
		var running sync.WaitGroup
		defer running.Wait()
		defer close(stop)
		running.Go(func() {
			defer close(jobs)
			defer close(queue)
			for in := range all {
				next := job{in, make(chan Result, 1)}
				select {
				case queue <- next.done:
					jobs <- next
				case <-stop:
					return
				}
			}
		})
		for range workers {
			running.Go(func() {
				for next := range jobs {
					if result, relevant := work(next.input); relevant {
						next.done <- result
					}
					close(next.done)
				}
			})
		}
		for done := range queue {
			if result, ok := <-done; ok && !yield(result) {
				return
			}
		}
	}
}
