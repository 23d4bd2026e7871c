package jtime

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/cache"
)

// The cache has room for every region, so that the database is read once for each.
const mostZones, zoneBytes = 1024, 4096

var (
	offsetID = regexp.MustCompile(`^(UTC|GMT|UT|)([+-])(\d|\d\d(?::[0-5]\d){0,2}|\d\d(?:[0-5]\d){1,2})$`)
	// regionID admits no dot, so a name cannot lead out of the zone database, and begins each part
	// with a capital, which keeps out that folder's other files.
	regionID = regexp.MustCompile(`^[A-Z][\w+-]*(/[A-Z][\w+-]*)*$`)

	zones = cache.New[string, *time.Location](mostZones * zoneBytes)
)

// Zone returns the zone that Java's ZoneId.of does: a region such as Europe/Oslo,
// or an offset such as Z, +01:00 or UTC+1. Local is the zone of the process, as in Go.
func Zone(id string) (zone *time.Location, ok bool) {
	const longest = 64
	if len(id) > longest {
		return nil, false
	}
	if zone, ok := zones.Get(id); ok {
		return zone, true
	}
	id = strings.Clone(id)
	if zone, ok = load(id); ok {
		zones.Put(id, zone, zoneBytes)
	}
	return zone, ok
}

func load(id string) (zone *time.Location, ok bool) {
	if parts := offsetID.FindStringSubmatch(id); parts != nil {
		return fixed(parts[1], parts[2], parts[3])
	}
	switch {
	case id == "Z":
		return time.FixedZone("", 0), true
	case id == "GMT" || id == "UT":
		return time.FixedZone(id, 0), true
	case !regionID.MatchString(id):
		return nil, false
	}
	zone, err := time.LoadLocation(id)
	return zone, err == nil
}

func fixed(prefix, sign, digits string) (zone *time.Location, ok bool) {
	const widest = 18 * 60 * 60
	if digits = strings.ReplaceAll(digits, ":", ""); len(digits) == 1 {
		digits = "0" + digits
	}
	hhmmss, _ := strconv.Atoi(sign + (digits + "0000")[:6])
	offset := hhmmss/10000*3600 + hhmmss/100%100*60 + hhmmss%100
	name := prefix
	if prefix != "" && offset != 0 {
		name = string(AppendOffset([]byte(prefix), time.Time{}.In(time.FixedZone("", offset))))
	}
	return time.FixedZone(name, offset), within(int64(offset), widest)
}

// ZoneID returns the name of a time's zone, or its offset if the zone has no name.
func ZoneID(t time.Time) string {
	if name := t.Location().String(); name != "" {
		return name
	}
	return string(AppendOffset(nil, t))
}
