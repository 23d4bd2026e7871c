package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"
	"golang.org/x/term"

	"github.com/unified-el/el"
)

// isTerminal asks about the process's own streams, which are the ones that the line editor uses.
func isTerminal(c console) bool {
	return c.in == os.Stdin && term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd()))
}

// converse prompts until the person leaves. A line that fails does not change the exit code.
func (r *replCommand) converse(c console) error {
	editor := liner.NewLiner()
	defer editor.Close()
	editor.SetCtrlCAborts(true)
	editor.SetMultiLineMode(true)
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(r.complete)
	history := historyPath()
	if saved, err := os.ReadFile(history); err == nil {
		// What comes before a damaged line is still of use.
		_, _ = editor.ReadHistory(bytes.NewReader(saved))
	}
	// Ctrl-C never ends the process, which would leave the terminal as the editor set it.
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)

	fmt.Fprintln(c.out, "Type an expression, or :help. Ctrl-D leaves.")
	for {
		if err := c.out.Flush(); err != nil {
			return err
		}
		line, err := editor.Prompt("el> ")
		select {
		case <-interrupts: // It came after the last evaluation, or at a prompt without line editing, and is not meant for this line.
		default:
		}
		switch {
		case err == io.EOF:
			fmt.Fprintln(c.out)
			return nil
		case err == liner.ErrPromptAborted || err == nil && strings.TrimSpace(line) == "":
			continue
		case err != nil:
			return err
		}
		editor.AppendHistory(line)
		if err := saveHistory(editor, history); err != nil {
			fmt.Fprintf(c.err, "note: the history is not kept: %v\n", err)
			history = ""
		}
		if r.answerUntilInterrupted(c, line, interrupts) == errQuit {
			return nil
		}
	}
}

func (r *replCommand) answerUntilInterrupted(c console, line string, interrupts <-chan os.Signal) error {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	go func() {
		select {
		case <-interrupts:
			stop()
		case <-ctx.Done():
		}
	}()
	err := r.answer(ctx, c, line)
	c.out.Flush()
	switch fault, isFault := errors.AsType[*el.Error](err); {
	case err == nil || err == errQuit:
	case ctx.Err() != nil:
		fmt.Fprintln(c.err, "interrupted")
	case isFault:
		fmt.Fprintln(c.err, unplaced(fault))
	default:
		fmt.Fprintln(c.err, err)
	}
	return err
}

// complete is given the cursor's place in characters.
func (r *replCommand) complete(line string, cursor int) (head string, words []string, tail string) {
	offset := len(string([]rune(line)[:cursor]))
	// What follows :explain is an expression.
	var command string
	if rest, ok := strings.CutPrefix(line, ":explain "); ok && offset >= len(line)-len(rest) {
		command, line, offset = ":explain ", rest, offset-len(":explain ")
	}
	if strings.HasPrefix(line, ":") {
		for _, command := range replCommands {
			if strings.HasPrefix(command, line[:offset]) {
				words = append(words, command)
			}
		}
		return "", words, line[offset:]
	}
	for _, item := range el.Complete(line, offset, r.names, r.optionsFor(line)...) {
		head, tail = command+line[:item.Start], line[item.End:]
		words = append(words, item.Text)
	}
	return head, words, tail
}

// historyPath returns "" if no history is to be kept.
func historyPath() string {
	if path, set := os.LookupEnv("EL_HISTORY"); set {
		return path
	}
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "el", "history")
}

// saveHistory replaces the file in one step, so that a failure leaves the old one. Only its owner can read it.
func saveHistory(editor *liner.State, path string) error {
	if info, err := os.Stat(path); path == "" || err == nil && !info.Mode().IsRegular() {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path))
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = editor.WriteHistory(file)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
