package el_test

import (
	"fmt"
	"log/slog"
	"net/netip"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/resolvers"
)

type Tier int

func (t Tier) String() string {
	if names := []string{"BRONZE", "SILVER", "GOLD"}; t >= 0 && int(t) < len(names) {
		return names[t]
	}
	return fmt.Sprintf("Tier(%d)", int(t))
}

// Cents prints every number, and so is no set of names.
type Cents int64

func (c Cents) String() string { return fmt.Sprintf("$%d.%02d", c/100, c%100) }

// Region is a named string that says which texts it takes.
type Region string

func (r *Region) UnmarshalText(text []byte) error {
	if *r = Region(text); *r != "EU" && *r != "US" {
		return fmt.Errorf("no region %q", text)
	}
	return nil
}

type Line struct {
	Name     string
	Price    *decimal.Big
	Quantity int
	Gift     bool
	Tags     []string
	Tier     Tier
}

// Sale has a field of each kind that the rules tell apart.
type Sale struct {
	Age, Count    int
	Small         int8
	Stock         uint64
	Weight        float64
	Ratio         float32
	Name, Country string
	Vip, Paid     bool
	OptIn         *bool
	Limit         *int
	Price, Cost   *decimal.Big
	Fee           Cents
	Tier          Tier
	Status        Status
	Level         slog.Level
	Region        Region
	Placed        time.Time
	Shipped       *time.Time
	Timeout       time.Duration
	Host          netip.Addr
	Customer      *Customer
	Tags          []string
	IDs           []int
	Rates         []float64
	Tiers         []Tier
	Lines         []Line
	Counts        map[string]int
	Labels        map[string]string
	ByID          map[int]string
	ByTier        map[Tier]int
	Roles         map[string]struct{}
	Extra         map[string]any
	Anything      any
	Secret        string `el:"-"`
}

func (s *Sale) Since(t time.Time) bool           { return s.Placed.After(t) }
func (s *Sale) AtLeast(t Tier) bool              { return s.Tier >= t }
func (s *Sale) Within(d time.Duration) bool      { return s.Timeout < d }
func (s *Sale) Flagged(strictly bool) bool       { return strictly }
func (s *Sale) AnyLine(test func(Line) bool) any { return len(s.Lines) > 0 && test(s.Lines[0]) }

func newSale() *Sale {
	price := decimal.New(1990, 2)
	return &Sale{
		Age: 30, Count: 2, Name: "Ada", Country: "DE", Price: price, Cost: price, Tier: 2, Customer: &Customer{}, Tags: []string{"gift"},
		Lines: []Line{{Name: "tea", Price: price, Quantity: 2}}, IDs: []int{1}, Counts: map[string]int{"a": 1},
	}
}

// vetTable returns the lines of a file of testdata, without comments, cut at each arrow.
func vetTable(t testing.TB, name string) (rows [][]string) {
	data, err := os.ReadFile("testdata/vet/" + name)
	require.NoError(t, err)
	for line := range strings.Lines(string(data)) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "# ") {
			row := strings.Split(line, "→")
			for i := range row {
				row[i] = strings.TrimSpace(row[i])
			}
			if !strings.Contains(row[0], "${") {
				row[0] = "${" + row[0] + "}"
			}
			rows = append(rows, row)
		}
	}
	return rows
}

func TestVetFindsSlips(t *testing.T) {
	for _, row := range vetTable(t, "slips.txt") {
		source, part, hint := row[0], row[1], row[2]
		findings := el.Vet(source, (*Sale)(nil))
		if !assert.Len(t, findings, 1, source) {
			continue
		}
		finding := findings[0]
		if part == "*" {
			part = strings.TrimSuffix(strings.TrimPrefix(source, "${"), "}")
		}
		assert.Equal(t, part, source[finding.Start:finding.End], source)
		assert.Contains(t, finding.Hint, hint, source)
		if certain := el.Check(source, (*Sale)(nil)); certain != nil {
			assert.Equal(t, [3]any{certain[0].Kind, certain[0].Start, certain[0].Message}, [3]any{finding.Kind, finding.Start, finding.Message}, source)
		}
		_, err := el.CompileCondition(source, (*Sale)(nil))
		assert.Error(t, err, source)
		if replacement, ok := diag.Mended(finding); ok {
			mended := source[:finding.Start] + replacement + source[finding.End:]
			assert.Empty(t, el.Vet(mended, (*Sale)(nil)), "%s, mended to %s", source, mended)
			_, err := el.Eval(mended, newSale())
			assert.NoError(t, err, "%s, mended to %s", source, mended)
		}
	}
}

