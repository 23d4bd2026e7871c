package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/oozie"
)

// oozieApp reads an application as a server would, with the files that lie beside it.
func (e *evaluation) oozieApp(path, text string) (*oozie.App, error) {
	folder := filepath.Dir(path)
	host := oozie.Host{Now: e.host.Clock(), Include: func(uri string) (string, error) { return e.included(folder, uri) }}
	app, err := host.Read(text)
	if err != nil {
		return nil, usageError{describe(path, err)}
	}
	defaults := filepath.Join(folder, defaultsFiles[app.Slots()])
	xml, err := e.readXML(defaults)
	if errors.Is(err, fs.ErrNotExist) {
		return app, nil
	}
	if err == nil {
		host.Defaults, err = oozie.Configuration(xml)
	}
	if err != nil {
		return nil, usageError{describe(defaults, err)}
	}
	return host.Read(text)
}

var defaultsFiles = map[oozie.Slots]string{
	oozie.Workflow: "config-default.xml", oozie.Coordinator: "coord-config-default.xml", oozie.Bundle: "bundle-config-default.xml",
}

// included finds the local copy of a file on the cluster: the longest end of its path that names a file in the folder.
func (e *evaluation) included(folder, uri string) (string, error) {
	for rest, more := uri, true; more; _, rest, more = strings.Cut(rest, "/") {
		path := filepath.Join(folder, rest)
		if info, err := os.Stat(path); filepath.IsLocal(rest) && err == nil && info.Mode().IsRegular() {
			return e.readXML(path)
		}
	}
	return "", fmt.Errorf("put a copy of %s in the coordinator's folder", uri)
}

func (e *evaluation) readXML(path string) (string, error) {
	data, err := textfile.Read(path)
	if err != nil {
		return "", err
	}
	return textfile.Decode(data, textfile.Hints{Declared: textfile.XMLEncoding(textfile.Head(data)), Fallback: e.encoding})
}
