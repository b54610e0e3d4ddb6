import type { Graph } from "../api/shapes.ts";
import type { Draft } from "./draft.ts";

interface Props extends Pick<Graph, "kinds">, Pick<Draft, "options"> {
  onChange(options: Draft["options"]): void;
}

const TEXTS = [
  ["name", "Name", "From the input"],
  ["target", "Target", "The kind's default"],
  ["start", "Start rule", "From the input"],
  ["conventions", "Conventions", "key=value key=value"],
  ["model", "Model", "The server's"],
] as const;

export function RunOptions({ kinds, options, onChange }: Props) {
  const set = (change: Draft["options"]): void => onChange({ ...options, ...change });
  return (
    <div className="run-options">
      <label className="field">
        <span>Kind</span>
        <select value={options.kind ?? ""} onChange={({ target }) => set({ kind: target.value })}>
          <option value="">From the input</option>
          {kinds.map(({ kind, summary }) => (
            <option key={kind} title={summary}>
              {kind}
            </option>
          ))}
        </select>
      </label>
      {TEXTS.map(([key, label, placeholder]) => (
        <label key={key} className="field">
          <span>{label}</span>
          <input
            spellCheck={false}
            placeholder={placeholder}
            value={options[key] ?? ""}
            onChange={({ target }) => set({ [key]: target.value })}
          />
        </label>
      ))}
      <label className="choice">
        <input
          type="checkbox"
          checked={!!options.yes}
          onChange={({ target }) => set({ yes: target.checked })}
        />
        Pass the gates without asking me
      </label>
      <label className="choice">
        <input
          type="checkbox"
          checked={!!options.strict}
          onChange={({ target }) => set({ strict: target.checked })}
        />
        Deliver nothing if anything is unmet
      </label>
      <label className="choice">
        <input
          type="checkbox"
          checked={!!options.verify}
          onChange={({ target }) => set({ verify: target.checked ? "static" : undefined })}
        />
        Skip compiling and running, for speed
      </label>
    </div>
  );
}
