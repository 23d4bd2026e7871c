// Package bench measures el beside expr, cel-go and hand-written Go. It is a
// module of its own, so that el's users never download the peers.
package bench
