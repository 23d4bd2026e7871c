package eval

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

type constant struct{ v val }

// bigConstant gives a new number each time, because the host can change the one that it gets.
type bigConstant struct {
	unscaled *big.Int
	scale    int
	decimal  bool
	span
}

func (n *bigConstant) eval(s *scope) (val, error) {
	if err := s.env().Compute(bigdec.IntDigits(n.unscaled)); err != nil {
		return val{}, n.blame(err)
	}
	if n.decimal {
		return value.OfDecimal(bigdec.New(new(big.Int).Set(n.unscaled), n.scale)), nil
	}
	return value.OfBigInt(new(big.Int).Set(n.unscaled)), nil
}

// number decodes a literal. One that is too large for a Long or a Double is a big number, as in Tomcat.
func number(text string, floating bool, at span, bounds *limits.Limits) (node, error) {
	if !floating {
		if n, err := strconv.ParseInt(text, 10, 64); err == nil {
			return &constant{value.Of(n)}, nil
		}
	} else if f, _ := strconv.ParseFloat(text, 64); !math.IsInf(f, 0) {
		return &constant{value.Of(f)}, nil
	}
	digits, scale, ok := bigdec.Split(text)
	digits = strings.TrimLeft(digits, "0")
	if !ok {
		scale = math.MaxInt
	}
	budget := limits.Budget{Limits: bounds}
	if err := budget.Digits(max(len(digits), scale, -scale)); err != nil {
		return nil, at.blame(err)
	}
	unscaled, _ := new(big.Int).SetString(digits, 10)
	return &bigConstant{unscaled, scale, floating, at}, nil
}

type listLiteral struct {
	items []node
	span
}

func (n *listLiteral) eval(s *scope) (val, error) {
	list, err := s.env().NewList(len(n.items))
	for i := 0; i < len(n.items) && err == nil; i++ {
		var item val
		if item, err = s.eval(n.items[i]); err == nil {
			err = s.env().Append(list, item)
		}
	}
	return list, n.blame(err)
}

type setLiteral struct {
	items []node
	span
}

func (n *setLiteral) eval(s *scope) (val, error) {
	set, err := s.env().NewSet()
	for i := 0; i < len(n.items) && err == nil; i++ {
		var item val
		if item, err = s.eval(n.items[i]); err == nil {
			_, err = s.env().SetAdd(set, item)
		}
	}
	return set, n.blame(err)
}

// mapLiteral has each key followed by its value.
type mapLiteral struct {
	items []node
	span
}

func (n *mapLiteral) eval(s *scope) (val, error) {
	m, err := s.env().NewMap()
	for i := 0; i < len(n.items) && err == nil; i += 2 {
		var key, item val
		if key, err = s.eval(n.items[i]); err == nil {
			item, err = s.eval(n.items[i+1])
		}
		if err == nil {
			err = s.env().Put(m, key, item)
		}
	}
	return m, n.blame(err)
}
