# Building and testing need only Go. `make generate` also needs Java and npm, and
# `make differential` needs Java and Tomcat's jars.

# The generated parser is exempt from the linters, but not from the compiler.
OURS = $(shell go list ./... | grep -v '/gen$$')
FUZZTIME ?= 5m
BENCHTIME ?= 300ms
BENCHCOUNT ?= 5

.PHONY: test conformance generate check-generated lint race fuzz differential bench check-install

test:
	go test ./...

conformance:
	cd spec-tests && go test -run '^TestConformance$$'

generate:
	scripts/generate.sh gen

check-generated:
	scripts/check-generated.sh

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	go build ./...
	@echo go vet && go vet $(OURS)
	go build -o .cache/staticcheck honnef.co/go/tools/cmd/staticcheck
	@echo staticcheck && .cache/staticcheck $(OURS)
	cd bench && go vet ./... && ../.cache/staticcheck ./...

race:
	go test -race -short ./...

fuzz:
	for target in FuzzParse FuzzPrint FuzzEval FuzzLoad; do go test . -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s || exit 1; done

differential:
	go run ./spec-tests/differential

bench:
	cd bench && ./run.sh $(BENCHTIME) $(BENCHCOUNT)

check-install:
	scripts/check-install.sh
