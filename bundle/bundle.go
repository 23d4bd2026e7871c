// Package bundle loads messages from .properties files, as Java's ResourceBundle does.
//
// It is apart from package resolvers so that only a program that reads such files depends on their parser.
package bundle

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"maps"
	"slices"

	"golang.org/x/text/language"

	"github.com/unified-el/el/resolvers"
)

// largestFile bounds the bytes of one file.
const largestFile = 16 << 20

// Load reads the bundle of a name, such as "i18n/messages". For de-CH a key is
// looked for in messages_de_CH.properties, then in messages_de.properties, then
// in messages.properties. If none of those exists the error is an fs.ErrNotExist.
// A script and a variant are part of the name as in Java: messages_sr_Latn_RS, messages_de_CH_1901.
//
// A file is UTF-8, or UTF-16 with a byte-order mark, or else ISO-8859-1, and at
// most 16 MiB. UTF-8 with a few bad bytes is an error.
// A message is data: a ${...} in it is not evaluated.
func Load(files fs.FS, name string, locale language.Tag) (resolvers.Bundle, error) {
	if files == nil {
		return nil, fmt.Errorf("bundle %s: %w", name, fs.ErrInvalid)
	}
	var all messages
	for _, suffix := range suffixes(locale) {
		path := name + suffix + ".properties"
		some, err := read(files, path)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return nil, fmt.Errorf("bundle %s: %w", path, err)
		}
		if all.byKey == nil {
			all.byKey = some
		}
		maps.Copy(all.byKey, some)
	}
	if all.byKey == nil {
		return nil, fmt.Errorf("bundle %s for the locale %v: %w", name, locale, fs.ErrNotExist)
	}
	return &all, nil
}

// suffixes go from the most general file to the most specific.
func suffixes(locale language.Tag) []string {
	base, script, region := locale.Raw()
	all := []string{""}
	if base == (language.Base{}) {
		return all
	}
	if base.String() == "zh" {
		script, region = completeChinese(locale, script, region)
	}
	stems := []string{"_" + base.String()}
	if script != (language.Script{}) {
		stems = append(stems, stems[0]+"_"+script.String())
	}
	for _, stem := range stems {
		if all = append(all, stem); region != (language.Region{}) {
			stem += "_" + region.String()
			all = append(all, stem)
		} else {
			stem += "_"
		}
		for _, variant := range locale.Variants() {
			stem += "_" + variant.String()
			all = append(all, stem)
		}
	}
	return all
}

// completeChinese infers the script from the region or the other way round,
// since files for traditional Chinese are named zh_TW as often as zh_Hant.
func completeChinese(locale language.Tag, script language.Script, region language.Region) (language.Script, language.Region) {
	if script != (language.Script{}) || region != (language.Region{}) {
		script, _ = locale.Script()
		region, _ = locale.Region()
	}
	return script, region
}

func read(files fs.FS, path string) (map[string]string, error) {
	file, err := files.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, largestFile+1))
	if err != nil {
		return nil, err
	}
	if len(data) > largestFile {
		return nil, fmt.Errorf("the file is larger than %d MiB", largestFile>>20)
	}
	return parse(data)
}

type messages struct{ byKey map[string]string }

func (m *messages) Message(key string) (string, bool) {
	text, ok := m.byKey[key]
	return text, ok
}

func (m *messages) MessageKeys() iter.Seq[string] {
	return slices.Values(slices.Sorted(maps.Keys(m.byKey)))
}
