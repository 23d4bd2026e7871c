package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/oozie"
)

// oozieApp reads an application as a server would, with the files that lie beside it.
func (e *evaluation) oozieApp(c console, path, text string) (*oozie.App, error) {
	folder := filepath.Dir(path)
	host := oozie.Host{Now: e.host.Clock(), Include: func(uri string) (string, error) { return e.included(folder, uri) }}
	app, err := host.Read(text)
	if err != nil {
		return nil, usageError{describe(path, err)}
	}
	if app.Slots() == oozie.Coordinator && e.host.Now.IsZero() {
		fmt.Fprintf(c.err, "%s: note: the nominal time is the present: give another with --now\n", path)
	}
	defaults := filepath.Join(folder, defaultsFiles[app.Slots()])
	configuration, err := e.readXML(defaults)
	if errors.Is(err, fs.ErrNotExist) {
		return app, nil
	}
	if err == nil {
		host.Defaults, err = oozie.Configuration(configuration)
	}
	if err != nil {
		return nil, usageError{describe(defaults, err)}
	}
	return host.Read(text)
}

var defaultsFiles = map[oozie.Slots]string{
	oozie.Workflow: "config-default.xml", oozie.Coordinator: "coord-config-default.xml", oozie.Bundle: "bundle-config-default.xml",
}

// included finds the local copy of a file on the cluster: the longest end of its path that names a file under one of
// the project's folders. The name alone says too little, unless the file is in the coordinator's own folder.
func (e *evaluation) included(folder, uri string) (string, error) {
	folders := projectFolders(folder)
	for rest, more := uri, true; more; _, rest, more = strings.Cut(rest, "/") {
		if !strings.Contains(rest, "/") {
			folders = folders[:1]
		}
		for _, folder := range folders {
			path := filepath.Join(folder, rest)
			if info, err := os.Stat(path); filepath.IsLocal(rest) && err == nil && info.Mode().IsRegular() {
				return e.readXML(path)
			}
		}
	}
	return "", fmt.Errorf("put a copy of %s in the coordinator's folder", uri)
}

// projectFolders returns a folder and those above it, up to the root of its repository, or without one the current folder.
func projectFolders(folder string) []string {
	current, _ := os.Getwd()
	folders, inProject := []string{folder}, 1
	for at, err := filepath.Abs(folder); err == nil; at = filepath.Dir(at) {
		if _, err := os.Lstat(filepath.Join(at, ".git")); err == nil {
			return folders
		}
		if at == current {
			inProject = len(folders)
		}
		if at == filepath.Dir(at) {
			break
		}
		folders = append(folders, filepath.Dir(at))
	}
	return folders[:inProject]
}

// oozieTime is the layout of Oozie's dates, which have no seconds.
const oozieTime = "2006-01-02T15:04Z07:00"

// lifetime returns the start and the end of a coordinator that has been filled in.
func lifetime(rendered string) (start, end time.Time, ok bool) {
	var root struct {
		Start string `xml:"start,attr"`
		End   string `xml:"end,attr"`
	}
	if xml.Unmarshal([]byte(textfile.DeclareUTF8(rendered)), &root) != nil {
		return start, end, false
	}
	start, badStart := time.Parse(oozieTime, root.Start)
	end, badEnd := time.Parse(oozieTime, root.End)
	return start, end, badStart == nil && badEnd == nil
}

func (e *evaluation) readXML(path string) (string, error) {
	data, err := textfile.Read(path)
	if err != nil {
		return "", err
	}
	return textfile.Decode(data, textfile.Hints{Declared: textfile.XMLEncoding(textfile.Head(data)), Fallback: e.encoding})
}
