package vars

import (
	"encoding/json"
	"errors"
	"strings"
)

// jsonReader builds values from tokens, because json.Unmarshal lets a repeated key win in silence.
type jsonReader struct {
	Reader
	text    string
	decoder *json.Decoder
}

func (r Reader) json(text string) (any, error) {
	// Only Unmarshal gives the true offset of a syntax error.
	if fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(text), new(json.RawMessage))); ok {
		return nil, jsonSyntaxError(text, fault)
	}
	j := jsonReader{r, text, json.NewDecoder(strings.NewReader(text))}
	j.decoder.UseNumber()
	return j.value(0)
}

// next returns the next token and its offset.
func (j *jsonReader) next() (json.Token, int, error) {
	at := len(j.text) - len(strings.TrimLeft(j.text[j.decoder.InputOffset():], " \t\r\n,:"))
	token, err := j.decoder.Token()
	return token, at, err
}

func (j *jsonReader) value(depth int) (any, error) {
	token, at, err := j.next()
	if err != nil {
		return nil, err
	}
	switch token := token.(type) {
	case json.Number:
		value, err := j.number(token.String())
		if err != nil {
			return nil, errorAtOffset(j.text, at, "%v", err)
		}
		return value, nil
	case json.Delim:
		if depth == maxDepth {
			return nil, errorAtOffset(j.text, at, "the values nest more than %d levels deep", maxDepth)
		}
		if token == '{' {
			return j.object(depth + 1)
		}
		return j.array(depth + 1)
	}
	return token, nil
}

func (j *jsonReader) array(depth int) (any, error) {
	items := []any{}
	for j.decoder.More() {
		item, err := j.value(depth)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	_, err := j.decoder.Token()
	return items, err
}

func (j *jsonReader) object(depth int) (any, error) {
	members := map[string]any{}
	for j.decoder.More() {
		token, at, err := j.next()
		if err != nil {
			return nil, err
		}
		key, _ := token.(string)
		if _, repeated := members[key]; repeated {
			return nil, errorAtOffset(j.text, at, "the key %.60q appears twice", key)
		}
		if members[key], err = j.value(depth); err != nil {
			return nil, err
		}
	}
	_, err := j.decoder.Token()
	return members, err
}
