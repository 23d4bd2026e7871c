package value

import "maps"

// spellingIndex has one more than the index of each of the first members of a set, by their spellings for one type.
type spellingIndex struct {
	links   map[uint64][]int32
	members int
}

// spelt returns the members that may equal an item through a spelled type.
func (e *Env) spelt(s *HashSet, f *form, item Value) (links []int32, err error) {
	hashes, err := e.spellings(f, item)
	if item.form().pointee() == f && !f.findTraits().reads && Kind(f.tag) != Time {
		// Only a string that is its very text can equal it.
		for _, hash := range hashes {
			for link := s.chains[hash]; link != 0; link = s.members[link-1].earlier {
				links = append(links, link)
			}
		}
		return links, err
	}
	index := s.spellings[f]
	if index == nil || s.owner != e {
		// A set that others can read is left as it is.
		if index = (&spellingIndex{links: map[uint64][]int32{}}); s.owner == e {
			s.spellings = maps.Collect(maps.All(s.spellings))
			s.spellings[f] = index
		}
	}
	for err == nil && index.members < len(s.members) {
		if err = index.add(e, f, s.members[index.members]); err == nil {
			index.members++
		}
	}
	for _, hash := range hashes {
		links = append(links, index.links[hash]...)
	}
	if err != nil {
		return nil, err
	}
	return links, e.Step(len(links) / 8)
}

func (index *spellingIndex) add(e *Env, f *form, m member) error {
	if err := e.Step(entrySteps); err != nil {
		return err
	}
	item, err := e.Plain(Of(m.item))
	if err != nil || item.Kind() != String && item.form().pointee() != f {
		return err
	}
	hashes, err := e.spellings(f, item)
	for _, hash := range hashes {
		index.links[hash] = append(index.links[hash], int32(index.members+1))
	}
	return err
}
