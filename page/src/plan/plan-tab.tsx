import type { Run } from "../api/shapes.ts";
import { Checks, tallyOf } from "../parts/checks.tsx";
import { Diagnostics } from "../parts/diagnostics.tsx";
import { Empty } from "../parts/empty.tsx";
import { Some } from "../parts/some.tsx";
import { replace } from "../route.ts";
import { isFurtherWarning } from "../run/unmet.tsx";
import { Files } from "./files.tsx";

const LEVELS = ["high", "medium", "low"] as const;

export function PlanTab({ run, path }: { run: Run; path: string | undefined }) {
  const { files, checks, waiting } = run;
  if (files.length + checks.length === 0) {
    return run.status === "failed" ? (
      <Empty title="There is no plan">The run stopped before anything was built.</Empty>
    ) : (
      <Empty title="There is no plan yet">
        Once the design is approved, the project is built and run. Its files, risks and checks then appear
        here.
      </Empty>
    );
  }
  const risks = waiting?.for === "plan" || run.status === "delivered" ? run.risks : undefined;
  // A delivered run shows its warnings above.
  const warnings = waiting ? run.diagnostics.filter(isFurtherWarning) : [];
  return (
    <div className="stack">
      <div className="side-by-side">
        <section className="card">
          <div className="card-head">
            <h2>Checks</h2>
            <span className="quiet">{tallyOf(checks)}</span>
          </div>
          <div className="padded">
            {checks.length > 0 ? (
              <Checks checks={checks} max={4} />
            ) : (
              <p className="quiet">Nothing was run.</p>
            )}
          </div>
        </section>
        {risks && (
          <section className="card">
            <div className="card-head">
              <h2>Risks</h2>
            </div>
            <div className="padded stack tight">
              {risks.length > 0 && (
                <Some
                  items={LEVELS.flatMap((wanted) => risks.filter(({ level }) => level === wanted))}
                  max={Math.max(4, risks.filter(({ level }) => level === "high").length)}
                  className="findings risks"
                >
                  {({ level, summary }) => (
                    <>
                      <span className={`pill ${level}`}>{level}</span>
                      <p>{summary}</p>
                    </>
                  )}
                </Some>
              )}
              <Diagnostics diagnostics={warnings} />
              {risks.length + warnings.length === 0 && <p className="quiet">None was found.</p>}
            </div>
          </section>
        )}
      </div>
      {files.length > 0 && (
        <Files run={run} path={path} onPath={(chosen) => replace("runs", run.run, "plan", chosen)} />
      )}
    </div>
  );
}
