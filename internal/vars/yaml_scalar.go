package vars

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v4"
)

// The numbers of YAML 1.2, less those with a leading zero. Versions of YAML
// disagree on those, and they are most often codes that must keep the zero.
var (
	yamlDecimal = regexp.MustCompile(`^[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$`)
	yamlHex     = regexp.MustCompile(`^0x[\da-fA-F]+$`)
	yamlOctal   = regexp.MustCompile(`^0o[0-7]+$`)
)

func (r Reader) scalar(n *yaml.Node) (any, error) {
	switch {
	case n.Kind != yaml.ScalarNode:
	case n.Style == 0 && n.Tag != "!":
		return r.plain(n.Value)
	case n.Tag == "!", n.Tag == "!!str", n.Tag == "!!timestamp":
		return n.Value, nil
	case n.Tag == "!!int", n.Tag == "!!float", n.Tag == "!!bool", n.Tag == "!!null":
		return r.tagged(n.Tag, n.Value)
	}
	return nil, fmt.Errorf("the tag %.40s is not supported here: put text that begins with ! in quotes", n.Tag)
}

func (r Reader) tagged(tag, text string) (any, error) {
	if tag == "!!float" && yamlDecimal.MatchString(text) && !strings.ContainsAny(text, ".eE") {
		text += ".0"
	}
	value, err := r.plain(text)
	if err == nil && tagOf(value) != tag {
		return nil, fmt.Errorf("%.40q is not a %s", text, tag)
	}
	return value, err
}

func tagOf(value any) string {
	switch value.(type) {
	case nil:
		return "!!null"
	case bool:
		return "!!bool"
	case string:
		return "!!str"
	case int64, *big.Int:
		return "!!int"
	}
	return "!!float"
}

// plain returns the value of a scalar that has no quotes.
func (r Reader) plain(text string) (any, error) {
	switch text {
	case "", "~", "null", "Null", "NULL":
		return nil, nil
	case "true", "True", "TRUE":
		return true, nil
	case "false", "False", "FALSE":
		return false, nil
	case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF":
		return math.Inf(1), nil
	case "-.inf", "-.Inf", "-.INF":
		return math.Inf(-1), nil
	case ".nan", ".NaN", ".NAN":
		return math.NaN(), nil
	}
	switch {
	case yamlDecimal.MatchString(text):
		return r.number(text)
	case yamlHex.MatchString(text):
		return whole(text[2:], 16)
	case yamlOctal.MatchString(text):
		return whole(text[2:], 8)
	}
	return text, nil
}
