// Command report reads the output of go test -bench, and prints the median of
// each benchmark's runs with the ratios that docs/performance.md gives.
package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var resultLine = regexp.MustCompile(`^Benchmark(\w+)/(\w+)/(\w+)(?:-\d+)?\s+\d+\s+([\d.]+) ns/op(?:\s+(\d+) B/op\s+(\d+) allocs/op)?`)

type key struct{ group, task, engine string }

type results struct {
	times  map[key][]float64
	bytes  map[key]float64
	allocs map[key]string
	tasks  map[string][]string
}

// median is NaN for a benchmark that did not run.
func (r *results) median(group, task, engine string) float64 {
	times := slices.Sorted(slices.Values(r.times[key{group, task, engine}]))
	if len(times) == 0 {
		return math.NaN()
	}
	return times[len(times)/2]
}

func ns(time float64) string {
	if math.IsNaN(time) {
		return "-"
	}
	return strconv.FormatFloat(time, 'f', 0, 64)
}

// beside prints a group of workloads beside the peers, with the times of some other engines.
func (r *results) beside(group string, others ...string) {
	fmt.Printf("\n| %s | el | Allocations | expr | cel-go | %s | Faster peer / el |\n", group, strings.Join(others, " | "))
	fmt.Println("|---|" + strings.Repeat("--:|", 5+len(others)))
	product := 1.0
	for _, task := range r.tasks[group] {
		of := func(engine string) float64 { return r.median(group, task, engine) }
		peer := of("expr")
		if of("cel") < peer || math.IsNaN(peer) {
			peer = of("cel")
		}
		product *= peer / of("el")
		fmt.Printf("| %s | %s | %s | %s | %s |", task, ns(of("el")), r.allocs[key{group, task, "el"}], ns(of("expr")), ns(of("cel")))
		for _, engine := range others {
			fmt.Printf(" %s |", ns(of(engine)))
		}
		fmt.Printf(" %.2f |\n", peer/of("el"))
	}
	fmt.Printf("\nGeometric mean of faster peer / el: %.2f\n\n", math.Pow(product, 1/float64(len(r.tasks[group]))))
}

func (r *results) ratios(group, over, under string) {
	for _, task := range r.tasks[group] {
		a, b := r.median(group, task, over), r.median(group, task, under)
		fmt.Printf("%-8s %-10s %s %s ns / %s %s ns = %.2f", group, task, over, ns(a), under, ns(b), a/b)
		if group == "Scale" {
			fmt.Printf(", bytes %.2f", r.bytes[key{group, task, over}]/r.bytes[key{group, task, under}])
		}
		if group == "Shared" {
			// A virtual machine does not always get two whole cores.
			fmt.Printf(", best runs %.2f", slices.Min(r.times[key{group, task, over}])/slices.Min(r.times[key{group, task, under}]))
		}
		fmt.Println()
	}
}

func main() {
	r := results{map[key][]float64{}, map[key]float64{}, map[key]string{}, map[string][]string{}}
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		match := resultLine.FindStringSubmatch(lines.Text())
		if match == nil {
			fmt.Println(lines.Text())
			continue
		}
		k := key{match[1], match[2], match[3]}
		time, _ := strconv.ParseFloat(match[4], 64)
		r.times[k], r.allocs[k] = append(r.times[k], time), match[6]
		r.bytes[k], _ = strconv.ParseFloat(match[5], 64)
		if !slices.Contains(r.tasks[k.group], k.task) {
			r.tasks[k.group] = append(r.tasks[k.group], k.task)
		}
	}
	r.beside("Eval", "tomcat", "go", "GetValue", "cached")
	r.beside("Setup", "go")
	r.beside("StandIn", "go")
	for _, task := range r.tasks["Bystander"] {
		fmt.Printf("Bystander %-10s / none = %.2f\n", task, r.median("Bystander", task, "el")/r.median("Bystander", "none", "el"))
	}
	r.ratios("Compile", "el", "cel")
	r.ratios("Parse", "chinese", "ascii")
	r.ratios("Shared", "one", "two")
	r.ratios("Scale", "large", "small")
	for _, task := range r.tasks["Real"] {
		fmt.Printf("Real     %-17s %s ns\n", task, ns(r.median("Real", task, "el")))
	}
}
