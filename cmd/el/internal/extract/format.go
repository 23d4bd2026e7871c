package extract

import (
	"encoding/xml"
	"path/filepath"
	"slices"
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

// ByName returns the format that a file's extension suggests, or "".
func ByName(path string) Format { return extensions[strings.ToLower(filepath.Ext(path))] }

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
	case format == JSPX && isFacelet(rootOf(textfile.Head(data))):
		return Facelets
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
	case local == "datasets" && strings.Contains(textfile.Head(data), "initial-instance"):
		return Oozie
	case local == "root" && isJSP(root.Name) && !isFacelet(root):
		return JSPX
	case local == "facelet-taglib":
		return ""
	case local == "faces-config", root.mentions("java.sun.com/jsf/"), root.mentions("xmlns.jcp.org/jsf"), root.mentions("jakarta.faces."):
		return Facelets
	}
	return ""
}

// isFacelet tells a page, whatever its name, that has the tags of Facelets, or those of Faces and none of JSP's.
func isFacelet(root *element) bool {
	return root != nil && slices.ContainsFunc(root.Attr, func(a xml.Attr) bool {
		return isFaceletsSpace(a.Value) || MentionsFaces(a.Value) && !root.mentions(JSPSpace)
	})
}

// Decode returns the text of a file, with LF for each line end. The fallback
// is for a file that declares no encoding and is not UTF-8.
func (f Format) Decode(data []byte, fallback textfile.Charset) (string, error) {
	hints := textfile.Hints{Fallback: fallback}
	switch f {
	case Properties, Messages:
		hints.Latin1 = true
	case JSP:
		hints.Latin1, hints.Declared = true, declaredEncoding(textfile.Head(data))
	default:
		hints.Declared = textfile.XMLEncoding(textfile.Head(data))
	}
	text, err := textfile.Decode(data, hints)
	return textfile.UnifyLineEnds(text), err
}

// Read returns what a decoded file holds. If the file breaks the rules of its
// format, it returns what it could read and an error.
func (f Format) Read(file string, settings Settings) (*Document, error) {
	d := new(Document)
	var err error
	switch f {
	case BPMN, CMMN:
		err = readProcess(file, d, settings.Engine)
	case DMN:
		err = readDecision(file, d, settings.Engine)
	case Facelets:
		err = readFacelet(file, d, settings.SkipComments)
	case Oozie:
		d.Host = OozieHost
		err = readXML(file, d, oozie{d})
	case JSP:
		d.Host = Pages
		err = readJSP(file, d, settings)
	case JSPX:
		d.Host = Pages
		err = readXML(file, d, &jspDocument{d, settings})
	case Messages:
		d.Host = Validation
		d.Templates, err = readProperties(file, dialect{dollarOnly: true, message: true, escaping: oddBackslash})
	default:
		d.Templates, err = readProperties(file, dialect{placeholders: true, escaping: oddBackslash})
	}
	return d, err
}

// IsJSP reports whether the format is one of JSP's two.
func (f Format) IsJSP() bool { return f == JSP || f == JSPX }

// IsModel reports whether a process engine reads the format.
func (f Format) IsModel() bool { return f == BPMN || f == CMMN || f == DMN }
