package joda

import (
	"maps"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Classes returns the resolvers of Joda's methods.
func Classes() []resolvers.Resolver { return classes }

var classes = []resolvers.Resolver{
	bpm.NewClass[DateTime]("a DateTime", methodsOf(datePart|timePart|zonePart, dateTimeMethods)),
	bpm.NewClass[LocalDateTime]("a LocalDateTime", methodsOf(datePart|timePart, bpm.Methods{
		"toDate":     func(m LocalDateTime) time.Time { return inZone(m.t, m.engine.zone) },
		"toDateTime": func(m LocalDateTime) (any, error) { return m.fromWall(m.t, m.engine.zone) },
	})),
	bpm.NewClass[LocalDate]("a LocalDate", methodsOf(datePart, bpm.Methods{
		"toDate":                 func(m LocalDate) time.Time { return StartOfDay(m.t, m.engine.zone) },
		"toDateTimeAtStartOfDay": func(m LocalDate) any { return m.as(datePart|timePart|zonePart, StartOfDay(m.t, m.engine.zone)) },
	})),
	bpm.NewClass[LocalTime]("a LocalTime", methodsOf(timePart, nil)),
	bpm.NewClass[property]("a field of a date", propertyMethods),
}

// temporal is any of the four types.
type temporal interface{ base() moment }

// methodsOf returns the methods that follow from a type's parts, with those of its own.
func methodsOf(has parts, own bpm.Methods) bpm.Methods {
	methods := bpm.Methods{
		"toString": bpm.Overloads{
			func(m temporal) string { return m.base().String() },
			func(r bpm.Run, m temporal, pattern string) (string, error) {
				// A letter stands for a name or a number, which is at most so long.
				if err := r.Build(len(pattern)/8, 10*len(pattern)); err != nil {
					return "", err
				}
				return m.base().format(pattern)
			},
		},
		"compareTo": func(r bpm.Run, m temporal, other value.Value) (int, error) { return m.base().compare(r, other) },
	}
	for name, order := range map[string]int{"isBefore": -1, "isEqual": 0, "isAfter": 1} {
		methods[name] = func(r bpm.Run, m temporal, other value.Value) (bool, error) {
			found, err := m.base().compare(r, other)
			return found == order, err
		}
		if has&zonePart != 0 {
			methods[name+"Now"] = func(r bpm.Run, m temporal) (bool, error) {
				found, err := m.base().compare(r, value.Value{})
				return found == order, err
			}
		}
	}
	for name, u := range units {
		if has&u.part() != 0 {
			methods["plus"+name] = func(m temporal, n int32) (any, error) { return m.base().at(u.add(m.base().t, int(n))) }
			methods["minus"+name] = func(m temporal, n int32) (any, error) { return m.base().at(u.add(m.base().t, -int(n))) }
		}
	}
	for _, f := range fields {
		if name := strings.ToUpper(f.name[:1]) + f.name[1:]; has&f.unit.part() != 0 {
			methods[f.name] = func(m temporal) property { return property{m.base(), f} }
			methods["get"+name] = func(m temporal) int { return f.get(m.base().t) }
			methods["with"+name] = func(m temporal, n int32) (any, error) { return property{m.base(), f}.set(n) }
		}
	}
	// Joda lacks these two.
	delete(methods, "withMinuteOfDay")
	delete(methods, "withSecondOfDay")
	if has&datePart != 0 {
		methods["getWeekyear"] = func(m temporal) int { return weekyear(m.base().t) }
	}
	if has&datePart != 0 && has&timePart != 0 {
		maps.Copy(methods, bpm.Methods{
			"withDate":    func(m temporal, y, month, d int32) (any, error) { return m.base().with(dateFields, y, month, d) },
			"withTime":    func(m temporal, h, min, s, ms int32) (any, error) { return m.base().with(timeFields, h, min, s, ms) },
			"toLocalDate": func(m temporal) any { return m.base().as(datePart, m.base().t) },
			"toLocalTime": func(m temporal) any { return m.base().as(timePart, m.base().t) },
		})
	}
	maps.Copy(methods, own)
	return methods
}

var dateTimeMethods = bpm.Methods{
	"getMillis":            func(m DateTime) int64 { return m.t.UnixMilli() },
	"withMillis":           func(m DateTime, n int64) (any, error) { return m.at(time.UnixMilli(n).In(m.t.Location())) },
	"plus":                 func(m DateTime, millis int64) (any, error) { return m.at(addMillis(m.t, millis)) },
	"minus":                func(m DateTime, millis int64) (any, error) { return m.at(addMillis(m.t, -millis)) },
	"withTimeAtStartOfDay": func(m DateTime) (any, error) { return m.at(StartOfDay(m.t, m.t.Location())) },
	"toDate":               func(m DateTime) time.Time { return m.t.In(m.engine.zone) },
	"toDateTime":           func(m DateTime) DateTime { return m },
	"toInstant":            func(m DateTime) (any, error) { return m.at(m.t.UTC()) },
	"toLocalDateTime":      func(m DateTime) any { return m.as(datePart|timePart, m.t) },
	// These two are static in Java, and an expression can reach them only through an instance.
	"now": func(r bpm.Run, m DateTime) (DateTime, error) { return Now(r, m.engine.clock) },
	"parse": func(m DateTime, text string) (any, error) {
		wall, zone, err := Parse(text)
		if err != nil {
			return nil, err
		}
		if zone == nil {
			zone = m.engine.zone
		}
		return m.fromWall(wall, zone)
	},
}

func (m moment) fromWall(wall time.Time, zone *time.Location) (any, error) {
	t := inZone(wall, zone)
	if !wallClock(t).Equal(wall) {
		return nil, diag.Failed("the clocks skip %s", m.as(datePart|timePart, wall))
	}
	return m.as(datePart|timePart|zonePart, t), nil
}

func (m moment) with(fields []*field, values ...int32) (any, error) {
	t, err := setAll(m.t, fields, values...)
	return m.as(m.parts, t), err
}

// compare takes a value of m's own type. A DateTime also takes milliseconds, and null for now.
func (m moment) compare(r bpm.Run, other value.Value) (int, error) {
	switch same, ok := other.Box().(temporal); {
	case ok && same.base().parts == m.parts:
		return m.t.Compare(same.base().t), nil
	case m.parts&zonePart == 0:
	case other.Kind().IsWhole():
		return m.t.Compare(time.UnixMilli(other.Long())), nil
	case other.IsNull():
		now, err := m.engine.clock.Read(r)
		return m.t.Compare(now), err
	}
	err := diag.New(diag.ErrCoercion, "%s cannot be compared with %s", m, value.Describe(other))
	if other.Kind() == value.Time {
		err = diag.Hint(err, "Joda takes no Date: pass its getTime(), or compare toDate()")
	}
	return 0, err
}

// property is a field of a value, as dayOfMonth() returns it.
type property struct {
	of    moment
	field *field
}

func (p property) set(n int32) (any, error) {
	t, err := p.field.set(p.of.t, n)
	return p.of.as(p.of.parts, t), err
}

func (p property) get() int      { return p.field.get(p.of.t) }
func (p property) greatest() int { return p.field.greatest(p.of.t) }

func (p property) text(short bool) string {
	switch {
	case p.field.text == nil:
		return strconv.Itoa(p.get())
	case short:
		return p.field.text(p.of.t)[:3]
	}
	return p.field.text(p.of.t)
}

// String returns what Joda prints.
func (p property) String() string { return "Property[" + p.field.name + "]" }

var propertyMethods = bpm.Methods{
	"get":              property.get,
	"setCopy":          property.set,
	"addToCopy":        func(p property, n int32) (any, error) { return p.of.at(p.field.unit.add(p.of.t, int(n))) },
	"getMinimumValue":  func(p property) int { return p.field.least },
	"getMaximumValue":  property.greatest,
	"withMinimumValue": func(p property) (any, error) { return p.of.with([]*field{p.field}, int32(p.field.least)) },
	"withMaximumValue": func(p property) (any, error) { return p.of.with([]*field{p.field}, int32(p.greatest())) },
	"getAsText":        func(p property) string { return p.text(false) },
	"getAsShortText":   func(p property) string { return p.text(true) },
}
