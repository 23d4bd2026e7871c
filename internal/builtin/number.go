package builtin

var (
	booleanMethods    = table{}
	characterMethods  = table{}
	numberMethods     = table{}
	floatingMethods   = table{}
	bigIntegerMethods = table{}
	bigDecimalMethods = table{}
	timeMethods       = table{}
)
