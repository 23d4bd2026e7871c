package oozie

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
)

const hcatScheme = "hcat://"

// partition is what hcat://server/database/table/key=value;key=value names.
type partition struct {
	database, table string
	keys, values    []string
}

func parsePartition(uri string) (p partition, err error) {
	rest, ok := strings.CutPrefix(uri, hcatScheme)
	// Further servers follow the first after commas, each with the scheme.
	path := strings.Split(strings.TrimRight(strings.ReplaceAll(rest, hcatScheme, ""), "/"), "/")
	malformed := fmt.Errorf("%s is not of the form hcat://server/database/table/key=value;key=value", diag.Quote(uri))
	if !ok || len(path) < 3 || len(path) > 4 || slices.Contains(path, "") {
		return p, malformed
	}
	p.database, p.table = path[1], path[2]
	for pair := range strings.FieldsFuncSeq(strings.Join(path[3:], ""), func(r rune) bool { return r == ';' }) {
		key, value, _ := strings.Cut(pair, "=")
		if value == "" || strings.Contains(value, "=") {
			return p, malformed
		}
		p.keys, p.values = append(p.keys, key), append(p.values, value)
	}
	return p, nil
}

// value is empty for a key that the partition lacks.
func (p partition) value(key string) string {
	if i := slices.Index(p.keys, key); i >= 0 {
		return p.values[i]
	}
	return ""
}

// pairs writes each key and its value in a format.
func (p partition) pairs(format, separator string) string {
	pairs := make([]string, len(p.keys))
	for i, key := range p.keys {
		pairs[i] = fmt.Sprintf(format, key, p.values[i])
	}
	return strings.Join(pairs, separator)
}

func (dir direction) partitions(s *scope, name string) ([]partition, error) {
	uris, err := dir.uris(s, name)
	partitions := make([]partition, len(uris))
	for i := 0; i < len(uris) && err == nil; i++ {
		partitions[i], err = parsePartition(uris[i])
	}
	return partitions, err
}

// first is the zero partition for an event that has no instance.
func (dir direction) first(s *scope, name string) (partition, error) {
	partitions, err := dir.partitions(s, name)
	if len(partitions) == 0 {
		return partition{}, err
	}
	return partitions[0], err
}

func (dir direction) database(s *scope, name string) (string, error) {
	p, err := dir.first(s, name)
	return p.database, err
}

func (dir direction) table(s *scope, name string) (string, error) {
	p, err := dir.first(s, name)
	return p.table, err
}

func (s *scope) outPartitions(name string) (string, error) {
	p, err := output.first(s, name)
	return "'" + p.pairs("%s=%s", ",") + "'", err
}

func (s *scope) outPartitionValue(name, key string) (any, error) {
	p, err := output.first(s, name)
	return nullIfEmpty(p.value(key), err)
}

func (s *scope) inPartitions(name, kind string) (any, error) {
	partitions, err := input.partitions(s, name)
	switch {
	case err != nil || len(partitions) == 0:
		return nil, err
	case kind != "hive-export":
		return nil, fmt.Errorf("the type must be hive-export, and is %s", diag.Quote(kind))
	case len(partitions) > 1:
		return nil, errors.New("hive-export takes one partition, and the event has several")
	}
	return partitions[0].pairs("%s='%s'", ","), nil
}

func (s *scope) inPartitionFilter(name, kind string) (string, error) {
	partitions, err := input.partitions(s, name)
	if err != nil {
		return "", err
	}
	format := "%s='%s'"
	if strings.EqualFold(kind, "pig") {
		format = "%s=='%s'"
	}
	filters := make([]string, len(partitions))
	for i, p := range partitions {
		filters[i] = "(" + p.pairs(format, " AND ") + ")"
	}
	return s.join(filters, " OR ")
}

// extremePartition gives the least value of a key for a sign of -1, and the greatest for +1. Values are compared as text.
func extremePartition(sign int) func(*scope, string, string) (any, error) {
	return func(s *scope, name, key string) (any, error) {
		partitions, err := input.partitions(s, name)
		if err != nil || len(partitions) == 0 {
			return nil, err
		}
		best := slices.MaxFunc(partitions, func(a, b partition) int { return sign * jtext.Compare(a.value(key), b.value(key)) })
		if best.value(key) == "" {
			return nil, unknown("partition key", key, best.keys)
		}
		return best.value(key), nil
	}
}
