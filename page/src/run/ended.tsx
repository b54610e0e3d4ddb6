import { useState } from "react";
import type { ResumeOptions } from "../../../src/graph/options.ts";
import type { Failure } from "../../../src/graph/result.ts";
import { runPath, send } from "../api/request.ts";
import { session } from "../api/session.ts";
import type { Run } from "../api/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { tallyOf } from "../parts/checks.tsx";
import { Code } from "../parts/code.tsx";
import { Diagnostics, Refused } from "../parts/diagnostics.tsx";
import { Icon } from "../parts/icon.tsx";
import { startAgain } from "../runs/draft.ts";
import { count } from "../wording.ts";
import { isCancelled } from "./cancel.tsx";
import { Step } from "./step.tsx";
import { isFurtherWarning } from "./unmet.tsx";

export function Delivered({ run: { run, out, files, checks, diagnostics, unmet, next = [] } }: { run: Run }) {
  const { attempt, refusal } = useAction();
  const amount = count(files.filter(({ action }) => action !== "delete").length, "file");
  const about = `${amount}${out === null ? "" : ` in ${out}`}. Checks: ${tallyOf(checks) || "none"}.`;
  return (
    <>
      <Step
        title={unmet.length > 0 ? `Delivered, with ${count(unmet.length, "thing")} unmet` : "Delivered"}
        about={about}
      >
        {!session.get().only && (
          <button type="button" className="primary" onClick={() => attempt(() => download(run))}>
            <Icon name="download" />
            Download the zip
          </button>
        )}
      </Step>
      <Diagnostics diagnostics={diagnostics.filter(isFurtherWarning)} />
      {next.length > 0 && (
        <div className="field">
          <span className="quiet">To try it, in its folder:</span>
          <Code text={next.join("\n")} />
        </div>
      )}
      <Refused refusal={refusal} />
    </>
  );
}

/** A plain link could not send the token. */
async function download(run: string): Promise<void> {
  const response = await send(runPath(run, "/archive"));
  const link = document.createElement("a");
  link.download =
    /filename="([^"]+)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? `${run}.zip`;
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const CAUSES: Record<Failure["cause"], string> = {
  input: "The input has a problem",
  check: "A check failed, so nothing was delivered",
  unavailable: "A model or a service is unavailable",
  interrupted: "The run was stopped",
  error: "A node failed",
};

export function Failed({ run, resume }: { run: Run; resume(answer: ResumeOptions): void }) {
  const { cause = "error", resumable } = run.failure ?? {};
  const [model, setModel] = useState("");
  if (isCancelled(run)) return <Step title="The run was cancelled" about="Nothing was delivered." />;
  const isStrict = run.diagnostics.some(({ code }) => code === "run/unmet");
  const about = resumable
    ? "Its work so far is kept, and it can go on from where it stopped."
    : `Mend what is named ${isStrict ? "above" : "below"}, and start again.`;
  return (
    <>
      <Step title={isStrict ? "Something is unmet, so nothing was delivered" : CAUSES[cause]} about={about}>
        {session.get().only ? null : resumable ? (
          <form
            className="buttons"
            onSubmit={(event) => {
              event.preventDefault();
              resume({ model: model.trim() || undefined });
            }}
          >
            {cause === "unavailable" && (
              <input
                aria-label="Another model"
                placeholder="Another model, or host"
                spellCheck={false}
                value={model}
                onChange={({ target }) => setModel(target.value)}
              />
            )}
            <button type="submit" className="primary">
              Resume the run
            </button>
          </form>
        ) : (
          <button type="button" onClick={() => startAgain(run.run)}>
            Start again
          </button>
        )}
      </Step>
      <Diagnostics diagnostics={run.diagnostics.filter(({ severity }) => severity === "error")} />
    </>
  );
}
