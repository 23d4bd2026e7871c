// Differential compares this engine with Apache Tomcat's on seeded random expressions.
// It fails if they disagree in a way that docs/differences.md does not list.
//
//	go run ./spec-tests/differential [-seed 1] [-n 100000] [-show kind]
package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	seed := flag.Uint64("seed", 1, "the seed of the expressions")
	n := flag.Uint64("n", 100_000, "how many expressions to compare")
	show := flag.String("show", "", "also print each disagreement of this `kind`")
	path := flag.String("oracle", "spec-tests/oracle/ask-tomcat", "the `script` that runs Tomcat")
	flag.Parse()

	t, err := compare(*path, *seed, *n, *show)
	if err != nil {
		fmt.Fprintln(os.Stderr, "differential:", err)
		os.Exit(2)
	}
	fmt.Printf("%d expressions, seed %d\n", *n, *seed)
	t.print()
	if t.byKind[unexplained] > 0 {
		os.Exit(1)
	}
}

type tally struct {
	values, failures, refusals int
	byKind                     map[string]int
}

func compare(path string, seed, n uint64, show string) (tally, error) {
	t := tally{byKind: map[string]int{}}
	tomcat, err := startOracle(path)
	if err != nil {
		return t, err
	}
	for number := range n {
		c := generate(seed, number)
		ours, theirs := evaluate(c), tomcat.ask(c)
		if tomcat.err != nil {
			break
		}
		switch {
		case !agree(ours, theirs):
			f := locate(c, ours, theirs, tomcat)
			name := classify(f)
			t.byKind[name]++
			if name == unexplained || name == show {
				fmt.Printf("%s, number %d, in %s: %v\n\n", name, number, f.ours.operation(), f)
			}
		case ours.Failure == syntax:
			t.refusals++
		case ours.failed():
			t.failures++
		default:
			t.values++
		}
	}
	return t, tomcat.close()
}

func (t tally) print() {
	fmt.Printf("%7d agree on a value\n%7d agree on a failure to evaluate\n%7d agree on a syntax error\n", t.values, t.failures, t.refusals)
	for _, k := range kinds {
		fmt.Printf("%7d %s\n", t.byKind[k.name], k.name)
	}
	fmt.Printf("%7d %s\n", t.byKind[unexplained], unexplained)
}
