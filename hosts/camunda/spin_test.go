package camunda_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/internal/hosttest"
)

const orderJSON = `{"id": 7, "first-name": "Ada \"A\" <&>", "paid": false, "note": null, "limit": 2,
	"items": [{"sku": "pen", "n": 1, "box": {"n": 5}}, {"sku": "Ink", "n": 2.5}], "n": 0, "tags": ["a", "b", "a"]}`

func TestJSON(t *testing.T) {
	hosttest.Run(t, `
		${S(j).prop('id').numberValue() + 1} ${S(j).prop('paid').boolValue()}        → 8 false
		${S(j).prop('first-name').stringValue()} ${S(j).prop('first-name')}          → Ada "A" <&> "Ada \"A\" <&>"
		${S(j).prop('note').isNull()} ${S(j).prop('note').value() == null}           → true true
		${S(j).hasProp('note')} ${S(j).hasProp('x')} ${S(j).prop('id').hasProp('x')} → true false false
		${S(j).isObject()} ${S(j).isArray()} ${S(j).prop('id').isValue()}            → true false true
		${S(j).prop('id').value}                                                     → error: write value()
		${S(j).fieldNames()}                                                         → [id, first-name, paid, note, limit, items, n, tags]
		${S(j).prop('items').elements()[1].prop('n').value()}                        → 2.5
		${S(j).prop('tags').indexOf('a')} ${S(j).prop('tags').lastIndexOf('a')}      → 0 2
		${S(j).prop('tags').contains('c')} ${S('[1]').contains(1)}                   → false true
		${S('[{"a":1,"b":2}]').contains(S('{"b":2,"a":1}'))}                         → true
		${S('[1.0, 1e7, 12345678901234567890]')} ${empty S('[]')}                    → [1.0,1.0E7,12345678901234567890] false
		${S('[1]') == JSON('[1]')} ${S(S('[1]'))} ${JSON('"a\\u0001"')}              → true [1] "a\u0001"
		${S('{"b":1}').prop('a', 'x').prop('b', true).prop('c', null)}               → {"b":true,"a":"x","c":null}
		${S('{"a":1,"b":2,"c":3}').deleteProp('a').deleteProp(S('["c"]').mapTo('List'))} → {"b":2}
		${S('[1]').append(3).insertAt(-1, 2).insertBefore(1, 0).insertAfter(3, 1)}   → [0,1,2,3,1]
		${S('[1,2,1,3,1]').remove(1).removeLast(1).removeAt(-1)}                     → [2,1]
		${S(j).mapTo('com.example.Order').items[0].sku}                              → pen
		${order.prop('id').value()} ${order.items.elements()[0].prop('sku')} ${order.id} → 7 "pen" 7
		${order.prop('id', 8).prop('id')} ${order.id} ${S(order).prop('id')}         → 8 7 7
		${order.tags.indexOf('z')}                                                   → -1
		${JSON(bean)}                                                                → {"id":1,"due_on":1000,"tags":[]}
		${S(j).prop('itms')}                                                         → error: did you mean "items"
		${S(j).id}                                                                   → error: write prop("id")
		${S(j).prop('id').stringValue()}                                             → error: is a number, not a string
		${S(j).value()}                                                              → error: is an object, not a single value
		${S(j).elements()}                                                           → error: not an array
		${S('[]').prop('a', 1)}                                                      → error: not an object
		${S('[]').indexOf(1)}                                                        → error: does not hold
		${S('[]').append(null)}                                                      → error: null
		${S('[]').insertAt(1, 1)}                                                    → error: outside
		${S('{}').deleteProp('a')}                                                   → error: no property
		${S('5')}                                                                    → error: neither JSON nor XML
		${S(5)}                                                                      → error: S takes text
		${S(null)}                                                                   → error: not null
		${JSON(null)}                                                                → error: null
		${JSON('')}                                                                  → error: not JSON
		${S('{"a":')}                                                                → error: not JSON
		${S('{"a" 1}')}                                                              → error: not JSON
		${S('[1,]')}                                                                 → error: not JSON`,
		map[string]any{"j": orderJSON, "order": hosttest.Variables(t, orderJSON), "bean": bean{ID: 1, Due: time.Unix(1, 0)}}, host)
}

type bean struct {
	ID     int
	Due    time.Time `json:"due_on"`
	Secret string    `el:"-"`
	Tags   []string
}

func TestAllowedMembers(t *testing.T) {
	hosttest.Run(t, `${JSON(bean).fieldNames()} ${dateTime().plusDays(1).dayOfMonth} → [id] 1`,
		map[string]any{"bean": bean{ID: 1}}, host, el.WithAllowedMembers(reflect.TypeFor[bean](), "id"))
	hosttest.Run(t, "${execution.getVariable('a')} → error: method calls", nil, host, el.WithoutMethodCalls())
}

