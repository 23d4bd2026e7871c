package value

import (
	"database/sql/driver"
	"reflect"
	"slices"
)

// nullableShape is for database/sql's Null types and their kin.
func nullableShape(t reflect.Type) *StandIn {
	valid, ok := fieldOf(t, "Valid", reflect.Bool)
	if !ok || !offers[driver.Valuer](t) && !isPostgresArray(t) && !isPostgresRange(t) {
		return nil
	}
	s, isValid := heldShape(t, slices.DeleteFunc(slices.Collect(t.Fields()), func(f reflect.StructField) bool { return f.Name == valid.Name })), reader(t, valid)
	get, build := s.get, s.Build
	s.Nullable, s.Build, s.get = true, nil, func(e *Env, v Value) (Value, error) {
		if !isValid().Read(v).Bool() {
			return Value{}, nil
		}
		return get(e, v)
	}
	if read := s.read; read != nil {
		s.read = func(v Value) Value {
			if !isValid().Read(v).Bool() {
				return Value{}
			}
			return read(v)
		}
	}
	// A type's own Scan may have rules to apply. It cannot take what no driver would give it.
	if build != nil && (!offers[interface{ Scan(any) error }](t) || s.Type == durationType || KindOf(s.Type) > Time && s.Type.Kind() != reflect.Struct) {
		s.Build = func(zero, from reflect.Value) bool {
			zero.Field(valid.Index[0]).SetBool(true)
			return build(zero, from)
		}
	}
	return s
}

// heldShape returns the stand-in of a valid value, given its other fields. The
// method Value comes last, since it turns a decimal into a string.
func heldShape(t reflect.Type, fields []reflect.StructField) *StandIn {
	switch {
	case slices.ContainsFunc(fields, isTaggedHidden), isPostgresRange(t):
		return reading(func(v Value) Value { return v })
	case isPostgresArray(t):
		elements, _ := t.FieldByName("Elements")
		read := reader(t, elements)
		return reading(func(v Value) Value {
			if v.Reflect().FieldByName("Dims").Len() > 1 {
				return v
			}
			return read().Read(v)
		})
	case has(t, "Int", reflect.Pointer) && has(t, "Exp", reflect.Int32) && has(t, "NaN", reflect.Bool) && has(t, "InfinityModifier", reflect.Int8):
		return numericShape()
	case has(t, "Microseconds", reflect.Int64) && (len(fields) == 1 || len(fields) == 3 && has(t, "Days", reflect.Int32) && has(t, "Months", reflect.Int32)):
		return &StandIn{Type: durationType, get: interval, Build: func(zero, from reflect.Value) bool {
			zero.FieldByName("Microseconds").SetInt(from.Int() / 1000)
			return from.Int()%1000 == 0
		}}
	case len(fields) == 1 && fields[0].IsExported() && !isBare(fields[0].Type):
		return holding(t, fields[0])
	}
	s := &StandIn{get: func(e *Env, v Value) (result Value, err error) {
		pointer, _ := v.Pointer()
		err = e.Guard("the method Value of "+TypeName(t), func() error {
			x, err := pointer.Interface().(driver.Valuer).Value()
			result = Of(x)
			return err
		})
		return result, err
	}}
	if f, ok := fieldOf(t, "Time", reflect.Struct); ok && f.Type == timeType && has(t, "InfinityModifier", reflect.Int8) {
		s.Type = timeType
	}
	return s
}

// The arrays and the ranges of pgtype can be null too, but are no Valuers.
func isPostgresArray(t reflect.Type) bool {
	return t.NumField() == 3 && has(t, "Elements", reflect.Slice) && has(t, "Dims", reflect.Slice)
}

func isPostgresRange(t reflect.Type) bool {
	return t.NumField() == 5 && has(t, "LowerType", reflect.Uint8) && has(t, "UpperType", reflect.Uint8)
}

// isBare reports whether a type is a mere array, as the bytes of a UUID are.
func isBare(t reflect.Type) bool { return t.Kind() == reflect.Array && t.Name() == "" }

// interval reads PostgreSQL's interval, and its time of day.
func interval(_ *Env, v Value) (Value, error) {
	rv := v.Reflect()
	var days int64
	if months := rv.FieldByName("Months"); months.IsValid() {
		if days = rv.FieldByName("Days").Int(); months.Int() != 0 {
			// Months differ in length, so this is no duration.
			return v, nil
		}
	}
	const perSecond, secondsPerDay = 1_000_000, 24 * 60 * 60
	micros := rv.FieldByName("Microseconds").Int()
	return durationOf(days*secondsPerDay+micros/perSecond, micros%perSecond*1000)
}
