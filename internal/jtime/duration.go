package jtime

import (
	"math/big"
	"regexp"
	"strings"
	"time"
)

var isoDuration = regexp.MustCompile(`^(?i)([-+]?)P(?:([-+]?\d+)D)?(?:T(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$`)

// ParseDuration reads a duration as Go writes it, such as 1h30m, or as Java
// does, such as PT1H30M or P2D. It fails on one too long for a time.Duration.
func ParseDuration(text string) (d time.Duration, ok bool) {
	const longest = 128
	if len(text) > longest {
		return 0, false
	}
	if d, err := time.ParseDuration(text); err == nil {
		return d, true
	}
	parts := isoDuration.FindStringSubmatch(text)
	if parts == nil || strings.ContainsAny(text[len(text)-1:], "PpTt") {
		return 0, false
	}
	// The seconds are read with their fraction, as nanoseconds, so that both take the sign.
	if parts[5] != "" {
		parts[5] += (parts[6] + "000000000")[:9]
	}
	total := new(big.Int)
	for i, u := range []Unit{Days, Hours, Minutes, Nanos} {
		if n, ok := new(big.Int).SetString(parts[2+i], 10); ok {
			total.Add(total, n.Mul(n, big.NewInt(sizes[u])))
		}
	}
	if parts[1] == "-" {
		total.Neg(total)
	}
	if !total.IsInt64() {
		return 0, false
	}
	return time.Duration(total.Int64()), true
}
