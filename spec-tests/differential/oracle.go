package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"

	"github.com/unified-el/el/internal/cases"
)

// An oracle is a running ask-tomcat. After its first error it answers nothing.
type oracle struct {
	process *exec.Cmd
	input   io.WriteCloser
	answers *json.Decoder
	err     error
}

func startOracle(path string) (*oracle, error) {
	process := exec.Command(path)
	process.Stderr = os.Stderr
	input, inputErr := process.StdinPipe()
	output, outputErr := process.StdoutPipe()
	if err := errors.Join(inputErr, outputErr); err != nil {
		return nil, err
	}
	return &oracle{process: process, input: input, answers: json.NewDecoder(output)}, process.Start()
}

func (o *oracle) ask(c cases.Case) (a answer) {
	if o.err != nil {
		return a
	}
	err := json.NewEncoder(o.input).Encode(c)
	if err == nil {
		err = o.answers.Decode(&a)
	}
	if err != nil {
		o.err = fmt.Errorf("asking Tomcat about %q: %w", c.Source, err)
	}
	return a
}

func (o *oracle) close() error {
	return errors.Join(o.err, o.input.Close(), o.process.Wait())
}
