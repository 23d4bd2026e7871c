package spectests

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
)

func Test1_1_Overview(t *testing.T) {
	vars := names{"bank": names{"accounts": []*account{{Owner: "Ada", Tags: []string{"gold"}}}}}
	wants{"${bank.accounts[0].tags[0] == 'gold' && bank['accounts'][0]['owner'] lt 'B'}": true}.hold(t, vars)
}

func Test1_2_1_EvalExpression(t *testing.T) {
	wants{
		"${n + 1}": int64(3), "#{n + 1}": int64(3), "${n}": 2, "${ \t\r\n n }": 2,
		"${list[${n}]}": el.ErrSyntax, "#{list[#{n}]}": el.ErrSyntax, "${list[#{n}]}": el.ErrSyntax,
		"${}": el.ErrSyntax, "${n": el.ErrSyntax,
	}.hold(t, names{"n": 2, "list": []int{1, 2, 3}}, el.WithVersion(el.EL21))
}

func Test1_2_1_EvaluatedAfreshEachTime(t *testing.T) {
	a := &account{Age: 1}
	c, x := el.NewContext(a), compile(t, "#{age}")
	of(x.GetValue(c)).is(t, 1)
	a.Age = 2
	of(x.GetValue(c)).is(t, 2)
	of(x.GetValue(el.NewContext(names{"age": "old"}))).is(t, "old")
}

func Test1_2_1_1_Lvalues(t *testing.T) {
	for _, source := range []string{
		"${a.owner}", "#{a.owner}", "${a['owner']}", "${a[field]}", "${all[0].owner}", "${(a).owner}",
		"${(true ? a : null).owner}", "${f:first(all).owner}",
	} {
		a := &account{}
		c := el.NewContext(names{"a": a, "all": []*account{a}, "field": "owner"})
		x := compile(t, source, el.WithVersion(el.EL21), el.WithFunction("f:first", func(all []*account) *account { return all[0] }))
		of(x.IsReadOnly(c)).is(t, false, source)
		set(x, c, "Ada").is(t, nil, source)
		assert.Equal(t, "Ada", a.Owner, source)
		of(x.GetValue(c)).is(t, "Ada", source)
	}
	vars := names{"n": 1}
	set(compile(t, "${n}"), el.NewContext(vars), "two").is(t, nil)
	assert.Equal(t, names{"n": "two"}, vars)
}

func Test1_2_1_1_Rvalues(t *testing.T) {
	vars := names{"n": 1}
	c := el.NewContext(vars)
	for _, source := range []string{
		"", "n", "${1}", "${null}", "${'n'}", "${n + 1}", "${-n}", "${true ? n : n}", "${fn:trim(n)}", "${n}${n}", "${n} ", "${n.toString()}",
	} {
		of(compile(t, source).IsReadOnly(c)).is(t, true, source)
		set(compile(t, source), c, 2).fails(t, el.ErrPropertyNotWritable, source)
	}
	assert.Equal(t, names{"n": 1}, vars)
}

func Test1_2_1_1_ExpectedTypeIsOnlyForReading(t *testing.T) {
	a := &account{Age: 7}
	c := el.NewContext(a)
	of(compile(t, "${age}", el.WithExpectedType(stringType)).GetValue(c)).is(t, "7")

	x := compile(t, "${age}", el.WithExpectedType(boolType))
	set(x, c, "42").is(t, nil)
	set(x, c, "many").fails(t, el.ErrCoercion)
	of(x.GetType(c)).is(t, intType)
	assert.Equal(t, 42, a.Age)
}

func Test1_2_1_2_MethodExpressionSyntax(t *testing.T) {
	for _, version := range editions {
		f := el.NewFactory(el.WithVersion(version))
		for _, source := range []string{"${a}", "#{a.b}", "${a['b']}", "${a.b[c].d}", "${(a ? b : c).d}", "text", ""} {
			_, err := f.CreateMethodExpression(nil, source, nil, nil)
			assert.NoError(t, err, source)
		}
		for _, source := range []string{"${1}", "${'a'}", "${a + b}", "${!a.b}", "${a ? b : c}", "${fn:trim(a)}", "${a.}", "${a = b}", "${a; b}"} {
			of(f.CreateMethodExpression(nil, source, nil, nil)).fails(t, el.ErrSyntax, source)
		}
	}
}

