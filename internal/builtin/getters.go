package builtin

// getters names the method behind each property that Java finds on these classes.
var getters = map[string]string{
	"empty": "isEmpty", "blank": "isBlank", "key": "getKey", "value": "getValue", "present": "isPresent",
	"naN": "isNaN", "infinite": "isInfinite", "time": "getTime", "epochSecond": "getEpochSecond", "nano": "getNano",
}
