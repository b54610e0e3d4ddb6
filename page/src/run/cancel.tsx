import { runPath, send } from "../api/request.ts";
import type { Run } from "../api/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { Refused } from "../parts/diagnostics.tsx";

export function Cancel({ run, refresh }: { run: string; refresh(): void }) {
  const { attempt, refusal } = useAction();
  function cancel(): void {
    if (confirm("Cancel this run? It cannot be resumed."))
      attempt(() => send(runPath(run, "/cancel"), { body: {} }).then(refresh));
  }
  return (
    <>
      <button type="button" className="plain" onClick={cancel}>
        Cancel the run
      </button>
      <Refused refusal={refusal} />
    </>
  );
}

export function isCancelled({ diagnostics }: Run): boolean {
  return diagnostics.some(({ code }) => code === "run/cancelled");
}
