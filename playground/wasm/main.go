//go:build js && wasm

// Command wasm gives package engine to a web worker, as the global function elAnswer.
package main

import (
	"syscall/js"
	_ "time/tzdata" // Hosts name zones, and a browser has no files to read them from.

	"github.com/unified-el/el/playground/engine"
)

func main() {
	js.Global().Set("elAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return string(engine.Answer([]byte(args[0].String())))
	}))
	select {}
}
