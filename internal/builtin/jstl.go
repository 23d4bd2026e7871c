package builtin

// JSTL holds the functions of the prefix fn, by name.
var JSTL = functions("fn:", table{})
