// Package cache keeps recently used values within a bound on their size.
package cache

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
)

// overhead is about what the cache itself spends on an entry.
const overhead = 128

// Cache maps keys to values and forgets entries once their sizes add up to
// more than its bound. Any number of goroutines may use it, and a hit takes no
// lock and, as a rule, writes nothing, so readers do not slow each other.
type Cache[K comparable, V any] struct {
	seed    maphash.Seed
	buckets []atomic.Pointer[entry[K, V]]

	mu       sync.Mutex
	bytes    int
	maxBytes int
	hand     int // the bucket that eviction looks at next
}

type entry[K comparable, V any] struct {
	key   K
	value V
	hash  uint64
	bytes int
	used  atomic.Bool // read since eviction last passed
	next  atomic.Pointer[entry[K, V]]
}

// New returns an empty cache that holds at most maxBytes.
func New[K comparable, V any](maxBytes int) *Cache[K, V] {
	n := 16
	for n < maxBytes/(16*overhead) {
		n *= 2
	}
	return &Cache[K, V]{
		seed:     maphash.MakeSeed(),
		buckets:  make([]atomic.Pointer[entry[K, V]], n),
		maxBytes: maxBytes,
	}
}

// Get returns the value of key, if the cache still has it.
func (c *Cache[K, V]) Get(key K) (value V, ok bool) {
	found := c.find(key, maphash.Comparable(c.seed, key))
	if found == nil {
		return value, false
	}
	if !found.used.Load() {
		found.used.Store(true)
	}
	return found.value, true
}

func (c *Cache[K, V]) bucket(hash uint64) *atomic.Pointer[entry[K, V]] {
	return &c.buckets[hash&uint64(len(c.buckets)-1)]
}

func (c *Cache[K, V]) find(key K, hash uint64) *entry[K, V] {
	for e := c.bucket(hash).Load(); e != nil; e = e.next.Load() {
		if e.hash == hash && e.key == key {
			return e
		}
	}
	return nil
}

// Put offers the cache a value that, with its key, keeps the given number of
// bytes alive. The cache declines a key that it has, and a value so large that
// it would push out an eighth of the others.
func (c *Cache[K, V]) Put(key K, value V, bytes int) {
	bytes += overhead
	if bytes > c.maxBytes/8 {
		return
	}
	hash := maphash.Comparable(c.seed, key)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.find(key, hash) != nil {
		return
	}
	for c.bytes+bytes > c.maxBytes {
		c.evict()
	}
	added := &entry[K, V]{key: key, value: value, hash: hash, bytes: bytes}
	added.next.Store(c.bucket(hash).Load())
	c.bucket(hash).Store(added)
	c.bytes += bytes
}

// evict drops from the next bucket the entries that nobody has read since its
// last visit.
func (c *Cache[K, V]) evict() {
	link := &c.buckets[c.hand]
	c.hand = (c.hand + 1) % len(c.buckets)
	for e := link.Load(); e != nil; e = link.Load() {
		if e.used.Swap(false) {
			link = &e.next
			continue
		}
		link.Store(e.next.Load())
		c.bytes -= e.bytes
	}
}

// Bytes returns the size of what the cache holds.
func (c *Cache[K, V]) Bytes() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.bytes
}
