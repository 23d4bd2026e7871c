package extract

import (
	"path/filepath"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// Format is a kind of file that holds expressions. The empty Format is unknown.
type Format string

// The formats.
const (
	BPMN       Format = "bpmn"
	CMMN       Format = "cmmn"
	DMN        Format = "dmn"
	Facelets   Format = "facelets"
	Oozie      Format = "oozie"
	JSP        Format = "jsp"
	JSPX       Format = "jspx"
	Properties Format = "properties"
	Messages   Format = "messages" // the .properties files of Bean Validation
)

// Formats returns every format.
func Formats() []Format {
	return []Format{BPMN, CMMN, DMN, Facelets, Oozie, JSP, JSPX, Properties, Messages}
}

// extensions gives the empty Format where only the content can tell.
var extensions = map[string]Format{
	".bpmn": BPMN, ".bpmn2": BPMN, ".cmmn": CMMN, ".dmn": DMN, ".xhtml": Facelets,
	".jsp": JSP, ".jspf": JSP, ".tag": JSP, ".tagf": JSP, ".jspx": JSPX, ".tagx": JSPX,
	".properties": Properties, ".xml": "", ".jsf": "",
}

// modelSuffixes are the names under which the process engines deploy an XML file.
var modelSuffixes = map[string]Format{
	".bpmn20.xml": BPMN, ".bpmn.xml": BPMN,
	".cmmn.xml": CMMN, ".cmmn10.xml": CMMN, ".cmmn11.xml": CMMN,
	".dmn.xml": DMN, ".dmn11.xml": DMN,
}

// Candidate reports whether a file of this name may be of a known format.
func Candidate(path string) bool {
	_, ok := extensions[strings.ToLower(filepath.Ext(path))]
	return ok
}

// Detect tells a file's format from its name and the beginning of its content.
func Detect(path string, data []byte) Format {
	name := strings.ToLower(filepath.Base(path))
	for suffix, format := range modelSuffixes {
		if strings.HasSuffix(name, suffix) {
			return format
		}
	}
	switch format := extensions[filepath.Ext(name)]; {
	case format == Properties && strings.Contains(name, "validationmessages"):
		return Messages
	case format == JSP && strings.Contains(textfile.Head(data), "<jsp:root") && formatOfRoot(data) == JSPX:
		return JSPX
	case format != "":
		return format
	}
	return formatOfRoot(data)
}

func formatOfRoot(data []byte) Format {
	root := rootOf(textfile.Head(data))
	if root == nil {
		return ""
	}
	switch space, local := root.Name.Space, root.Name.Local; {
	case local == "definitions" && strings.Contains(space, "/BPMN/"):
		return BPMN
	case local == "definitions" && strings.Contains(space, "/CMMN/"):
		return CMMN
	case local == "definitions" && strings.Contains(space, "/DMN/"):
		return DMN
	case strings.HasPrefix(space, "uri:oozie:"), local == "workflow-app", local == "coordinator-app", local == "bundle-app":
		return Oozie
	case local == "root" && isJSP(root.Name):
		return JSPX
	case local == "facelet-taglib":
		return ""
	case local == "faces-config", root.mentions("java.sun.com/jsf/"), root.mentions("xmlns.jcp.org/jsf"), root.mentions("jakarta.faces."):
		return Facelets
	}
	return ""
}

// Decode returns the text of a file, with LF for each line end. The fallback
// is for a file that declares no encoding and is not UTF-8.
func (f Format) Decode(data []byte, fallback textfile.Charset) (string, error) {
	hints := textfile.Hints{Fallback: fallback}
	switch f {
	case Properties, Messages:
		hints.Latin1 = true
	case JSP:
		hints.Latin1, hints.Declared = true, jspEncoding(textfile.Head(data))
	default:
		hints.Declared = textfile.XMLEncoding(textfile.Head(data))
	}
	text, err := textfile.Decode(data, hints)
	return textfile.UnifyLineEnds(text), err
}

// Templates returns the templates of a decoded file in order. If the file
// breaks the rules of its format, it returns those it could read and an error.
func (f Format) Templates(file string) ([]Template, error) {
	switch f {
	case BPMN, CMMN:
		return readXML(file, new(process))
	case DMN:
		return readXML(file, new(decision))
	case Facelets:
		return readXML(file, facelets{})
	case Oozie:
		return readXML(file, oozie{})
	case JSP:
		return readJSP(file)
	case JSPX:
		return readJSPDocument(file)
	case Messages:
		return readProperties(file, dialect{dollarOnly: true, escaping: oddBackslash})
	}
	return readProperties(file, dialect{placeholders: true, escaping: oddBackslash})
}
