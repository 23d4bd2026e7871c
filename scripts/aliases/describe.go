package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/build"
	"go/doc"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"regexp"
	"slices"
	"strings"
)

// load reads the exported declarations of the package in a folder.
func load(folder string) (*doc.Package, error) {
	found, err := build.ImportDir(folder, 0)
	if err != nil {
		return nil, err
	}
	positions := token.NewFileSet()
	parsed := make([]*ast.File, len(found.GoFiles))
	for i, name := range found.GoFiles {
		if parsed[i], err = parser.ParseFile(positions, path.Join(folder, name), nil, parser.ParseComments); err != nil {
			return nil, err
		}
	}
	return doc.NewFromFiles(positions, parsed, folder)
}

// describer describes the types of one package to the readers of a generated file.
type describer struct {
	from *doc.Package
	to   file
}

func (d describer) find(name string) *doc.Type {
	if i := slices.IndexFunc(d.from.Types, func(t *doc.Type) bool { return t.Name == name }); i >= 0 {
		return d.from.Types[i]
	}
	return nil
}

// describe returns the text of an alias's comment: what the type is, then its members as a block of code.
func (d describer) describe(a alias) (string, error) {
	_, name := a.target()
	t := d.find(name)
	if t == nil {
		return "", fmt.Errorf("%s is to be an alias of %s, and there is no such type", a.name, a.of)
	}
	comment := cmp.Or(a.comment, a.name+strings.TrimPrefix(d.prose(t.Doc), name))
	members := d.declaration(a.name, t.Decl.Specs[0].(*ast.TypeSpec).Type)
	for _, m := range t.Methods {
		receiver := m.Decl.Recv.List[0]
		members += fmt.Sprintf("\n%sfunc (%s %s) %s%s\n", d.comment(m.Doc), names(receiver), d.code(receiver.Type), m.Name, d.signature(m.Decl.Type))
	}
	if members == "" {
		return comment, nil
	}
	aligned, err := format.Source([]byte(strings.TrimSpace(members)))
	return strings.TrimSpace(comment) + "\n\n" + prefixed("\t", string(aligned)), err
}

// declaration returns a struct or an interface with its exported members, or nothing if it has none.
func (d describer) declaration(name string, t ast.Expr) string {
	keyword, fields := "", []*ast.Field(nil)
	switch t := t.(type) {
	case *ast.StructType:
		keyword, fields = "struct", t.Fields.List
	case *ast.InterfaceType:
		keyword, fields = "interface", t.Methods.List
	}
	if len(fields) == 0 {
		return ""
	}
	var body strings.Builder
	for _, field := range fields {
		typeText := " " + d.code(field.Type)
		if method, ok := field.Type.(*ast.FuncType); ok && keyword == "interface" {
			typeText = d.signature(method)
		}
		body.WriteString(d.comment(field.Doc.Text()+field.Comment.Text()) + names(field) + typeText + "\n")
	}
	return fmt.Sprintf("type %s %s {\n%s}\n", name, keyword, &body)
}

func names(field *ast.Field) string {
	var all []string
	for _, name := range field.Names {
		all = append(all, name.Name)
	}
	return strings.Join(all, ", ")
}

var (
	typeName = regexp.MustCompile(`\b(\w+\.)?[A-Z]\w*`)
	docLink  = regexp.MustCompile(`\[\*?[\w.]+\]`)
)

func (d describer) code(t ast.Expr) string {
	return typeName.ReplaceAllStringFunc(types.ExprString(t), d.rename)
}

func (d describer) signature(t *ast.FuncType) string { return strings.TrimPrefix(d.code(t), "func") }

func (d describer) comment(text string) string { return prefixed("// ", d.prose(text)) }

// prose renames the types that a comment links to.
func (d describer) prose(text string) string {
	return docLink.ReplaceAllStringFunc(text, func(link string) string { return typeName.ReplaceAllStringFunc(link, d.rename) })
}

// rename gives the name that a type has in the generated file's package.
func (d describer) rename(name string) string {
	if d.find(name) != nil {
		name = d.from.Name + "." + name
	}
	for _, a := range d.to.aliases {
		if path.Base(a.of) == name {
			return a.name
		}
	}
	return strings.TrimPrefix(name, d.to.pkg+".")
}