func Test1_2_2_LiteralExpression(t *testing.T) {
	wants{
		"": "", "Hei!": "Hei!", "true": "true", "$": "$", "5$ #1 {x}": "5$ #1 {x}", `a\b`: `a\b`,
		`\${n}`: "${n}", `\#{n}`: "#{n}", "${'${'}n}": "${n}", "#{'#{'}n}": "#{n}",
	}.hold(t, nil)
	of(el.EvalAs[bool]("true", nil)).is(t, true)
	of(el.EvalAs[int]("12", nil)).is(t, 12)
	of(el.EvalAs[int]("twelve", nil)).fails(t, el.ErrCoercion)
}

func Test1_2_3_CompositeExpression(t *testing.T) {
	vars := names{"a": 1, "b": 2.5, "none": nil}
	wants{
		"${a}${a}": "11", "#{a} and #{b}.": "1 and 2.5.", "[${none}]": "[]", "${none}${none}": "",
		"${a}#{b}": el.ErrSyntax, "x #{a} y ${b}": el.ErrSyntax, `${a} \#{b}`: "1 #{b}",
	}.hold(t, vars)
	of(el.EvalAs[float64]("${a}${b}", vars)).is(t, 12.5)
	of(el.Eval("${a.deposit(1)} ${a.deposit(10)} ${a.balance}", names{"a": &account{}})).is(t, "1 11 11")

	for _, source := range []string{"${a.b}${a.c}", "go ${a.b}", "${a.b} "} {
		of(factory.CreateMethodExpression(nil, source, nil, nil)).fails(t, el.ErrSyntax, source)
	}
}

// The restrictions are the host's to make, so the tree must tell the delimiters apart.
func Test1_2_4_SyntaxRestrictions(t *testing.T) {
	for source, deferred := range map[string]bool{"${a}": false, "#{a}": true} {
		tree, err := el.Parse(source)
		require.NoError(t, err)
		assert.Equal(t, deferred, tree.Parts[0].(*ast.Eval).Deferred)
	}
}

func Test1_3_Literals(t *testing.T) {
	wants{
		"${true}": true, "${false}": false, "${null}": nil, "${42}": int64(42), "${4.25}": 4.25,
		`${'it\'s'}`: "it's", `${"say \"hi\""}`: `say "hi"`, `${'"'}`: `"`, `${"'"}`: "'", `${'a\\b'}`: `a\b`,
	}.hold(t, nil)
}

func Test1_4_DefaultsAndErrors(t *testing.T) {
	vars := names{"none": nil, "a": &account{}}
	wants{"${none.x.y}": nil, "${none + 1}": int64(1), "${!none}": true, "${a.nope}": el.ErrPropertyNotFound}.hold(t, vars)

	_, err := el.Eval("first\n${1 + a.ownr}", vars)
	var failure *el.Error
	require.ErrorAs(t, err, &failure)
	line, _ := failure.Position()
	assert.Equal(t, 2, line)
	assert.Contains(t, failure.Source[failure.Start:failure.End], "ownr")
	assert.Contains(t, failure.Hint, "owner")
}

func Test1_5_OrderOfNames(t *testing.T) {
	mapper := el.NewVariableMapper()
	mapper.SetVariable("Math", wrap(t, names{"PI": "mapper"}, nil))
	vars := names{"Math": names{"PI": "variables"}}
	mapped, custom := el.WithVariableMapper(mapper), el.WithResolver(constant("Math", names{"PI": "resolver"}))
	imported := el.WithImport("Math", el.Class{Members: names{"PI": "import"}})

	wants{"${(Math -> Math.PI)({'PI': 'parameter'})}": "parameter", "${Math.PI}": "mapper"}.hold(t, vars, mapped, custom, imported)
	wants{"${Math.PI}": "resolver"}.hold(t, vars, custom, imported)
	wants{"${Math.PI}": "variables"}.hold(t, vars, imported)
	wants{"${Math = {'PI': 'assigned'}; Math.PI}": "assigned", "${Math.PI}": "import"}.hold(t, nil, imported)
	wants{"${Math.PI}": math.Pi, "${other}": el.ErrPropertyNotFound}.hold(t, nil)
	wants{"${Math.PI}": math.Pi, "${other}": nil, "${other.x}": nil}.hold(t, nil, el.WithUnknownAsNull())
}

