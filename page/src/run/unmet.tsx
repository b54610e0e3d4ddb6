import type { Diagnostic } from "../../../src/core/diagnostic.ts";
import type { Run } from "../api/shapes.ts";
import { Some } from "../parts/some.tsx";

/** Whether it is a warning that does not just repeat something unmet. */
export function isFurtherWarning({ severity, code }: Diagnostic): boolean {
  return severity === "warning" && code !== "run/out-of-scope" && code !== "run/partial";
}

/** What the project does not do, or was not shown to do. It stands above all else that is said of a run. */
export function Unmet({ unmet }: Pick<Run, "unmet">) {
  if (unmet.length === 0) return null;
  return (
    <section className="notice waiting stack tight" aria-label="Unmet">
      <h2>Unmet</h2>
      <Some items={unmet} max={6} className="unmet">
        {({ requirement, text, why, added }) => (
          <>
            <p>
              {requirement && <code>{requirement}</code>} <strong>{text}</strong>
              {added && " (the analyst's addition)"}
            </p>
            <p>{why}</p>
          </>
        )}
      </Some>
    </section>
  );
}
