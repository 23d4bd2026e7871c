package value

import (
	"math"
	"math/big"
	"reflect"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
)

var (
	decimalType = reflect.TypeFor[*decimal.Big]()
	floatType   = reflect.TypeFor[big.Float]()
	ratType     = reflect.TypeFor[big.Rat]()
)

// The methods of the decimals of shopspring and of govalues, and of apd's coefficient.
type (
	shopspring interface {
		Coefficient() *big.Int
		Exponent() int32
	}
	// Releases before 1.4 lack these.
	smallShopspring interface {
		shopspring
		CoefficientInt64() int64
		NumDigits() int
	}
	govalues interface {
		Coef() uint64
		Scale() int
		Sign() int
	}
	apdInt interface{ MathBigInt() *big.Int }
)

func decimalShape(t reflect.Type) *StandIn {
	for f := range t.Fields() {
		// Its methods may be those of one part, beside which lies a currency.
		if f.Anonymous {
			return nil
		}
	}
	s := &StandIn{Type: decimalType}
	switch coefficient, _ := fieldOf(t, "Coeff", reflect.Struct); {
	case t.ConvertibleTo(ratType):
		s.get, s.Build = rational, func(zero, from reflect.Value) bool {
			return convertInto(zero, reflect.ValueOf(bigdec.Rat(from.Interface().(*decimal.Big))).Elem())
		}
	case t.ConvertibleTo(floatType):
		s.get, s.Build = binaryFloat, func(zero, from reflect.Value) bool {
			d := from.Interface().(*decimal.Big)
			const bitsPerDigit, leastBits = 4, 64
			f := new(big.Float).SetPrec(uint(max(leastBits, bitsPerDigit*bigdec.Size(d)))).SetRat(bigdec.Rat(d))
			return convertInto(zero, reflect.ValueOf(f).Elem())
		}
	case offers[smallShopspring](t):
		s.get = ofSmallShopspring
	case offers[shopspring](t):
		s.get = ofShopspring
	case offers[govalues](t):
		s.get = ofGovalues
	case has(t, "Coeff", reflect.Struct) && has(t, "Exponent", reflect.Int32) && has(t, "Negative", reflect.Bool) && has(t, "Form", reflect.Int8) &&
		(coefficient.Type == reflect.TypeFor[big.Int]() || offers[apdInt](coefficient.Type)):
		s.get = ofAPD
	default:
		return nil
	}
	return s
}

// receiver returns something that has all the methods of v, if it can without a copy.
func receiver[I any](v Value) I {
	methods, ok := v.Ref().(I)
	if !ok {
		pointer, _ := v.Pointer()
		methods = pointer.Interface().(I)
	}
	return methods
}

// scaled returns unscaled × 10^-scale, unless that is beyond the limit on digits.
func (e *Env) scaled(unscaled *big.Int, scale int) (Value, error) {
	if unscaled.IsInt64() {
		return OfScaled(unscaled.Int64(), scale), nil
	}
	digits := bigdec.IntDigits(unscaled)
	if err := e.Digits(max(digits, scale, -scale)); err != nil {
		return Value{}, err
	}
	return OfDecimal(bigdec.New(unscaled, scale)), e.Compute(digits)
}

// writtenOut is scaled for a library that moves the zeros at the end of a whole number into its exponent.
// It never shows that, and here a negative scale would make a division round to tens or hundreds.
func (e *Env) writtenOut(unscaled *big.Int, scale int) (Value, error) {
	if scale >= 0 {
		return e.scaled(unscaled, scale)
	}
	if err := e.Digits(scale); err != nil {
		return Value{}, err
	}
	return e.scaled(bigdec.Int(bigdec.New(unscaled, scale)), 0)
}

func ofSmallShopspring(e *Env, v Value) (result Value, err error) {
	// NumDigits can be out by one.
	const surelyFits = 17
	d := receiver[smallShopspring](v)
	if err := e.Guard("reading a decimal", func() error {
		if exponent := d.Exponent(); exponent <= 0 && d.NumDigits() <= surelyFits {
			result = OfScaled(d.CoefficientInt64(), -int(exponent))
		}
		return nil
	}); err != nil || !result.IsNull() {
		return result, err
	}
	return ofShopspring(e, v)
}

