import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef } from "react";
import type { Diagnostic } from "../../../src/core/diagnostic.ts";
import { highlighting } from "./highlighting.ts";

export interface EditorHandle {
  /** Puts the cursor there. */
  show(diagnostic: Diagnostic): void;
}

interface Props {
  ref: Ref<EditorHandle>;
  label: string;
  /** The file's name, which says how to colour it. */
  name: string;
  text: string;
  /** Undefined while they are those of an earlier text. The marks then move with the edits. */
  diagnostics: Diagnostic[] | undefined;
  onText(text: string): void;
}

const language = new Compartment();

/** Tab is left to move the focus, so that the editor is no trap. */
export function Editor({ ref, label, name, text, diagnostics, onText }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onText);
  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        lintGutter(),
        lineNumbers(),
        history(),
        bracketMatching(),
        highlightSpecialChars(),
        language.of([]),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label]);
  useEffect(() => view.current?.dispatch({ effects: language.reconfigure(highlighting(name)) }), [name]);
  useEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== text)
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);
  useEffect(() => {
    if (!view.current || !diagnostics) return;
    const { state } = view.current;
    const marks = diagnostics.map((diagnostic) => {
      const from = offsetOf(diagnostic, state.doc);
      const to = Math.min(Math.max(state.wordAt(from)?.to ?? 0, from + 1), state.doc.lineAt(from).to);
      const { severity, message, hint } = diagnostic;
      return { from, to, severity, message: hint ? `${message} ${hint}` : message };
    });
    view.current.dispatch(setDiagnostics(state, marks));
  }, [diagnostics]);
  useImperativeHandle(ref, () => ({
    show(diagnostic) {
      const editor = view.current;
      editor?.dispatch({
        selection: { anchor: offsetOf(diagnostic, editor.state.doc) },
        scrollIntoView: true,
      });
      editor?.focus();
    },
  }));
  return <div ref={parent} className="editor" />;
}

/** A diagnostic counts its column in code points, and the editor in UTF-16. */
function offsetOf({ line = 1, column = 1 }: Diagnostic, doc: Text): number {
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return from + [...text].slice(0, column - 1).join("").length;
}
