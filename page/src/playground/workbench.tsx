import { type ReactNode, useMemo, useRef } from "react";
import type { Diagnostic } from "../../../src/core/diagnostic.ts";
import type { Preview, Starter } from "../../../src/server/preview/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { useQuery } from "../api/use-query.ts";
import { Diagnostics, Refused } from "../parts/diagnostics.tsx";
import { Scroll } from "../parts/scroll.tsx";
import { bodyOf, type Draft, startRun } from "../runs/draft.ts";
import { useDraft } from "../store.ts";
import { count } from "../wording.ts";
import { Editor, type EditorHandle } from "./editor.tsx";
import { PreviewPane } from "./preview-pane.tsx";

const TYPING_PAUSE_MILLISECONDS = 250;

/** The editors of one kind, and what their text gives. `children` lead the toolbar. */
export function Workbench({ starter, children }: { starter: Starter; children: ReactNode }) {
  const { kind, title } = starter;
  const [name, setName] = useDraft(`playground/${kind}/name`, starter.input.name);
  const [text, setText] = useDraft(`playground/${kind}/text`, starter.input.text);
  const [sampleText, setSampleText] = useDraft(`playground/${kind}/sample`, starter.sample?.text ?? "");
  const input = { name: name.trim() || starter.input.name, text };
  const sample = starter.sample && { name: starter.sample.name, text: sampleText };
  const query = useQuery<Preview>("/preview", {
    body: { kind, input, sample },
    delay: TYPING_PAUSE_MILLISECONDS,
  });
  const { refusal, outdated } = query;
  const preview = refusal ? undefined : query.value;

  const found = useMemo(() => {
    // A guess's hint names a flag, and there are none here.
    const all = [...(preview?.diagnostics ?? []), ...(preview?.trial?.diagnostics ?? [])].map((one) =>
      one.code === "guess" ? { ...one, hint: undefined } : one,
    );
    const placed = all.filter(({ line }) => line !== undefined);
    const inSample = placed.filter(({ file }) => file === starter.sample?.name);
    return { all, inSample, inSpec: placed.filter((one) => !inSample.includes(one)) };
  }, [preview, starter]);
  const [specEditor, sampleEditor] = [useRef<EditorHandle>(null), useRef<EditorHandle>(null)];
  const show = (one: Diagnostic): void =>
    (found.inSample.includes(one) ? sampleEditor : specEditor).current?.show(one);
  const errors = preview?.diagnostics.filter(({ severity }) => severity === "error").length;

  const building = useAction();
  function build(): void {
    const draft: Draft = { text: "", files: [{ ...input, role: "input" }], options: { kind } };
    building.attempt(() => startRun(draft, Object(bodyOf(draft))));
  }
  function reset(): void {
    setName(starter.input.name);
    setText(starter.input.text);
    setSampleText(starter.sample?.text ?? "");
  }

  return (
    <div className="playground">
      <div className="toolbar">
        {children}
        <div className="buttons">
          <button type="button" className="plain" onClick={reset}>
            Reset to the example
          </button>
          <button type="button" className="primary" disabled={!!errors} onClick={build}>
            Build this
          </button>
        </div>
      </div>
      <Refused refusal={building.refusal} />
      <div className="panes">
        <section className="card" aria-label="Editors">
          <div className="card-head">
            <input
              className="mono file-name"
              aria-label="File name, whose ending picks the notation"
              title="Its ending picks the notation"
              spellCheck={false}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            <span role="status">
              {errors !== undefined && (
                <span className={`pill dotted ${errors ? "failed" : "delivered"}`}>
                  {errors ? count(errors, "error") : "No errors"}
                </span>
              )}
            </span>
          </div>
          <Editor
            ref={specEditor}
            label={title}
            name={input.name}
            text={text}
            diagnostics={outdated ? undefined : found.inSpec}
            onText={setText}
          />
          {starter.sample && (
            <>
              <div className="card-head">
                <h2>{starter.sample.title}</h2>
              </div>
              <Editor
                ref={sampleEditor}
                label={starter.sample.title}
                name={starter.sample.name}
                text={sampleText}
                diagnostics={outdated ? undefined : found.inSample}
                onText={setSampleText}
              />
            </>
          )}
          {(refusal || found.all.length > 0) && (
            <Scroll className="problems">
              <Diagnostics diagnostics={refusal?.diagnostics ?? found.all} onPlace={show} />
            </Scroll>
          )}
        </section>
        <PreviewPane kind={kind} preview={preview} refused={!!refusal} outdated={outdated} />
      </div>
    </div>
  );
}
