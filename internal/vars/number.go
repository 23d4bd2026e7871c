package vars

import (
	"fmt"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el"
)

// maxDigits is the engine's own bound on a number. Reading a longer one takes quadratic time.
const maxDigits = 10_000

var factory = el.NewFactory()

// number returns the value of a well-formed decimal number.
func (r Reader) number(text string) (any, error) {
	if !strings.ContainsAny(text, ".eE") {
		return whole(text, 10)
	}
	if r.Decimal {
		value, err := factory.CoerceToType(text, reflect.TypeFor[*decimal.Big]())
		if err != nil {
			return nil, fmt.Errorf("the number %.30s needs more than %d digits", text, maxDigits)
		}
		return value, nil
	}
	value, err := strconv.ParseFloat(text, 64)
	mantissa, _, _ := strings.Cut(strings.ToLower(text), "e")
	if underflow := value == 0 && strings.ContainsAny(mantissa, "123456789"); err != nil || underflow {
		return nil, fmt.Errorf("the number %.30s does not fit a double: read it with --decimal", text)
	}
	return value, nil
}

// whole returns an int64, or a *big.Int for a number that does not fit one.
func whole(digits string, base int) (any, error) {
	if n, err := strconv.ParseInt(digits, base, 64); err == nil {
		return n, nil
	}
	if len(digits) > maxDigits {
		return nil, fmt.Errorf("the number %.30s... has more than %d digits", digits, maxDigits)
	}
	n, _ := new(big.Int).SetString(digits, base)
	return n, nil
}