func TestVetIsQuietOnSoundExpressions(t *testing.T) {
	for _, row := range vetTable(t, "sound.txt") {
		assert.Empty(t, el.Vet(row[0], (*Sale)(nil)), row[0])
		assert.Empty(t, el.Vet(row[0], nil, el.WithUnknownAsNull()), row[0])
		_, err := el.Eval(row[0], newSale())
		assert.NoError(t, err, row[0])
	}
}

func TestVetChecksTheArgumentsOfGoMethods(t *testing.T) {
	vars := map[string]any{"sale": (*Sale)(nil)}
	for call, hint := range map[string]string{
		"since('tomorrow')": "a time", "atLeast('GOLDEN')": "'GOLD'", "within(30)": "'30s'", "within('5 min')": "'5m'", "flagged('yes')": "true or false",
		"anyLine(l -> l.quantity)": "l.quantity != 0", "anyLine(l -> l.gft)": `"gift"`,
	} {
		if findings := el.Vet("${sale."+call+"}", vars); assert.Len(t, findings, 1, call) {
			assert.Contains(t, findings[0].Hint, hint)
		}
	}
	assert.Empty(t, el.Vet("${sale.since('2024-01-01T00:00:00Z') && sale.atLeast('GOLD') && sale.within('5m') && sale.anyLine(l -> l.gift)}", vars))
}

func TestAnExampleShowsWhatAVariableIsFor(t *testing.T) {
	assert.Empty(t, el.Vet("${box.size > 0}", map[string]any{"box": map[string]int{"size": 3}}))
	assert.Len(t, el.Vet("${box.size > 0}", map[string]any{"box": map[string]int{"a": 3}}), 1)
	assert.Empty(t, el.Vet("${code > 5}", map[string]any{"code": "12"}))
	assert.Len(t, el.Vet("${code > 5}", map[string]any{"code": "Ada"}), 1)
	assert.Len(t, el.Vet("${code + 5}", map[string]any{"code": "Ada"}), 1)
	assert.Len(t, el.Vet("${code < 0}", map[string]any{"code": uint8(1)}), 1)
	assert.Empty(t, el.Vet("${!done}", map[string]any{"done": "false"}))
	assert.Len(t, el.Vet("${!done}", map[string]any{"done": "Ada"}), 1)
}

func TestVetWithoutTypes(t *testing.T) {
	for _, source := range []string{
		"${a} && ${b}", "${a} > 5", "${a = 30}", "${1 < x < 5}", "${x == 'a' || 'b'}", "${a + ' ' + b}", "${x != 1 || x != 2}", "${a.matches('[')}",
		"${xs.stream().filter(x -> x.a + 1).toList()}", "${!x == 'a'}", "${x == True}", "${a ?? 0 > 5 ? 1 : 2}",
	} {
		assert.Len(t, el.Vet(source, nil, el.WithUnknownAsNull()), 1, source)
	}
}

func TestVetTakesTheExpectedType(t *testing.T) {
	asBoolean := el.WithExpectedType(reflect.TypeFor[bool]())
	for source, hint := range map[string]string{
		"${age}": "age != 0", "${name}": "not empty name", " ${vip}\n": "write ${vip}", "age > 3": "write ${age > 3}", "${vip}${paid}": "inside one",
		"${vip} and ${name}": "write ${vip and name}",
	} {
		if findings := el.Vet(source, (*Sale)(nil), asBoolean); assert.Len(t, findings, 1, source) {
			assert.ErrorIs(t, findings[0], el.ErrSuspect)
			assert.Contains(t, findings[0].Hint, hint, source)
		}
	}
	for _, source := range []string{"true", "${vip}", "${anything}", "${vip ? 'true' : null}"} {
		assert.Empty(t, el.Vet(source, (*Sale)(nil), asBoolean), source)
	}
}

func TestVetRecognizesABareCondition(t *testing.T) {
	for source, part := range map[string]string{" age = 30": "age = 30", "tier == 'GOLDEN'": "'GOLDEN'", "agee >= 3": "agee", "age === 3": "===", "customer.nme > 1": "nme", "customer.name in [1]": "in"} {
		if findings := el.Vet(source, (*Sale)(nil)); assert.Len(t, findings, 1, source) {
			assert.Equal(t, part, source[findings[0].Start:findings[0].End])
		}
	}
	for _, source := range []string{"", "age > 30", "fn:length(tags) > 1", "name", "name is required.", "name. Please", "name.txt", "name/country", "${name} && ${country}", "salt and pepper", "Home > Shop", `\${age = 1}`} {
		assert.Empty(t, el.Vet(source, (*Sale)(nil)), source)
	}
}

