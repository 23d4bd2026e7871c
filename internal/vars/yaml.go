package vars

import (
	"errors"
	"fmt"
	"strings"

	"go.yaml.in/yaml/v4"
)

// An alias is charged its text, and valueCost for each value, against maxExpansion.
const (
	maxExpansion = 16 << 20
	valueCost    = 16
)

// yamlReader builds values from nodes, because the library's own decoding rounds
// large numbers and reads 0123 as octal.
type yamlReader struct {
	Reader
	alias    *yaml.Node // the outermost alias that is being expanded
	expanded int
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (r Reader) yaml(text string) (any, error) {
	text = lineEnds.Replace(text)
	var root *yaml.Node
	for document, err := range YAMLDocuments(text) {
		if err != nil {
			return nil, err
		}
		switch content := document.Content[0]; {
		case content.Tag == "!!null" && content.Value == "":
			// A stray "---" makes an empty document.
		case root != nil:
			return nil, errorAt(document, "a second document begins here, and the variables must be in one")
		default:
			root = content
		}
	}
	if root == nil {
		return map[string]any{}, nil
	}
	return (&yamlReader{Reader: r}).value(root, 0)
}

func (y *yamlReader) value(n *yaml.Node, depth int) (any, error) {
	if y.alias != nil {
		if y.expanded += valueCost + len(n.Value); y.expanded > maxExpansion || depth > maxDepth {
			return nil, errorAt(y.alias, "the aliases refer to themselves, or expand to more than %d MiB", maxExpansion>>20)
		}
	}
	switch {
	case depth > maxDepth:
		return nil, errorAt(n, "the values nest more than %d levels deep", maxDepth)
	case n.Kind == yaml.AliasNode:
		if y.alias == nil {
			y.alias = n
			defer func() { y.alias = nil }()
		}
		return y.value(n.Alias, depth)
	case n.Tag == "!!map" && n.Kind == yaml.MappingNode:
		return y.mapping(n, depth+1)
	case n.Tag == "!!seq" && n.Kind == yaml.SequenceNode:
		return y.sequence(n, depth+1)
	}
	value, err := y.scalar(n)
	if err != nil {
		return nil, errorAt(n, "%v", err)
	}
	return value, nil
}

func (y *yamlReader) sequence(n *yaml.Node, depth int) (any, error) {
	items := make([]any, len(n.Content))
	for i, item := range n.Content {
		var err error
		if items[i], err = y.value(item, depth); err != nil {
			return nil, err
		}
	}
	return items, nil
}

func (y *yamlReader) mapping(n *yaml.Node, depth int) (any, error) {
	entries, inherited, merged := map[any]any{}, map[any]any{}, false
	for i := 0; i < len(n.Content); i += 2 {
		keyNode := n.Content[i]
		if err := noBreakSpaceFault(keyNode, n.Content[i+1]); err != nil {
			return nil, err
		}
		value, err := y.value(n.Content[i+1], depth)
		if err != nil {
			return nil, err
		}
		if keyNode.Tag == "!!merge" {
			if merged {
				return nil, errorAt(keyNode, "the key << appears twice: give one a list, as in <<: [*a, *b]")
			}
			merged = true
			if err := merge(inherited, value); err != nil {
				return nil, errorAt(keyNode, "%v", err)
			}
			continue
		}
		key, err := y.key(keyNode, depth)
		if err != nil {
			return nil, err
		}
		if _, repeated := entries[key]; repeated {
			return nil, errorAt(keyNode, "the key %.60q appears twice", fmt.Sprint(key))
		}
		entries[key] = value
	}
	inherit(entries, inherited)
	return narrow(entries), nil
}

// key keeps a whole number or a boolean as one, so that codes[404] finds it.
// Other keys, and the names of the variables, are text.
func (y *yamlReader) key(n *yaml.Node, depth int) (any, error) {
	key, err := y.value(n, depth)
	if err != nil {
		return nil, err
	}
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	if n.Kind != yaml.ScalarNode {
		return nil, errorAt(n, "a key cannot be a list or a mapping: put text that begins with { or [ in quotes")
	}
	switch key.(type) {
	case int64, bool:
		if depth > 1 {
			return key, nil
		}
	}
	return n.Value, nil
}

// merge adds the entries that a "<<" key stands for. The first to give a key wins.
func merge(entries map[any]any, source any) error {
	switch source := source.(type) {
	case map[string]any:
		inherit(entries, source)
	case map[any]any:
		inherit(entries, source)
	case []any:
		for _, item := range source {
			if err := merge(entries, item); err != nil {
				return err
			}
		}
	default:
		return errors.New("<< needs a mapping, or a list of them")
	}
	return nil
}

func inherit[K comparable](entries map[any]any, source map[K]any) {
	for key, value := range source {
		if _, own := entries[key]; !own {
			entries[key] = value
		}
	}
}

// narrow returns a map[string]any if every key is text.
func narrow(entries map[any]any) any {
	named := make(map[string]any, len(entries))
	for key, value := range entries {
		name, ok := key.(string)
		if !ok {
			return entries
		}
		named[name] = value
	}
	return named
}