func TestJSONPath(t *testing.T) {
	var lines strings.Builder
	for _, c := range [][2]string{
		{"$.id", "7"},
		{"id", "7"},
		{"$.note", "null"},
		{"$.first-name", `"Ada \"A\" <&>"`},
		{"$.items.[0].box", `{"n":5}`},
		{"$['items'][-1]['sku']", `"Ink"`},
		{"$.items[0]['sku','n','x']", `{"sku":"pen","n":1}`},
		{"$.items[*].sku", `["pen","Ink"]`},
		{"$.tags[0,1]", `["a","b"]`},
		{"$.tags[1:]", `["b","a"]`},
		{"$.items[0].*", `["pen",1,{"n":5}]`},
		{"$..n", "[0,1,5,2.5]"},
		{"$..box.n", "[5]"},
		{"$..nothing", "[]"},
		{"$.items[?(@.n > 1.5)].sku", `["Ink"]`},
		{"$.items[?(@.n < $.limit && @.sku == 'pen')].sku", `["pen"]`},
		{"$.items[?(@.box)].sku", `["pen"]`},
		{"$.items[?(@.sku in ['a.b', 'Ink'])].n", "[2.5]"},
		{"$.items[?(@.sku =~ /i.*/i)].sku", `["Ink"]`},
		{"$.items[?(@.sku =~ /e/)].sku", "[]"},
		{"$[?(@.id == 7)].limit", "[2]"},
		{"$.tags[?(@ != 'a')]", `["b"]`},
		{"$.items.length()", "2"},
		{"$..n.sum()", "8.5"},
		{"$.tags.max()", "error: no numbers"},
		{"$.items[2]", "error: has nothing at"},
		{"$.id.x", "error: has nothing at"},
		{"$.items[", "error: not a JSONPath"},
		{"$.items[?(@.sku =~ @.sku)]", "error: must be written as"},
	} {
		fmt.Fprintf(&lines, "${S(j).jsonPath(%q).element()} → %s\n", c[0], c[1])
	}
	hosttest.Run(t, lines.String()+`${S(j).jsonPath('$.items[0].sku').stringValue()} ${S(j).jsonPath('$.id').numberValue()} → pen 7
		${S(j).jsonPath('$.paid').boolValue()} ${S(j).jsonPath('$.tags').elementList().size()} → false 3
		${S(j).jsonPath('$.items[*].sku').stringValue()} → error: is an array`, map[string]any{"j": orderJSON}, host)
}

func TestXML(t *testing.T) {
	const order = `<?xml version="1.0" encoding="ISO-8859-1"?>
		<order id="7" xmlns:p="urn:p" p:rank="a&amp;b"><!-- c --><item n="1">pén</item><item n="2.5"><![CDATA[<ink>]]>!</item><p:note>hi</p:note></order>`
	hosttest.Run(t, `
		${S(x).name()} ${XML(x).attr('id').value()} ${S(x).attrNs('urn:p', 'rank')}       → order 7 a&b
		${S(x).hasAttr('id')} ${S(x).hasAttr('rank')} ${S(x).attrNames(null)}             → true false [id]
		${S(x).textContent()} ${S(x).childElements().size()}                              → pén<ink>!hi 3
		${S(x).childElement('urn:p', 'note').prefix()} ${S(x).namespace() == null}        → p true
		${S('<a xmlns="urn:a"><b/></a>').childElement('b').hasNamespace('urn:a')}         → true
		${execution.setVariable('a', S('<a><b/><c/></a>'))}${a.appendBefore(a.childElement('c'), a.childElement('b')).childElements()[0].name()} → c
		${execution.setVariable('a', S('<a><b/><c/></a>'))}${a.remove(a.childElement('b')).childElements()[0].name()} → c
		${execution.setVariable('a', S('<a><b/><c/></a>'))}${a.replaceChild(a.childElement('c'), S('<d/>')).xPath('name(*[2])').string()} → d
		${x.attr('id')} ${x.xPath('/order/item').string()}                                → 7 pén
		${execution.setVariable('a', S('<a><b/></a>'))}${a.childElement('b').append(a)}   → error: inside itself
		${S(x).xPath('sum(item/@n)').number()} ${S(x).xPath('/order/@id').number()}       → 3.5 7.0
		${S(x).xPath('count(//item)').string()} ${S(x).xPath('item[3]').bool()}           → 2 false
		${S(x).xPath('item[@n > 2]').element().attr('n')} ${S(x).xPath('//@n').attributeList()} → 2.5 [1, 2.5]
		${S(x).xPath('q:note').ns('q', 'urn:p').string()} ${S(x).xPath('count(@*)').number()} → hi 2.0
		${S(x).childElements()[0].xPath('../@id').attribute().name()}                     → id
		${S(x).xPath('nothing').string()}|${S(x).xPath('nothing').number()}               → |NaN
		${S(x).xPath('nothing').element()}                                                → error: selects no node
		${S(x).xPath('1 = 1').elementList()}                                              → error: selects no node
		${S(x).xPath('item[').string()}                                                   → error: not an XPath
		${S(x).xPath('/').string()}                                                       → error: does not take
		${S(x).xPath('replace(item, "a", "b")').string()}                                 → error: no function replace
		${S(x).childElement('item')}                                                      → error: has 2 child elements
		${S(x).childElement('note')}                                                      → error: no child element
		${S(x).attr('x')}                                                                 → error: no attribute
		${S(x).attr('a b', 'c')}                                                          → error: not a name
		${'plain'.attr('x')}                                                              → error: has no method
		${XML(5)}                                                                         → error: takes text
		${XML('')}                                                                        → error: one root
		${S('<a/><b/>')}                                                                  → error: one root
		${S('<a/>b')}                                                                     → error: outside the root
		${S('<a>')}                                                                       → error: not closed
		${S('<a></b>')}                                                                   → error: closes no element
		${S('<p:a/>')}                                                                    → error: not declared
		${S('<a b="1" b="2"/>')}                                                          → error: twice
		${S('<a>&e;</a>')}                                                                → error: not XML
		${S('<!DOCTYPE a [<!ENTITY e SYSTEM "spin_test.go">]><a>&e;</a>')}                → error: DOCTYPE is not allowed`,
		map[string]any{"x": order}, host)
}

