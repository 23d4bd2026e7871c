// Command serve serves the built playground on this machine.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
)

func main() {
	const site = "dist"
	port := flag.Int("port", 8080, "the port to listen on; 0 takes a free one")
	flag.Parse()
	log.SetFlags(0)
	if _, err := os.Stat(filepath.Join(site, "index.html")); err != nil {
		log.Fatal("the playground is not built: run make playground first")
	}
	listener, err := net.Listen("tcp", net.JoinHostPort("localhost", strconv.Itoa(*port)))
	if err != nil {
		log.Fatalf("%v\nchoose another port, as in: make playground-serve PORT=8081", err)
	}
	fmt.Printf("The playground is at http://localhost:%d. Ctrl-C stops it.\n", listener.Addr().(*net.TCPAddr).Port)
	log.Fatal(http.Serve(listener, http.FileServer(http.Dir(site))))
}
