import { useEffect, useEffectEvent, useId, useRef, useState } from "react";
import type { Graph } from "../api/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { Refused } from "../parts/diagnostics.tsx";
import { Icon } from "../parts/icon.tsx";
import { TextArea } from "../parts/text-area.tsx";
import { useDraft } from "../store.ts";
import { type Attached, bodyOf, EMPTY_DRAFT, isPaired, ROLES, startRun } from "./draft.ts";
import { readFile } from "./read-file.ts";
import { RunOptions } from "./run-options.tsx";

export function NewRun({ kinds }: Pick<Graph, "kinds">) {
  const [draft, setDraft] = useDraft("new-run", EMPTY_DRAFT);
  const [problem, setProblem] = useState("");
  const [showsOptions, setShowsOptions] = useState(Object.values(draft.options).some(Boolean));
  const { attempt, refusal } = useAction();
  const picker = useRef<HTMLInputElement>(null);
  const id = useId();
  const setFiles = (files: Attached[]): void => setDraft({ ...draft, files });

  async function attach(given: File[]): Promise<void> {
    const read = await Promise.allSettled(
      given.map(
        async (file): Promise<Attached> => ({
          name: file.name,
          text: await readFile(file),
          role: isPaired(file.name) ? "example" : "input",
        }),
      ),
    );
    const added = read.flatMap((one) => (one.status === "fulfilled" ? one.value : []));
    setProblem(read.flatMap((one) => (one.status === "rejected" ? one.reason.message : [])).join(" "));
    setFiles([...draft.files.filter(({ name }) => !added.some((file) => file.name === name)), ...added]);
  }
  const dragging = useDrop(attach);

  return (
    <form
      className={`card new-run ${dragging ? "dragging" : ""}`}
      onSubmit={(event) => {
        event.preventDefault();
        const body = bodyOf(draft);
        setProblem(typeof body === "string" ? body : "");
        if (typeof body !== "string") attempt(() => startRun(draft, body).then(() => setDraft(EMPTY_DRAFT)));
      }}
    >
      <label htmlFor={id} className="unseen">
        What to build
      </label>
      <TextArea
        id={id}
        rows={3}
        placeholder="Describe it, paste a spec, or drop files here"
        value={draft.text}
        onText={(text) => setDraft({ ...draft, text })}
      />
      {draft.files.length > 0 && (
        <ul className="attached">
          {draft.files.map((file, index) => (
            <li key={file.name}>
              <Icon name="file" />
              <code>{file.name}</code>
              <select
                aria-label={`The role of ${file.name}`}
                value={file.role}
                onChange={({ target }) =>
                  setFiles(draft.files.with(index, { ...file, role: target.value as Attached["role"] }))
                }
              >
                {Object.entries(ROLES)
                  .filter(([role]) => role !== "example" || isPaired(file.name))
                  .map(([role, label]) => (
                    <option key={role} value={role}>
                      {label}
                    </option>
                  ))}
              </select>
              <button
                type="button"
                className="plain square"
                aria-label={`Remove ${file.name}`}
                onClick={() => setFiles(draft.files.toSpliced(index, 1))}
              >
                <Icon name="failed" />
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className="buttons">
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            attach([...(target.files ?? [])]);
            target.value = "";
          }}
        />
        <button type="button" className="plain" onClick={() => picker.current?.click()}>
          <Icon name="file" />
          Add files
        </button>
        <button
          type="button"
          className="plain"
          aria-expanded={showsOptions}
          onClick={() => setShowsOptions(!showsOptions)}
        >
          <Icon name="chevron" />
          Options
        </button>
        <button type="submit" className="primary">
          Start the run
        </button>
      </div>
      {showsOptions && (
        <RunOptions
          kinds={kinds}
          options={draft.options}
          onChange={(options) => setDraft({ ...draft, options })}
        />
      )}
      {problem ? (
        <p className="notice failed" role="alert">
          {problem}
        </p>
      ) : (
        <Refused refusal={refusal} />
      )}
    </form>
  );
}

/** Takes files that are dropped anywhere, since a near miss would make the browser leave the page to show them. */
function useDrop(onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover");
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const stop = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, handle, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return dragging;
}
