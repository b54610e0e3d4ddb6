import type { Check } from "../../../src/core/check.ts";
import type { Run } from "../api/shapes.ts";
import { Checks } from "../parts/checks.tsx";
import { Empty } from "../parts/empty.tsx";

export function Requirements({ run: { requirements, checks, spec } }: { run: Run }) {
  if (requirements.length === 0) {
    return (
      <Empty title="There are no requirements">
        {spec === undefined
          ? "The analyst lists them once it has read a description."
          : "The input was a spec already. Its evidence is the checks in the plan."}
      </Empty>
    );
  }
  return (
    <ul className="card rows requirements">
      {requirements.map(({ id, text, outOfScope, partial, added, checks: names }) => {
        const evidence = checks.filter(({ name }) => names.includes(name));
        const [tone, verdict] = outOfScope
          ? ["waiting", "Out of scope"]
          : partial !== undefined
            ? ["waiting", "Met in part"]
            : verdictOf(evidence, checks.length > 0);
        return (
          <li key={id}>
            <code className="quiet">{id}</code>
            <div className="stack tight">
              <p className="as-typed">{text}</p>
              {added && <p className="quiet">The analyst added this. You did not ask for it.</p>}
              {(outOfScope ?? partial) && <p className="quiet">{outOfScope ?? partial}</p>}
              {evidence.length > 0 && <Checks checks={evidence} max={5} />}
            </div>
            <span className={`pill ${tone}`}>{verdict}</span>
          </li>
        );
      })}
    </ul>
  );
}

function verdictOf(evidence: Check[], wasRun: boolean): [tone: string, verdict: string] {
  const has = (wanted: Check["status"]): boolean => evidence.some(({ status }) => status === wanted);
  if (has("failed")) return ["failed", "Failed"];
  if (has("passed")) return has("skipped") ? ["waiting", "Partly tested"] : ["delivered", "Passed"];
  if (has("skipped")) return ["waiting", "Skipped"];
  return wasRun ? ["waiting", "No check covers it"] : ["", "Not tested yet"];
}
