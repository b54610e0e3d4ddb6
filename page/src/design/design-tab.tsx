import { useMemo, useState } from "react";
import type { RunDesign } from "../../../src/server/preview/shapes.ts";
import { runPath } from "../api/request.ts";
import { isUnderWay, type Run } from "../api/shapes.ts";
import { useQuery } from "../api/use-query.ts";
import { Diagnostics, Refused } from "../parts/diagnostics.tsx";
import { Empty, Loading } from "../parts/empty.tsx";
import { Some } from "../parts/some.tsx";
import { Diff } from "../plan/diff.tsx";
import { Diagrams } from "./diagrams.tsx";
import { hasDiffBlock, Markdown } from "./markdown.tsx";

export function DesignTab({ run }: { run: Run }) {
  if (run.spec !== undefined) return <Design run={run} />;
  return (
    <Empty title={run.status === "failed" ? "There is no design" : "There is no design yet"}>
      {run.status === "failed"
        ? "The run stopped before the architect had one."
        : isUnderWay(run)
          ? "It appears here once the architect has written it."
          : "The architect writes it once you have answered."}
    </Empty>
  );
}

function Design({ run }: { run: Run }) {
  const gate = run.waiting?.for === "design" ? run.waiting : undefined;
  const query = useQuery<RunDesign>(runPath(run.run, "/design"), { version: run.spec });
  // The pictures of an earlier spec must never stand beside the button that approves this one.
  const design = query.outdated ? undefined : query.value;
  const [whole, setWhole] = useState(false);
  const markdown = gate && !(whole && design) ? gate.design : design?.markdown;
  const changes = gate?.changes ?? [];
  const assumptions = gate?.assumptions ?? [];
  const notes = ["warning", "info"].flatMap((wanted) =>
    // The aside is too narrow for a line of the input.
    run.diagnostics.flatMap((one) => (one.severity === wanted ? { ...one, excerpt: undefined } : [])),
  );
  const previous = gate && design?.previous;
  // A gate may show only what differs, and then often as a diff of its own.
  const shown = gate?.design;
  const hasOwnDiff = useMemo(() => shown !== undefined && hasDiffBlock(shown), [shown]);
  const isPartial = hasOwnDiff || (gate && design && gate.design.length < design.markdown.length);
  const patch = hasOwnDiff ? undefined : previous?.patch;
  const since = previous?.of === "delivery" ? "the last delivery" : "the last round";
  return (
    <div className={assumptions.length + notes.length > 0 ? "with-aside" : undefined}>
      <div className="stack">
        {(changes.length > 0 || patch) && (
          <section className="card">
            <div className="card-head">
              <h2>What changed since {since}</h2>
            </div>
            {changes.length > 0 && (
              <Some items={changes} max={12} className="bullets padded">
                {(change) => change}
              </Some>
            )}
            {patch && <Diff patch={patch} className="spec-diff" unnumbered />}
          </section>
        )}
        <Refused refusal={design ? undefined : query.refusal} />
        {markdown === undefined ? (
          !query.refusal && <Loading />
        ) : (
          <article className="card padded">
            {isPartial && (
              <button type="button" className="link whole" onClick={() => setWhole(!whole)}>
                {whole ? "Show only what changes" : "Show the whole design"}
              </button>
            )}
            <Markdown
              text={markdown}
              afterIntro={
                design ? (
                  <Diagrams now={design.diagrams} before={previous?.diagrams} />
                ) : (
                  !query.refusal && <Loading />
                )
              }
            />
          </article>
        )}
      </div>
      <div className="stack aside">
        {assumptions.length > 0 && (
          <section>
            <h2>Assumptions</h2>
            <Some items={assumptions} max={12} className="bullets">
              {(assumption) => assumption}
            </Some>
          </section>
        )}
        {notes.length > 0 && (
          <section>
            <h2>Worth knowing</h2>
            <Diagnostics diagnostics={notes} />
          </section>
        )}
      </div>
    </div>
  );
}
