// The two editors. All that the expression's knows of the language comes from the engine.
import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";

class Editor {
  constructor(parent, label, onChange, extensions) {
    this.view = new EditorView({
      parent,
      extensions: [
        extensions,
        history(),
        bracketMatching(),
        closeBrackets(),
        highlightSpecialChars(),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of((update) => update.docChanged && onChange()),
      ],
    });
  }

  get text() {
    return this.view.state.doc.toString();
  }

  set text(insert) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  underline(diagnostics) {
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }
}

/** Returns a layer of marks that move with the text until they are set again. */
function layer() {
  const replace = StateEffect.define();
  const field = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  const set = (view, ranges, classOf) => {
    const shown = ranges.filter(({ from, to }) => from < to && to <= view.state.doc.length);
    const marks = shown.map((range) => Decoration.mark({ class: classOf(range) }).range(range.from, range.to));
    view.dispatch({ effects: replace.of(Decoration.set(marks)) });
  };
  return { field, set };
}

const colours = layer();
const spotlight = layer();

export class SourceEditor extends Editor {
  /** complete takes the position of the cursor, and gives the engine's completions. */
  constructor(parent, onChange, complete) {
    const offer = async (context) => {
      if (!context.explicit && !context.matchBefore(/[\p{L}\p{N}_.]|[\p{L}]:/u)) return null;
      const items = await complete(context.pos);
      if (!items?.length) return null;
      const options = items.map(({ text, kind, detail }) => ({ label: text, type: kind, detail: detail.replace(`${text}(`, "(") }));
      return { from: items[0].from, to: items[0].to, options, filter: false };
    };
    super(parent, "Expression", onChange, [
      colours.field,
      spotlight.field,
      autocompletion({ override: [offer] }),
      keymap.of([{ key: "Tab", run: acceptCompletion }]),
      placeholder("Type an expression, such as 6 * 7"),
    ]);
  }

  colour(tokens) {
    colours.set(this.view, tokens, (token) => `token-${token.class}`);
  }

  /** Lights up a range, or nothing. */
  light(range) {
    spotlight.set(this.view, range ? [range] : [], () => "lit");
  }

  replace({ from, to }, insert) {
    this.view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
    this.view.focus();
  }

  mark(findings) {
    const placed = findings.filter((finding) => finding.at);
    this.underline(
      placed.map(({ at, slip, message, hint, mended }) => ({
        ...at,
        severity: slip ? "warning" : "error",
        message: hint ? `${message}\n${hint}` : message,
        actions: mended === undefined ? [] : [{ name: "Fix", apply: (_, from, to) => this.replace({ from, to }, mended) }],
      })),
    );
  }
}

// JSON is a part of YAML, so one style serves both.
const dataStyle = HighlightStyle.define([
  { tag: tags.propertyName, class: "token-property" },
  { tag: tags.string, class: "token-string" },
  { tag: [tags.punctuation, tags.comment], class: "token-mark" },
]);

export class VariablesEditor extends Editor {
  constructor(parent, onChange) {
    super(parent, "Variables, as JSON or YAML", onChange, [yaml(), syntaxHighlighting(dataStyle), placeholder("Type variables, such as name: Ada")]);
  }

  mark(fault) {
    const { doc } = this.view.state;
    if (!fault?.line) return this.underline([]);
    const line = doc.line(Math.min(fault.line, doc.lines));
    const from = line.from + [...line.text].slice(0, Math.max(fault.column - 1, 0)).join("").length;
    this.underline([{ from, to: line.to, severity: "error", message: fault.message }]);
  }
}