// truthy converts as JavaScript does.
type truthy struct{ resolvers.Base }

func (truthy) Handles(t reflect.Type) bool { return t == reflect.TypeFor[bool]() }

func (truthy) ConvertToType(_ resolvers.Context, v any, t reflect.Type) (any, bool, error) {
	return v != nil && !reflect.ValueOf(v).IsZero(), t == reflect.TypeFor[bool](), nil
}

func TestCheckAndVetBesideResolvers(t *testing.T) {
	names := resolvers.Names(func(_ resolvers.Context, name string) (any, bool, error) { return 1, name == "today", nil })
	customers := resolvers.For(func(_ resolvers.Context, _ *Customer, _ any) (any, bool, error) { return true, true, nil })
	for _, c := range []struct {
		resolver     resolvers.Resolver
		sound, wrong string
	}{
		{names, "${today + 1}", "${customer.nme}"},
		{customers, "${customer.known && customer.age}", "${today}"},
		{customers, "${customer.known}", "${lines[0].nme}"},
		{truthy{}, "${age && name && !customer}", "${customer.nme}"},
	} {
		option := el.WithResolver(c.resolver)
		_, err := el.Eval(c.sound, newSale(), option)
		require.NoError(t, err)
		for _, find := range []func(string, any, ...el.Option) []*el.Error{el.Check, el.Vet} {
			assert.Empty(t, find(c.sound, (*Sale)(nil), option), c.sound)
			assert.Len(t, find(c.wrong, (*Sale)(nil), option), 1, c.wrong)
		}
	}
	opaque := el.WithResolver(resolvers.Base{})
	assert.Empty(t, el.Vet("${today.a && customer.b}", (*Sale)(nil), opaque))
	assert.Len(t, el.Vet("${today = 1} ${tier == 'GOLDEN'}", (*Sale)(nil), opaque), 2)
}

func TestVetKnowsWhatAHostAdds(t *testing.T) {
	vars, host := map[string]any{"amount": 0, "name": "", "due": time.Time{}}, camunda.Option(camunda.Config{})
	assert.Empty(t, el.Vet("${amount > 1 && execution.id != authenticatedUserId}", vars, host))
	assert.Empty(t, el.Vet("${due.hours > 1 && due.getDate() > 1 && name.xPath('a').string() == '' && dateTime().plusDays(1).toDate() > due}", vars, host))
	for source, hint := range map[string]string{
		"${amont > 1}": `"amount"`, "${executon.id}": `"execution"`, "${name.lenght()}": `"length"`, "${due.yaer}": `"year"`, "${dateTime().plusDay(1)}": "",
	} {
		if findings := el.Vet(source, vars, host); assert.Len(t, findings, 1, source) {
			assert.Contains(t, findings[0].Hint, hint)
		}
	}
	beans := el.WithResolver(resolvers.Names(func(resolvers.Context, string) (any, bool, error) { return 1, true, nil }))
	assert.Empty(t, el.Vet("${bean > 1}", vars, host, beans))
	assert.Empty(t, el.Vet("${bean > 1}", nil, host))
}

func TestVetStopsAtAHundredFindings(t *testing.T) {
	assert.Len(t, el.Vet("${"+strings.Repeat("name && ", 5000)+"vip}", (*Sale)(nil)), 100)
}

func TestVetFindsEachSlipInTheManual(t *testing.T) {
	_, table, _ := strings.Cut(readFiles(t, "docs/checking.md")["docs/checking.md"], "| Kind of slip |")
	table, _, _ = strings.Cut(table, "\n\n")
	rows := strings.Split(table, "\n")[2:]
	require.NotEmpty(t, rows)
	for _, row := range rows {
		for _, example := range regexp.MustCompile("`(.*?)`").FindAllStringSubmatch(strings.Split(row, " | ")[1], -1) {
			source := strings.ReplaceAll(example[1], `\|`, "|")
			if !strings.HasPrefix(source, "${") {
				source = "${" + source + "}"
			}
			assert.Len(t, el.Vet(source, (*Sale)(nil)), 1, source)
		}
	}
}
