package check

import (
	"cmp"
	"fmt"
	"log/slog"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el/internal/value"
)

type (
	indexed   uint8
	sparse    int32
	defaulted int
	worded    int8
	amount    int64
	stars     int
)

func (n indexed) String() string { return [...]string{"S", "M", "2XL"}[n] }

func (n sparse) String() string {
	return cmp.Or(map[sparse]string{-1: "UNSET", 404: "E404", 10_000: "LARGE", 1 << 20: "FLAG"}[n], strconv.Itoa(int(n)))
}

func (n defaulted) String() string {
	return cmp.Or(map[defaulted]string{1: "ON", 2: "OFF"}[n], "UNKNOWN")
}

func (n worded) String() string {
	return cmp.Or(map[worded]string{0: "TIER-1", 1: "TIER-2"}[n], fmt.Sprint("unknown tier ", int(n)))
}

func (n amount) String() string { return fmt.Sprintf("%.2f EUR", float64(n)/100) }

func (n stars) String() string { return strings.Repeat("*", int(n)) }

func TestConstants(t *testing.T) {
	for sample, want := range map[any]string{
		indexed(0): "S M 2XL", sparse(0): "UNSET E404 LARGE FLAG", defaulted(0): "UNKNOWN ON OFF", worded(0): "TIER-1 TIER-2", amount(0): "", stars(0): "",
		slog.Level(0): "DEBUG INFO WARN ERROR", time.Weekday(0): "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
	} {
		assert.Equal(t, want, strings.Join(Constants(value.NewEnv().Rules, reflect.TypeOf(sample), Far), " "), "%T", sample)
	}
}