func TestSpinReadsBytesAsText(t *testing.T) {
	hosttest.Run(t, `${S(raw).prop('a')} ${JSON(raw)} ${XML(xml).name()} ${S(xml).name()} ${raw.prop('a').value()} → 1 {"a":1} b b 1`,
		map[string]any{"raw": json.RawMessage(`{"a": 1}`), "xml": []byte("<b/>")}, host)
}

func TestSpinObeysLimits(t *testing.T) {
	loop := map[string]any{}
	loop["self"] = loop
	vars := map[string]any{
		"deepJSON": strings.Repeat("[", 5000) + strings.Repeat("]", 5000),
		"deepXML":  strings.Repeat("<a>", 5000) + strings.Repeat("</a>", 5000),
		"nested":   strings.Repeat("[", 40) + strings.Repeat("]", 40),
		"wide":     "<a>" + strings.Repeat("<b/>", 200) + "</a>",
		"loop":     loop,
	}
	for _, source := range []string{
		"${S(deepJSON)}",
		"${S(deepXML)}",
		"${JSON(loop)}",
		"${JSON('" + strings.Repeat("9", 20000) + "')}",
		"${execution.setVariable('a', S('[1]'))}" + strings.Repeat("${a.append(a).isArray()}", 60),
		"${S(nested).jsonPath('$" + strings.Repeat("[0,0,0,0]", 30) + "').element()}",
		"${S(nested).jsonPath('$" + strings.Repeat("..*", 20) + "').element()}",
		"${S(nested).jsonPath('$" + strings.Repeat("..[?($", 10) + strings.Repeat(")]", 10) + "').element()}",
		"${S(wide).xPath('" + strings.Repeat("//*[count(", 8) + "//*" + strings.Repeat(") > 0]", 8) + "').bool()}",
		"${S(wide).xPath('" + strings.Repeat("(", 5000) + "').bool()}",
	} {
		_, err := el.Eval(source, vars, host, el.WithLimits(el.Limits{Steps: 300_000}))
		assert.ErrorIs(t, err, el.ErrLimit, "%.80s", source)
	}
}

func FuzzSpin(f *testing.F) {
	f.Add(orderJSON, "$..items[?(@.n > $.limit || @.sku =~ /p.*/i)]['sku','n']")
	f.Add(`<a xmlns:p="urn:p" b="1"><p:c>2</p:c><!--d--><e/></a>`, "//e/preceding::*[position() = 1] | /a/@b[substring(., 1, 2) > 0]")
	f.Fuzz(func(t *testing.T, text, path string) {
		for _, source := range []string{"${S(S(text).toString()).toString() == S(text).toString() ? '' : 1 mod 0}",
			"${S(text).jsonPath(path).element()}", "${S(text).xPath(path).string()}", "${S(text).xPath(path).elementList()}"} {
			_, err := el.Eval(source, map[string]any{"text": text, "path": path}, host, el.WithLimits(el.Limits{Steps: 100_000}))
			assert.NotRegexp(t, "panicked|by zero", fmt.Sprint(err))
		}
	})
}
