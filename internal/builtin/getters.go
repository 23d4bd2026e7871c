package builtin

// getters names the method behind each property that Java finds on these classes.
// A time's month is left out, since Go's own has that name and another type.
var getters = map[string]string{
	"empty": "isEmpty", "blank": "isBlank", "key": "getKey", "value": "getValue", "present": "isPresent",
	"naN": "isNaN", "infinite": "isInfinite",

	"time": "getTime", "epochSecond": "getEpochSecond", "zone": "getZone", "offset": "getOffset",
	"year": "getYear", "monthValue": "getMonthValue", "dayOfMonth": "getDayOfMonth", "dayOfYear": "getDayOfYear", "dayOfWeek": "getDayOfWeek",
	"hour": "getHour", "minute": "getMinute", "second": "getSecond", "nano": "getNano",
}
