# Building and testing need only Go. `make generate` also needs Java and npm, and
# `make differential` needs Java and Tomcat's jars.

# The generated parser is exempt from the linters, but not from the compiler.
OURS = $(shell go list ./... | grep -v '/gen$$')
# Each folder below this one that is a module of its own.
MODULES = $(patsubst %/go.mod,%,$(shell git ls-files --cached --others --exclude-standard '*/go.mod' ':!*/testdata/*'))
FUZZTIME ?= 5m
BENCHTIME ?= 300ms
BENCHCOUNT ?= 5

.PHONY: test test-modules conformance tools generate check-generated check-api lint race fuzz differential bench check-install

test:
	go test ./...

test-modules:
	for module in $(MODULES); do go test -C $$module ./... || exit 1; done

conformance:
	cd spec-tests && go test -run '^TestConformance$$'

tools:
	go generate -run internal/tools tools.go

generate:
	go generate -skip internal/tools tools.go

check-generated:
	scripts/check-generated.sh

check-api: tools
	scripts/check-api.sh

lint: tools
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	go build ./...
	@echo go vet && go vet $(OURS) && go vet -tags purego $(OURS)
	@echo staticcheck && .cache/staticcheck $(OURS) && .cache/staticcheck -tags purego $(OURS)
	for module in $(MODULES); do (cd $$module && go vet ./... && "$(CURDIR)/.cache/staticcheck" ./...) || exit 1; done

race:
	go test -race -short ./...
	go test -race -short -tags purego ./...

fuzz:
	for target in FuzzParse FuzzPrint FuzzEval FuzzLoad; do go test . -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s || exit 1; done

differential:
	go run ./spec-tests/differential

bench:
	cd bench && ./run.sh $(BENCHTIME) $(BENCHCOUNT)

check-install:
	scripts/check-install.sh
