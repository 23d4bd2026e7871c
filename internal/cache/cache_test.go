package cache_test

import (
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el/internal/cache"
)

func TestStaysWithinItsBound(t *testing.T) {
	c := cache.New[int, int](64 << 10)
	for i := range 100_000 {
		c.Put(i, -i, 200)
	}
	assert.LessOrEqual(t, c.Bytes(), 64<<10)
	assert.Greater(t, c.Bytes(), 32<<10)
	last, ok := c.Get(99_999)
	assert.True(t, ok)
	assert.Equal(t, -99_999, last)
}

func TestKeepsWhatIsInUse(t *testing.T) {
	c := cache.New[int, string](64 << 10)
	c.Put(-1, "hot", 200)
	for i := range 10_000 {
		_, ok := c.Get(-1)
		if !assert.True(t, ok, "after %d others", i) {
			return
		}
		c.Put(i, "cold", 200)
	}
}

func TestDeclinesAHugeValue(t *testing.T) {
	c := cache.New[string, int](64 << 10)
	c.Put("huge", 1, 32<<10)
	_, ok := c.Get("huge")
	assert.False(t, ok)
	assert.Zero(t, c.Bytes())
}

func TestSharedByGoroutines(t *testing.T) {
	c := cache.New[int, int](16 << 10)
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for i := range 5000 {
				c.Put(i%300, i%300*2, 50)
				if got, ok := c.Get(i % 70); ok {
					assert.Equal(t, i%70*2, got)
				}
			}
		})
	}
	wg.Wait()
}
