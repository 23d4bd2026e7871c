package lsp

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type item struct {
	Label, Detail, Documentation string
	Kind                         int
	TextEdit                     edit
}

func (c *client) completions(name, marked string) (*file, []item) {
	f, result := c.ask("textDocument/completion", name, marked)
	items := decode[struct{ Items []item }](c, result).Items
	require.NotNil(c, items)
	return f, items
}

func TestCompletion(t *testing.T) {
	c := start(t)
	c.store("WEB-INF/my.tld", library("pad"))
	for _, test := range []struct{ name, text, labels, replaced string }{
		{"a.jsp", jstl + "😀\r\n😀${fn:toL‸}", "fn:toLowerCase", "fn:toL"},
		{"a.jsp", mine + "${order} ${my:‸", "my:pad", "my:"},
		{"a.jsp", "${pageC‸x}", "pageContext", "pageCx"},
		{"a.jsp", "${pageC‸x.request}", "pageContext", "pageCx"},
		{"a.jsp", "${order.customer} ${order.cu‸st.name}", "customer", "cust"},
		{"a.jsp", "${pageContext.req‸}", "request", "req"},
		{"a.jsp", "${order.total} ${ord‸}", "order", "ord"},
		{"a.jsp", "${order.total} ${order.customer.name} ${other.id} ${order.‸}", "customer total", ""},
		{"a.jsp", "${order.customer.‸ } ${order.customer.name} ${order.customer.greet()}", "greet name", ""},
		{"a.jsp", "${order.total > 1 && order.‸}", "total", ""},
		{"a.jsp", "${order.total > 1 && ord‸ <p>", "order", "ord"},
		{"a.jsp", "${order.total} ${order['‸']}", "total", ""},
		{"a.jsp", "${param.page} ${param.‸}", "page", ""},
		{"a.jsp", "${list.stream().map(each -> each)} ${eac‸}", "", ""},
		{"a.jsp", "${list.stream().map(each -> eac‸)}", "each", "eac"},
		{"a.jsp", "${order} ord‸", "", ""},
		{"a.jsp", "${order} ${'ord‸'}", "", ""},
		{"a.xhtml", facelet(`<h:form id="#{'&#x1F600;😀' &amp;&amp; fac&#101;sC‸}"/>`), "facesContext", "fac&#101;sC"},
		{"a.xhtml", facelet(`#{bean.size} <h:form rendered="#{bean.size < be‸`), "bean", "be"},
		{"a.bpmn", flow("${a &lt; 1 &amp;&amp; exec‸}"), "execution", "exec"},
		{"a.bpmn", flow("${execution.getVariableLocalT‸}"), "getVariableLocalTyped", "getVariableLocalT"},
		{"a.bpmn", flow("${currentUserG‸}"), "currentUserGroups", "currentUserG"},
		{"a.bpmn", model("flowable", `<userTask name="${var:eq(a, price)}" x:assignee="${pri‸}"/>`), "price", "pri"},
		{"workflow.xml", workflow("${wf:lastE‸}"), "wf:lastErrorNode", "wf:lastE"},
		{"ValidationMessages.properties", "a=\\u00e9 ${forma‸}", "formatter", "forma"},
		{"unknown.xml", "<a>${‸}</a>", "", ""},
	} {
		f, items := c.completions(test.name, test.text)
		var labels []string
		for _, item := range items {
			labels = append(labels, item.Label)
			assert.Equal(t, test.replaced, f.cut(item.TextEdit.Range), test.text)
			assert.Equal(t, item.Label, item.TextEdit.NewText)
		}
		assert.Equal(t, test.labels, strings.Join(labels, " "), test.text)
	}
}

func TestCompletionSaysWhatEachNameIs(t *testing.T) {
	const method, function, variable, property = 2, 3, 6, 10
	c := start(t)
	c.store("WEB-INF/my.tld", library("pad"))
	for text, want := range map[string]item{
		mine + "${my:p‸}":      {Label: "my:pad", Kind: function, Detail: "java.lang.String pad(int)"},
		"${cookie} ${cook‸}":   {Label: "cookie", Kind: variable, Documentation: "The cookies of the request, by name."},
		"${a.save()} ${a.sa‸}": {Label: "save", Kind: method, Detail: "used in this file"},
		"${a.size} ${a.si‸}":   {Label: "size", Kind: property, Detail: "used in this file"},
	} {
		_, items := c.completions("a.jsp", text)
		require.Len(t, items, 1, text)
		items[0].TextEdit = edit{}
		assert.Equal(t, want, items[0])
	}
}

func TestHover(t *testing.T) {
	c := start(t)
	c.store("WEB-INF/my.tld", library("pad"))
	for _, test := range []struct{ name, text, word, says string }{
		{"a.jsp", mine + "😀\r\n😀${my:p‸ad(1)}", "my:pad", "my:pad\n\njava.lang.String pad(int)"},
		{"a.jsp", mine + "${‸my:pad(1)}", "my:pad", "pad(int)"},
		{"a.jsp", jstl + "${f‸n:substringAfter(a, b)}", "fn:substringAfter", "fn:substringAfter("},
		{"a.jsp", jstl + "${fn:‸substring(a, 1, 2)}", "fn:substring", "fn:substring("},
		{"a.jsp", "${‸param.page}", "param", "The first value of each parameter"},
		{"a.jsp", "${par‸amValues}", "paramValues", "All the values"},
		{"a.jsp", "${‸parameter}", "parameter", "Used only here"},
		{"a.jsp", "\n${a.total}\r\n${b.total} ${a.tot‸al}", "total", "a.total\n\nUsed 2 times in this file, first on line 2."},
		{"a.jsp", "${Math.m‸ax(1, 2)}", "max", "max("},
		{"a.bpmn", flow("${a &lt; 1 &amp;&amp; exe‸cuti&#111;n.id == 1}"), "executi&#111;n", "getVariable()"},
		{"a.bpmn", flow("${execution.has‸Variable('a')}"), "hasVariable", "hasVariable(string) bool"},
		{"workflow.xml", workflow("${wf:co‸nf('a')}"), "wf:conf", "wf:conf(string)"},
		{"a.jsp", "par‸am ${param}", "", ""},
		{"a.jsp", "${'par‸am'}", "", ""},
		{"a.jsp", "${a + ‸ b}", "", ""},
		{"a.jsp", "${emp‸ty a}", "", ""},
	} {
		f, result := c.ask("textDocument/hover", test.name, test.text)
		hover := decode[struct {
			Contents struct{ Value string }
			Range    span
		}](t, result)
		assert.Equal(t, test.word, f.cut(hover.Range), test.text)
		assert.Contains(t, hover.Contents.Value, test.says, test.text)
		assert.Equal(t, test.word == "", string(result) == "null", test.text)
	}
}
