package builtin

var stringMethods = table{}
