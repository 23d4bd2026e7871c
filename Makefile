# Building and testing need only Go. `make generate` also needs Java and npm, and
# `make differential` needs Java and Tomcat's jars. `make playground` needs Node.js
# and npm, and `make playground-test` also needs Chromium.

# The generated parser is exempt from the linters, but not from the compiler.
OURS = $(shell go list ./... | grep -v '/gen$$')
# Each folder below this one that is a module of its own.
MODULES = $(patsubst %/go.mod,%,$(shell git ls-files --cached --others --exclude-standard '*/go.mod' ':!*/testdata/*'))
FUZZTIME ?= 5m
BENCHTIME ?= 300ms
BENCHCOUNT ?= 5
PORT ?= 8080

.PHONY: test test-modules conformance tools generate check-generated check-api lint race fuzz differential bench check-install
.PHONY: playground playground-serve playground-test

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
	for target in FuzzParse FuzzPrint FuzzEval FuzzLoad FuzzVet FuzzComplete FuzzExplain; do go test . -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s || exit 1; done

differential:
	go run ./spec-tests/differential

bench:
	cd bench && ./run.sh $(BENCHTIME) $(BENCHCOUNT)

check-install:
	scripts/check-install.sh

playground/web/node_modules: playground/web/package-lock.json
	cd playground/web && npm ci --ignore-scripts --no-audit --no-fund
	touch $@

playground: playground/web/node_modules
	node playground/web/build.js

playground-serve:
	go run -C playground ./serve -port $(PORT)

playground-test:
	go test -C playground -count=1 -v ./...
