// Package textfile reads files as people save them: it bounds their size,
// decodes them to UTF-8, and turns offsets into lines and columns.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// MaxSize is the size in bytes of the largest input.
const MaxSize = 16 << 20

// ErrTooLarge reports an input of more than [MaxSize] bytes.
var ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)

// Read returns the content of a file or a named pipe. With [ErrTooLarge] it
// also returns the beginning, from which a caller can tell the kind of file.
// Its errors do not repeat the path.
func Read(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Reason(err)
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, Reason(err)
	}
	if info.IsDir() {
		return nil, errors.New("this is a folder, not a file")
	}
	return read(f, min(info.Size(), MaxSize))
}

// ReadAll is [Read] for a stream.
func ReadAll(r io.Reader) ([]byte, error) { return read(r, 0) }

func read(r io.Reader, expected int64) ([]byte, error) {
	content := bytes.NewBuffer(make([]byte, 0, expected+bytes.MinRead+1))
	if _, err := content.ReadFrom(io.LimitReader(r, MaxSize+1)); err != nil {
		return nil, Reason(err)
	}
	if content.Len() > MaxSize {
		return content.Bytes(), ErrTooLarge
	}
	return content.Bytes(), nil
}

// Reason strips the operation and the path from an error of the file system.
func Reason(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}
