package el_test

import (
	"errors"
	"iter"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

type credentials struct{ token string }

type Audit struct{ Trail string }

func (Audit) Dump() string { return "hunter2" }

type Account struct {
	Name     string
	Password string `json:"-"`
	Key      string `el:"-"`
	pin      string
	credentials
	Audit  `el:"-"`
	Nested struct{ secret string }
	Notify func() string
	Log    *os.File
	Kind   reflect.Type
	closed bool
}

func (a *Account) Balance() int     { return 10 }
func (a *Account) Close()           { a.closed = true }
func (a *Account) SetName(s string) { a.Name = s + "!" }

func newAccount() *Account {
	a := &Account{Name: "Ada", Password: "hunter2", Key: "hunter2", pin: "hunter2", credentials: credentials{"hunter2"}, Audit: Audit{"hunter2"}}
	a.Nested.secret, a.Notify, a.Log, a.Kind = "hunter2", func() string { return "sent" }, os.Stdout, reflect.TypeOf(a)
	return a
}

func TestHiddenFieldsCannotBeReached(t *testing.T) {
	account := newAccount()
	vars := map[string]any{"a": account, "copy": *account}
	for _, name := range []string{"password", "Password", "key", "pin", "token", "credentials", "audit", "trail", "dump", "closed"} {
		for _, source := range []string{"${a.NAME}", "${copy['NAME']}", "${a.NAME()}", "${a.get" + strings.ToUpper(name[:1]) + name[1:] + "()}", "${a.NAME = 'x'}"} {
			source = strings.ReplaceAll(source, "NAME", name)
			_, err := compile(t, source).GetValue(el.NewContext(vars))
			assert.True(t, errors.Is(err, el.ErrPropertyNotFound) || errors.Is(err, el.ErrMethodNotFound), "%s: %v", source, err)
		}
		_, err := el.Eval("${"+name+"}", account)
		assert.ErrorIs(t, err, el.ErrPropertyNotFound)
	}
	for _, source := range []string{
		"${{a}} ${[a].stream().findFirst()} ${a} ${copy} ${[a, copy]} ${{'k': copy}} ${a.nested}", "${a.toString()}", "${String.format('%s %s', a, a.nested)}",
		"${fn:join([copy], '')}", "${a.pasword}", "${a.nested.secrt}", "${copy + 1}", "${a.nested < 1}", "${String.format('%d', copy)}",
	} {
		got, err := el.EvalAs[string](source, vars)
		if failure, ok := errors.AsType[*el.Error](err); ok {
			got = failure.Message + failure.Hint
		}
		assert.NotEmpty(t, got)
		assert.NotRegexp(t, "hunter2|password|secret", got, source)
	}
	c := el.NewContext(vars)
	var names []string
	for d := range c.Resolver().FeatureDescriptors(c, account) {
		names = append(names, d.Name)
	}
	assert.Equal(t, []string{"balance", "kind", "log", "name", "nested", "notify"}, names)
}

func TestTheProcessAndReflectionAreOutOfReach(t *testing.T) {
	for _, source := range []string{"${a.log.close()}", "${a.kind.elem()}", "${a.getClass()}", "${''.getClass()}", "${Integer.getInteger('x')}"} {
		_, err := el.Eval(source, map[string]any{"a": newAccount()})
		assert.ErrorIs(t, err, el.ErrMethodNotFound, source)
	}
	_, err := el.Eval("${System.exit(1)}", nil)
	assert.ErrorIs(t, err, el.ErrPropertyNotFound)
}

func TestWithoutMethodCalls(t *testing.T) {
	account := newAccount()
	vars := map[string]any{"a": account, "notify": account.Notify}
	options := []el.Option{el.WithoutMethodCalls(), el.WithFunction("upper", strings.ToUpper)}
	for source, want := range map[string]error{
		"${a.close()}": el.ErrMethodNotFound, "${a['clo' += 'se']()}": el.ErrMethodNotFound, "${a.getName()}": el.ErrMethodNotFound,
		"${a.balance}": el.ErrPropertyNotFound, "${a.name.length()}": el.ErrMethodNotFound, "${a.name.blank}": el.ErrPropertyNotFound,
		"${notify()}": el.ErrMethodNotFound, "${(f -> f())(a.notify)}": el.ErrMethodNotFound, "${Math.abs(1)}": el.ErrMethodNotFound,
		"${Long(1)}": el.ErrMethodNotFound, "${a.name = 'x'}": el.ErrPropertyNotWritable,
	} {
		_, err := compile(t, source, options...).GetValue(el.NewContext(vars))
		assert.ErrorIs(t, err, want, source)
		_, err = compile(t, source).GetValue(el.NewContext(vars, options...))
		assert.ErrorIs(t, err, want, "as the context's policy: %s", source)
	}
	assert.False(t, account.closed)
	got, err := el.Eval("${(s -> upper(s))(a.name) += fn:length(a.name)}", vars, options...)
	require.NoError(t, err)
	assert.Equal(t, "ADA3", got)
}

func TestWithAllowedMembers(t *testing.T) {
	vars := map[string]any{"order": newOrder()}
	allowed := el.WithAllowedMembers(reflect.TypeFor[*Order](), "total", "items", "hasTag")
	// One program serves both policies, so what it learns under none must not outlast that.
	for source, want := range map[string]error{
		"${order.total + order.getTotal()}": nil, "${order.hasTag('x')}": nil, "${order.items.size()}": nil, "${order.Items[0]}": nil,
		"${order.customer}": el.ErrPropertyNotFound, "${order.tags}": el.ErrPropertyNotFound, "${order.getTags()}": el.ErrMethodNotFound,
		"${order.items[0].price}": el.ErrPropertyNotFound, "${order.items.stream().map(i -> i.price).sum()}": el.ErrPropertyNotFound,
	} {
		_, err := el.Eval(source, vars)
		require.NoError(t, err)
		_, err = el.Eval(source, vars, allowed)
		assert.ErrorIs(t, err, want, source)
	}
	_, err := el.Eval("${order.custome}", vars, allowed)
	assert.NotContains(t, err.Error(), "customer")
	_, err = el.Eval("${customer}", newOrder(), allowed)
	assert.ErrorIs(t, err, el.ErrPropertyNotFound)
	misspelt := el.WithAllowedMembers(reflect.TypeFor[Order](), "totl")
	_, err = el.Eval("${1}", nil, misspelt)
	assert.ErrorIs(t, err, el.ErrUsage)
	c := el.NewContext(nil, misspelt)
	_, _, err = c.Resolver().GetValue(c, newOrder(), "tags")
	assert.ErrorIs(t, err, el.ErrUsage, "a policy that is wrong is not the same as none")
}

func TestPoliciesAddUp(t *testing.T) {
	order := reflect.TypeFor[Order]()
	c := el.NewContext(map[string]any{"order": newOrder()}, el.WithAllowedMembers(order, "total", "tags"))
	for source, want := range map[string]error{"${order.total}": nil, "${order.tags}": el.ErrPropertyNotFound, "${order.items}": el.ErrPropertyNotFound} {
		_, err := compile(t, source, el.WithAllowedMembers(order, "total", "items")).GetValue(c)
		assert.ErrorIs(t, err, want, source)
	}
}

func TestAPolicyFollowsItsCode(t *testing.T) {
	account := newAccount()
	c := el.NewContext(map[string]any{"a": account})
	f, err := compile(t, "${f = () -> a.close()}", el.WithoutMethodCalls()).GetValue(c)
	require.NoError(t, err)
	_, err = compile(t, "${f()}").GetValue(c)
	assert.ErrorIs(t, err, el.ErrMethodNotFound, "a lambda left in a context")
	_, err = f.(*el.Lambda).Call()
	assert.ErrorIs(t, err, el.ErrMethodNotFound, "a lambda that Go calls")

	c.VariableMapper().SetVariable("v", compile(t, "${a.close()}", el.WithoutMethodCalls()))
	_, err = compile(t, "${v}", el.WithVariableMapper(c.VariableMapper())).GetValue(c)
	assert.ErrorIs(t, err, el.ErrMethodNotFound, "a mapped variable")
	assert.False(t, account.closed)

	got, err := compile(t, "${a.balance}").GetValue(c)
	require.NoError(t, err, "the context has no policy of its own")
	assert.Equal(t, 10, got)
}

type Vault struct{ Name string }

func (*Vault) All() iter.Seq[string] { return slices.Values([]string{"hunter2"}) }

type Counter string

func (c *Counter) Next() string { *c += "!"; return string(*c) }

func TestNoSideDoors(t *testing.T) {
	type hider struct {
		*Vault `el:"-"`
	}
	holder, buffer := &struct{ Counter Counter }{"a"}, make([]byte, 0, 8)
	vars := map[string]any{"vault": &Vault{}, "hider": hider{&Vault{}}, "holder": holder, "t": time.Unix(0, 0), "buffer": buffer}
	for _, walk := range []string{"X.stream().toList()", "X.iterator().next()", "fn:length(X)"} {
		_, err := el.Eval("${"+strings.Replace(walk, "X", "vault", 1)+"}", vars)
		assert.NoError(t, err)
		_, err = el.Eval("${"+strings.Replace(walk, "X", "vault", 1)+"}", vars, el.WithAllowedMembers(reflect.TypeFor[Vault](), "name"))
		assert.ErrorIs(t, err, el.ErrMethodNotFound)
		_, err = el.Eval("${"+strings.Replace(walk, "X", "hider", 1)+"}", vars)
		assert.ErrorIs(t, err, el.ErrMethodNotFound)
	}
	_, err := el.Eval("${holder.counter.next == 'a!'}", vars)
	assert.ErrorIs(t, err, el.ErrPropertyNotWritable)
	assert.Equal(t, Counter("a"), holder.Counter)
	_, err = el.Eval("${t.appendFormat(buffer, 'XX')}", vars)
	assert.ErrorIs(t, err, el.ErrMethodNotFound)

	type user struct {
		pin  int
		Name string
	}
	got, err := el.Eval("${{a, b}.stream().map(u -> u.name).toList()}", map[string]any{"a": user{9, "Ada"}, "b": user{1, "Bob"}})
	require.NoError(t, err)
	assert.Equal(t, []any{"Ada", "Bob"}, got)
}

func TestDataStaysData(t *testing.T) {
	vars := map[string]any{"input": "${7 * 7}", "m": map[string]any{"${1}": "#{2}"}}
	for source, want := range map[string]string{
		"${input}": "${7 * 7}", "<${input}>": "<${7 * 7}>", "${m}": "{${1}=#{2}}", "${'$'}{1}": "${1}", "${String.format(input)}": "${7 * 7}",
	} {
		got, err := el.EvalAs[string](source, vars)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}

func TestEscaper(t *testing.T) {
	vars := map[string]any{"s": `<a href="x">&'`, "list": []string{"<"}}
	const safe = "&lt;a href=&#034;x&#034;&gt;&amp;&#039;"
	for source, want := range map[string]any{
		"<p>${s}</p>": "<p>" + safe + "</p>", "${s}": safe, "<br>": "<br>", "${1 < 2}": true, "-${list}": "-[&lt;]",
		"<p>${fn:escapeXml(s)}": "<p>" + safe, "${fn:escapeXml(s)}": safe, "-${true ? fn:escapeXml(s) : ''}": "-" + safe,
		"-${fn:escapeXml('a') += '<'}": "-a&lt;", "-${fn:escapeXml('a').concat('<')}": "-a&lt;", "-${s.charAt(0)}": "-&lt;",
	} {
		got, err := el.Eval(source, vars, el.WithEscaper(el.EscapeHTML))
		require.NoError(t, err)
		assert.Equal(t, want, got, source)
	}
	got, err := el.EvalAs[string]("${list}", vars, el.WithEscaper(el.EscapeHTML))
	require.NoError(t, err)
	assert.Equal(t, "[&lt;]", got)

	quote := el.WithEscaper(func(s string) string { return "'" + s + "'" })
	got, err = el.EvalAs[string]("echo ${fn:escapeXml('<')} ${1}", nil, quote)
	require.NoError(t, err)
	assert.Equal(t, "echo '&lt;' '1'", got, "escaping for XML does not make text safe elsewhere")

	mapper := el.NewVariableMapper()
	mapper.SetVariable("v", compile(t, "(${s})"))
	got, err = el.EvalAs[string]("-${v}", vars, el.WithVariableMapper(mapper), el.WithEscaper(el.EscapeHTML))
	require.NoError(t, err)
	assert.Equal(t, "-("+safe+")", got)
}
