// Package shop has one of each thing that an alias's comment shows or leaves out.
package shop

import "io"

// Basket holds each [Article].
type Basket struct {
	// First and Last are its ends.
	First, Last *Article
	Till        Till // where it is paid for
	io.Reader
	secret int
	counter
}

// Add puts articles in.
func (b *Basket) Add(more ...Article) (map[string]*Basket, error) { return nil, nil }

func (b *Basket) hidden() {}

type counter struct{}

// Count is promoted.
func (counter) Count() int { return 0 }

// Article is for sale.
type Article interface {
	// Price is in cents.
	Price(in *Basket) int
}

// Till has no alias.
type Till int
