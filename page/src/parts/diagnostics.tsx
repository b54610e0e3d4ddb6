import type { Diagnostic } from "../../../src/core/diagnostic.ts";
import type { Refusal } from "../api/request.ts";
import { Code } from "./code.tsx";
import { Icon } from "./icon.tsx";
import { Some } from "./some.tsx";

interface Props {
  diagnostics: Diagnostic[];
  /** Makes each place a button, in place of an excerpt. */
  onPlace?(diagnostic: Diagnostic): void;
}

export function Diagnostics({ diagnostics, onPlace }: Props) {
  if (diagnostics.length === 0) return null;
  return (
    <Some items={diagnostics} max={20} className="findings">
      {(diagnostic) => <Finding diagnostic={diagnostic} onPlace={onPlace} />}
    </Some>
  );
}

function Finding({ diagnostic, onPlace }: { diagnostic: Diagnostic } & Pick<Props, "onPlace">) {
  const { severity, message, hint, file, line, column, excerpt } = diagnostic;
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const before = [...(excerpt ?? "")].slice(0, (column ?? 1) - 1).join("");
  return (
    <>
      <Icon name={severity} said />
      <div>
        <p className="as-typed">
          {message}{" "}
          {onPlace && line !== undefined ? (
            <button type="button" className="link place" onClick={() => onPlace(diagnostic)}>
              {place}
            </button>
          ) : (
            <span className="place quiet">{place}</span>
          )}
        </p>
        {!onPlace && excerpt && (
          <Code text={column ? `${excerpt}\n${before.replace(/[^\t]/gu, " ")}^` : excerpt} />
        )}
        {hint && <p className="quiet">{hint}</p>}
      </div>
    </>
  );
}

/** Why the server would not do something. */
export function Refused({ refusal }: { refusal: Refusal | undefined }) {
  if (!refusal) return null;
  return (
    <div className="notice failed" role="alert">
      <Diagnostics diagnostics={refusal.diagnostics} />
    </div>
  );
}
