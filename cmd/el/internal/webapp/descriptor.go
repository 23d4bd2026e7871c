package webapp

import (
	"cmp"
	"math"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// descriptor is a web.xml or a web-fragment.xml. The zero descriptor stands for none.
type descriptor struct {
	present, unreadable bool

	Version    string `xml:"version,attr"`
	Parameters []struct {
		Name  string `xml:"param-name"`
		Value string `xml:"param-value"`
	} `xml:"context-param"`
	Groups    []group    `xml:"jsp-config>jsp-property-group"`
	Locations []location `xml:"jsp-config>taglib"`
	// Before Servlet 2.4 they stood at the top.
	OldLocations []location `xml:"taglib"`
}

// group is the settings for the pages that match its patterns.
type group struct {
	Patterns          []string `xml:"url-pattern"`
	ELIgnored         string   `xml:"el-ignored"`
	DeferredIsLiteral string   `xml:"deferred-syntax-allowed-as-literal"`
	IsXML             string   `xml:"is-xml"`
	Encoding          string   `xml:"page-encoding"`
	Preludes          []string `xml:"include-prelude"`
	Codas             []string `xml:"include-coda"`
}

// location says which file describes the library of a URI.
type location struct {
	URI  string `xml:"taglib-uri"`
	Path string `xml:"taglib-location"`
}

// unmarshal reads an XML file as leniently as it can, and returns its text.
func (p *Project) unmarshal(file string, into any) (string, error) {
	data, err := textfile.Read(file)
	if err != nil {
		return "", err
	}
	text, err := textfile.Decode(data, textfile.Hints{Declared: textfile.XMLEncoding(textfile.Head(data)), Fallback: p.encoding, Latin1: true})
	if err != nil {
		return "", err
	}

	return text, extract.LenientDecoder(text).Decode(into)
}

var dtdVersion = regexp.MustCompile(`<!DOCTYPE[^>]*DTD Web Application (2\.[23])`)

// descriptorOf returns the descriptor of the application that is served from a folder.
func (p *Project) descriptorOf(web string) *descriptor {
	return p.descriptors.get(web, func() *descriptor {
		// Quarkus keeps it beside the folder.
		for _, file := range []string{filepath.Join(web, "WEB-INF", "web.xml"), filepath.Join(web, "..", "..", "META-INF", "web.xml")} {
			if web != "" && isRegular(file) && contains(filepath.Dir(web), file) {
				return p.readDescriptor(file)
			}
		}
		return new(descriptor)
	})
}

func (p *Project) readDescriptor(file string) *descriptor {
	d := &descriptor{present: true}
	text, err := p.unmarshal(file, d)
	if err != nil {
		return &descriptor{unreadable: true}
	}
	if match := dtdVersion.FindStringSubmatch(text); match != nil && d.Version == "" {
		d.Version = strings.Clone(match[1])
	}
	return d
}

// before reports whether the descriptor is for a version of the Servlet specification before the one given.
func (d *descriptor) before(version float64) bool {
	own, err := strconv.ParseFloat(strings.TrimSpace(d.Version), 64)
	return err == nil && own < version
}

func (d *descriptor) hasPrelude() bool {
	return slices.ContainsFunc(d.Groups, func(g group) bool { return len(g.Preludes) > 0 })
}

// defersNothing reports whether "#{" is plain text in some of the descriptor's pages.
func (d *descriptor) defersNothing() bool {
	return d.before(2.5) || slices.ContainsFunc(d.Groups, func(g group) bool { return extract.SwitchOf(g.DeferredIsLiteral) == extract.On })
}

// fit returns how closely a group's patterns match a URL, or 0 if none does.
func (g *group) fit(url string) (best int) {
	for _, pattern := range g.Patterns {
		pattern = strings.TrimSpace(pattern)
		folder, isFolder := strings.CutSuffix(pattern, "*")
		switch {
		case pattern == url:
			return math.MaxInt
		case isFolder && strings.HasSuffix(folder, "/") && strings.HasPrefix(url, folder):
			best = max(best, 1+len(folder))
		case pattern == "*"+path.Ext(url):
			best = max(best, 1)
		}
	}
	return best
}

// isTagFile tells the files to which no group applies.
func (p *Page) isTagFile() bool {
	return strings.HasPrefix(strings.ToLower(filepath.Ext(p.path)), ".tag")
}

// group merges the groups that match the page. For each setting the closest match wins, and preludes add up.
func (p *Page) group() (merged group) {
	if len(p.descriptor.Groups) == 0 || p.isTagFile() {
		return merged
	}
	url := "/" + strings.TrimLeft(filepath.ToSlash(strings.TrimPrefix(p.path, p.web)), "/")
	// A fragment has the settings of the pages that include it, which are likely to be those beside it.
	if base, ok := strings.CutSuffix(url, ".jspf"); ok {
		url = base + ".jsp"
	}
	groups := slices.DeleteFunc(slices.Clone(p.descriptor.Groups), func(g group) bool { return g.fit(url) == 0 })
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(b.fit(url), a.fit(url)) })
	for _, g := range groups {
		merged.ELIgnored = cmp.Or(merged.ELIgnored, g.ELIgnored)
		merged.DeferredIsLiteral = cmp.Or(merged.DeferredIsLiteral, g.DeferredIsLiteral)
		merged.IsXML = cmp.Or(merged.IsXML, g.IsXML)
		merged.Encoding = cmp.Or(merged.Encoding, g.Encoding)
		merged.Preludes = slices.Concat(merged.Preludes, g.Preludes, g.Codas)
	}
	return merged
}

// Syntax returns the format and the fallback encoding of a JSP page, where web.xml overrules those given.
func (p *Page) Syntax(format extract.Format, encoding textfile.Charset) (extract.Format, textfile.Charset) {
	g := p.group()
	if charset, err := textfile.LookupCharset(g.Encoding); err == nil && encoding == (textfile.Charset{}) && !strings.EqualFold(strings.TrimSpace(g.Encoding), "UTF-8") {
		encoding = charset
	}
	switch isXML := extract.SwitchOf(g.IsXML); {
	case strings.HasSuffix(p.path, ".jspf"):
	case isXML == extract.On:
		format = extract.JSPX
	case isXML == extract.Off:
		format = extract.JSP
	}
	return format, encoding
}

// SkipsComments says whether Facelets drops the page's comments. It is unset where no web.xml tells.
func (p *Page) SkipsComments() extract.Switch {
	if !p.descriptor.present {
		return extract.Unset
	}
	for _, parameter := range p.descriptor.Parameters {
		if strings.HasSuffix(strings.TrimSpace(parameter.Name), "SKIP_COMMENTS") {
			return extract.SwitchOf(parameter.Value)
		}
	}
	return extract.Off
}
