package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strconv"

	"go.lsp.dev/jsonrpc2"
)

// The most bytes in the body of a message, in its header, and in the header's Content-Length field.
const (
	maxBody   = 128 << 20
	maxHeader = 4 << 10
	maxField  = 64
)

// received is a message, or the reason why a part of the input is none.
type received struct {
	message jsonrpc2.Message
	fault   error
	// id is that of a faulty request, if it can be told.
	id jsonrpc2.ID
}

// receive returns what a stream holds, until it ends or fails. The library's own
// reader is not used, because it cannot find the next message after a wrong header.
func receive(in io.Reader) iter.Seq[received] {
	return func(yield func(received) bool) {
		var f framer
		scanner := bufio.NewScanner(in)
		scanner.Buffer(make([]byte, 64<<10), maxBody+2*maxHeader)
		scanner.Split(f.split)
		for scanner.Scan() {
			next := received{fault: f.fault}
			if next.fault == nil {
				next = unpack(bytes.Clone(scanner.Bytes()))
			}
			if !yield(next) {
				return
			}
		}
	}
}

// unpack returns what a body of JSON holds.
func unpack(body []byte) received {
	message, err := jsonrpc2.DecodeMessage(body)
	if err == nil {
		return received{message: message}
	}
	faulty := received{fault: jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the message is no request, notification or response of JSON-RPC 2.0")}
	// The editor may be waiting for an answer under its id.
	var fields struct{ ID, Method json.RawMessage }
	if json.Unmarshal(body, &fields) == nil && fields.Method != nil {
		sound, _ := jsonrpc2.DecodeMessage(fmt.Appendf(nil, `{"jsonrpc":"2.0","method":"m","id":%s}`, fields.ID))
		if call, ok := sound.(*jsonrpc2.Call); ok {
			faulty.id = call.ID()
		}
	}
	return faulty
}

// framer cuts a stream into bodies.
type framer struct {
	// fault says why the last token is no body.
	fault error
	// lost says that what precedes the next header is the rest of a message that was refused.
	lost bool
}

// split is a [bufio.SplitFunc]. After a fault it goes on at the next Content-Length field.
func (f *framer) split(data []byte, _ bool) (advance int, body []byte, err error) {
	start, end, value := lengthField(data)
	if start < 0 {
		start = max(len(data)-maxField, 0)
	}
	if !f.lost && bytes.IndexByte(data[:start], '{') >= 0 {
		return f.refuse(start, "a message has no Content-Length")
	}
	if end < 0 {
		return start, nil, nil
	}
	size, err := strconv.Atoi(value)
	if err != nil || size < 0 || size > maxBody {
		return f.refuse(end, "Content-Length is %q, and not a number from 0 to %d", value, maxBody)
	}
	rest, ok := afterHeader(data[end:])
	next, _, _ := lengthField(rest)
	switch {
	case !ok && (next >= 0 || len(rest) > maxHeader):
		return f.refuse(end, "no empty line follows the header")
	case ok && len(rest) >= size && json.Valid(rest[:size]):
		f.fault, f.lost = nil, false
		return len(data) - len(rest) + size, rest[:size], nil
	case ok && (len(rest) >= size || next >= 0):
		// The length may be what is wrong, so it is not trusted to skip the body.
		return f.refuse(end, "the header is not followed by %d bytes of JSON", size)
	}
	return start, nil, nil
}

func (f *framer) refuse(advance int, format string, args ...any) (int, []byte, error) {
	f.fault, f.lost = jsonrpc2.Errorf(jsonrpc2.ParseError, format, args...), true
	return advance, []byte{}, nil
}

// lengthPattern matches the end of a line. No line of JSON ends so, since a string cannot hold a line break.
var lengthPattern = regexp.MustCompile(`(?i)content-length:[ \t]*([^"]*?)\s*\n$`)

// lengthField finds the first Content-Length field, which need not begin its line. Without one the offsets are -1.
func lengthField(data []byte) (start, end int, value string) {
	for line := range bytes.Lines(data) {
		end += len(line)
		tail := line[max(len(line)-maxField, 0):]
		if m := lengthPattern.FindSubmatch(tail); m != nil {
			return end - len(m[0]), end, string(m[1])
		}
	}
	return -1, -1, ""
}

// afterHeader returns what follows the empty line that ends a header, or else all of data.
func afterHeader(data []byte) (rest []byte, ok bool) {
	end := 0
	for line := range bytes.Lines(data[:min(len(data), maxHeader)]) {
		if end += len(line); string(line) == "\r\n" || string(line) == "\n" {
			return data[end:], true
		}
		if lengthPattern.Match(line) {
			break
		}
	}
	return data, false
}

// send writes one message. The writer keeps its first error, and gives it at each flush.
func send(out *bufio.Writer, message jsonrpc2.Message) {
	body := jsonrpc2.AppendMessage(nil, message)
	fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	out.Flush()
}