func ofShopspring(e *Env, v Value) (Value, error) {
	var unscaled big.Int
	var scale int
	d := receiver[shopspring](v)
	if err := e.Guard("reading a decimal", func() error {
		unscaled.Set(d.Coefficient())
		scale = -int(d.Exponent())
		return nil
	}); err != nil {
		return Value{}, err
	}
	return e.writtenOut(&unscaled, scale)
}

func ofGovalues(e *Env, v Value) (Value, error) {
	var unscaled big.Int
	var scale int
	d := receiver[govalues](v)
	if err := e.Guard("reading a decimal", func() error {
		if scale = d.Scale(); unscaled.SetUint64(d.Coef()).Sign() > 0 && d.Sign() < 0 {
			unscaled.Neg(&unscaled)
		}
		return nil
	}); err != nil {
		return Value{}, err
	}
	return e.scaled(&unscaled, scale)
}

func ofAPD(e *Env, v Value) (Value, error) {
	const finite, infinite = 0, 1
	pointer, _ := v.Pointer()
	d, sign := pointer.Elem(), 1
	if d.FieldByName("Negative").Bool() {
		sign = -1
	}
	if form := d.FieldByName("Form").Int(); form == infinite {
		return OfDouble(math.Inf(sign)), nil
	} else if form != finite {
		return OfDouble(math.NaN()), nil
	}
	unscaled := big.NewInt(int64(sign))
	if err := e.Guard("reading a decimal", func() error {
		switch coefficient := d.FieldByName("Coeff").Addr().Interface().(type) {
		case *big.Int:
			unscaled.Mul(unscaled, coefficient)
		case apdInt:
			unscaled.Mul(unscaled, coefficient.MathBigInt())
		}
		return nil
	}); err != nil {
		return Value{}, err
	}
	return e.scaled(unscaled, -int(d.FieldByName("Exponent").Int()))
}

// numericShape is for a valid pgtype.Numeric.
func numericShape() *StandIn {
	return &StandIn{Type: decimalType, get: func(e *Env, v Value) (Value, error) {
		n := v.Reflect()
		if infinity := n.FieldByName("InfinityModifier").Int(); n.FieldByName("NaN").Bool() {
			return OfDouble(math.NaN()), nil
		} else if infinity != 0 {
			return OfDouble(math.Inf(int(infinity))), nil
		}
		unscaled := new(big.Int)
		if held, _ := reflect.TypeAssert[*big.Int](n.FieldByName("Int")); held != nil {
			unscaled.Set(held)
		}
		return e.writtenOut(unscaled, -int(n.FieldByName("Exp").Int()))
	}}
}

func rational(e *Env, v Value) (Value, error) {
	r := v.Reflect().Convert(ratType).Interface().(big.Rat)
	digits := max(bigdec.IntDigits(r.Num()), bigdec.IntDigits(r.Denom()))
	if err := e.Digits(digits); err != nil {
		return Value{}, err
	}
	const passes = 8
	if err := e.Compute(passes * digits); err != nil {
		return Value{}, err
	}
	return e.scaled(bigdec.OfRat(&r))
}

// binaryFloat takes the fewest digits that tell the number from its neighbours.
func binaryFloat(e *Env, v Value) (Value, error) {
	f := v.Reflect().Convert(floatType).Interface().(big.Float)
	if f.IsInf() {
		return OfDouble(math.Inf(f.Sign())), nil
	}
	exponent := f.MantExp(nil)
	digits := int(float64(max(exponent, -exponent, int(f.Prec()))) * (math.Ln2 / math.Ln10))
	if err := e.Digits(digits); err != nil {
		return Value{}, err
	}
	const passes = 16
	if err := e.Compute(passes * digits); err != nil {
		return Value{}, err
	}
	text, scale, _ := bigdec.Split(f.Text('f', -1))
	return OfDecimal(bigdec.FromDigits(text, scale)), nil
}
