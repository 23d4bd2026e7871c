package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/unified-el/el/internal/cases"
)

// UnmarshalJSON reads a value of the oracle.
func (d *datum) UnmarshalJSON(text []byte) error {
	if text[0] == '[' {
		d.tag = "list"
		return json.Unmarshal(text, &d.items)
	}
	var tags map[string]json.RawMessage
	if text[0] == '{' {
		if err := json.Unmarshal(text, &tags); err != nil {
			return err
		}
	}
	for tag, content := range tags {
		d.tag = tag
		switch tag {
		case "entries":
			d.tag = "map"
			return json.Unmarshal(content, &d.items)
		case "array":
			d.tag, d.isArray = "list", true
			return json.Unmarshal(content, &d.items)
		case "set", "entry":
			return json.Unmarshal(content, &d.items)
		case "optional":
			d.items = make([]datum, 1)
			return d.items[0].UnmarshalJSON(content)
		case "unpaired", "opaque":
			return json.Unmarshal(content, &d.text)
		case "map":
			return d.readEntries(content)
		}
	}
	v, err := cases.Decode(text)
	*d = datumOf(v)
	return err
}

// MarshalJSON writes a variable for the oracle, which keeps the order of a set or a map.
func (d datum) MarshalJSON() ([]byte, error) {
	items := append([]datum{}, d.items...)
	switch {
	case d.is("null", "opaque", "optional"):
		return []byte("null"), nil
	case d.is("bool"):
		return []byte(d.text), nil
	case d.is("string", "unpaired"):
		return json.Marshal(d.text)
	case d.isArray:
		return json.Marshal(map[string][]datum{"array": items})
	case d.is("list"):
		return json.Marshal(items)
	case d.is("set", "entry"):
		return json.Marshal(map[string][]datum{d.tag: items})
	case d.is("map") && !slices.ContainsFunc(items, func(entry datum) bool { return !entry.items[0].is("string") }):
		return d.writeEntries(), nil
	case d.is("map"):
		return json.Marshal(map[string][]datum{"entries": items})
	}
	return json.Marshal(map[string]string{d.tag: d.text})
}

// readEntries keeps the order of an object's members, which a Go map would lose.
func (d *datum) readEntries(object []byte) error {
	members := json.NewDecoder(bytes.NewReader(object))
	_, err := members.Token()
	for err == nil && members.More() {
		var key json.Token
		var item datum
		if key, err = members.Token(); err == nil {
			err = members.Decode(&item)
		}
		d.items = append(d.items, datum{tag: "entry", items: []datum{datumOf(key), item}})
	}
	return err
}

// writeEntries writes a map with string keys in the form that both engines read.
func (d datum) writeEntries() []byte {
	var members [][]byte
	for _, entry := range d.items {
		key, _ := json.Marshal(entry.items[0])
		item, _ := json.Marshal(entry.items[1])
		members = append(members, fmt.Appendf(nil, "%s:%s", key, item))
	}
	return fmt.Appendf(nil, `{"map":{%s}}`, bytes.Join(members, []byte(",")))
}