func Test1_6_DotIsIndex(t *testing.T) {
	wants{"${m.k}": 1, "${m['k']}": 1, "${m[k]}": 2, "${a['owner']}": "Ada"}.
		hold(t, names{"m": names{"k": 1, "j": 2}, "k": "j", "a": account{Owner: "Ada"}})
}

func Test1_6_NullBaseOrProperty(t *testing.T) {
	c := el.NewContext(names{"none": nil, "m": names{}, "a": &account{}})
	for _, source := range []string{"${none.x}", "${none.x.y}", "${m[none]}", "${m[none].y}", "${m.absent.y}", "${a.partner.owner}", "${a[none]}"} {
		x := compile(t, source)
		of(x.GetValue(c)).is(t, nil, source)
		of(x.GetType(c)).fails(t, el.ErrPropertyNotFound, source)
		of(x.IsReadOnly(c)).fails(t, el.ErrPropertyNotFound, source)
		of(x.GetValueReference(c)).fails(t, el.ErrPropertyNotFound, source)
		set(x, c, 1).fails(t, el.ErrPropertyNotFound, source)
		of(method(t, source, nil).Invoke(c)).fails(t, el.ErrPropertyNotFound, source)
		of(method(t, source, nil).GetMethodInfo(c)).fails(t, el.ErrPropertyNotFound, source)
	}
	// The index of a null base is not evaluated.
	of(compile(t, "${none[unknown]}").GetValue(c)).is(t, nil)
}

func Test1_6_OnlyTheLastStepVaries(t *testing.T) {
	r := newRecorder()
	c := el.NewContext(names{"all": []*account{{}}}, el.WithResolver(r))
	x := compile(t, "${all[0].age}")
	path := []string{"get <nil> all", "get []*spectests.account 0"}
	for last, operation := range map[string]func() outcome{
		"get":      func() outcome { return of(x.GetValue(c)) },
		"type":     func() outcome { return of(x.GetType(c)) },
		"readOnly": func() outcome { return of(x.IsReadOnly(c)) },
		"set":      func() outcome { return set(x, c, 1) },
	} {
		require.NoError(t, operation().err)
		assert.Equal(t, slices.Concat(path, []string{last + " *spectests.account age"}), r.take())
	}
	of(method(t, "${all[0].deposit}", nil).Invoke(c, 1)).is(t, 1)
	assert.Equal(t, path, r.take())
}

func Test1_14_ReservedWords(t *testing.T) {
	for word := range strings.FieldsSeq("and or not eq ne lt gt le ge true false null instanceof empty div mod") {
		wants{"${m." + word + "}": el.ErrSyntax, "${m['" + word + "']}": 1, "${m." + word + "s}": 2}.hold(t, names{"m": names{word: 1, word + "s": 2}})
	}
	wants{"${instanceof}": el.ErrSyntax, "${class}": 1}.hold(t, names{"instanceof": 1, "class": 1})
}

func Test1_18_CollectedSyntax(t *testing.T) {
	wants{
		"${1.}": 1.0, "${.5}": 0.5, "${1e2}": 100.0, "${1.5E-1}": 0.15, "${007}": int64(7), "${9223372036854775807}": int64(math.MaxInt64),
		"${1.7976931348623157e308}": math.MaxFloat64, "${4.9e-324}": math.SmallestNonzeroFloat64,
		"${$größe_1}": 1, "${a-b}": int64(2), "${- - 1}": int64(1), "${not empty 'x'}": true,
		"${1e}": el.ErrSyntax, "${0x1F}": el.ErrSyntax, `${'\n'}`: el.ErrSyntax, "${'open}": el.ErrSyntax, "${+1}": el.ErrSyntax,
		"${a = b}": el.ErrSyntax, "${a b}": el.ErrSyntax, "${a.1}": el.ErrSyntax, "${fn:trim(a,)}": el.ErrSyntax, "${a ? b}": el.ErrSyntax,
	}.hold(t, names{"$größe_1": 1, "a": 3, "b": 1}, el.WithVersion(el.EL21))
}
