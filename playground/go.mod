module github.com/unified-el/el/playground

go 1.26.0

require (
	github.com/antlr4-go/antlr/v4 v4.13.1
	github.com/stretchr/testify v1.12.1
	github.com/unified-el/el v0.0.0
	go.yaml.in/yaml/v4 v4.0.0
)

require (
	github.com/antchfx/xpath v1.3.9 // indirect
	github.com/ericlagergren/decimal v0.0.0-20240411145413-00de7ca16731 // indirect
	github.com/ohler55/ojg v1.28.9 // indirect
	go.yaml.in/yaml/v3 v3.0.6 // indirect
	golang.org/x/exp v0.0.0-20240506185415-9bf2ced13842 // indirect
	golang.org/x/text v0.44.0 // indirect
)

replace github.com/unified-el/el => ../
