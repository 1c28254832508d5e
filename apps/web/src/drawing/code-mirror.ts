import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Failure } from "../worker/protocol.js";

export interface Editor {
  show(source: string): void;
  mark(problem?: Failure): void;
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: [tags.string, tags.number, tags.bool], color: "var(--literal)" },
  { tag: [tags.typeName, tags.className], color: "var(--accent)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

const look = EditorView.theme({
  "&": { fontSize: "13px", maxHeight: "32rem" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters, .cm-panels, .cm-tooltip": { background: "var(--well)", color: "var(--muted)", border: "none" },
});

/** It lives in a shadow root, where its styles need no inline sheet. Tab is left alone, so that it moves the focus on. */
export function createEditor(host: HTMLElement, doc: string, onChange: (source: string) => void): Editor {
  const root = host.attachShadow({ mode: "open" });
  const extensions = [
    lineNumbers(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    typescriptLanguage,
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(colours),
    look,
    EditorView.contentAttributes.of({ "aria-label": "Your interleaver, in TypeScript", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
  ];
  const view = new EditorView({ doc, extensions, root, parent: root });
  return {
    show(source) {
      // Other code starts a new history, or undoing could bring back code that the reader has not allowed.
      if (source !== view.state.doc.toString()) view.setState(EditorState.create({ doc: source, extensions }));
    },
    mark(problem) {
      const { doc: shown } = view.state;
      const line = problem?.line && shown.line(Math.min(problem.line, shown.lines));
      const marks = line
        ? [{ from: line.from, to: line.to, severity: "error" as const, message: problem.message }]
        : [];
      view.dispatch(setDiagnostics(view.state, marks));
    },
  };
}
