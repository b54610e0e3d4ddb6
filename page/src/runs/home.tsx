import { useState } from "react";
import type { Graph, Listed, RunList } from "../api/shapes.ts";
import { useQuery } from "../api/use-query.ts";
import { Refused } from "../parts/diagnostics.tsx";
import { Empty, Loading } from "../parts/empty.tsx";
import { Status } from "../parts/status.tsx";
import { href, useTitle } from "../route.ts";
import { ago } from "../wording.ts";
import { NewRun } from "./new-run.tsx";

export function Home({ kinds, waiting }: Pick<Graph, "kinds"> & { waiting: Listed[] }) {
  useTitle("Runs");
  return (
    <div className="home">
      <section className="stack tight">
        <div>
          <h1>What do you want to build?</h1>
          <p className="quiet">A description needs a model. A grammar, a schema or a spec needs none.</p>
        </div>
        <NewRun kinds={kinds} />
      </section>
      {waiting.length > 0 && (
        <section className="stack tight">
          <h2>Waiting for you</h2>
          <Rows runs={waiting} />
        </section>
      )}
      <OtherRuns waiting={waiting} />
    </div>
  );
}

function OtherRuns({ waiting }: { waiting: Listed[] }) {
  // The run that each page comes after.
  const [pages, setPages] = useState<string[]>([]);
  const before = pages.map((run) => `&before=${encodeURIComponent(run)}`).at(-1) ?? "";
  const { value, refusal } = useQuery<RunList>(`/runs?limit=20${before}`, { every: 3000 });
  const next = value?.next;
  const runs = value?.runs.filter(
    ({ run, status }) => status !== "waiting" || !waiting.some((one) => one.run === run),
  );
  if (waiting.length > 0 && runs?.length === 0 && !next && pages.length === 0) return null;
  return (
    <section className="stack tight">
      <h2>{waiting.length > 0 ? "Other runs" : "Runs"}</h2>
      {!runs ? (
        refusal?.status ? (
          <Refused refusal={refusal} />
        ) : (
          <Loading />
        )
      ) : runs.length > 0 ? (
        <Rows runs={runs} />
      ) : (
        value?.runs.length === 0 && (
          <Empty title="There are no runs yet">
            Start one above, or begin from an example in the <a href={href("playground")}>playground</a>.
          </Empty>
        )
      )}
      {(next || pages.length > 0) && (
        <div className="buttons">
          <button type="button" disabled={pages.length === 0} onClick={() => setPages(pages.slice(0, -1))}>
            Newer
          </button>
          <button
            type="button"
            disabled={!next}
            onClick={() => next && !pages.includes(next) && setPages([...pages, next])}
          >
            Older
          </button>
        </div>
      )}
    </section>
  );
}

function Rows({ runs }: { runs: Listed[] }) {
  return (
    <ul className="card rows runs">
      {runs.map((listed) => (
        <li key={listed.run}>
          <a href={href("runs", listed.run)}>
            <span className="input">{listed.input || listed.run}</span>
            <span className="quiet">{listed.kind}</span>
            <Status {...listed} />
            <time
              className="quiet"
              dateTime={listed.updatedAt}
              title={new Date(listed.updatedAt).toLocaleString()}
            >
              {ago(listed.updatedAt)}
            </time>
          </a>
        </li>
      ))}
    </ul>
  );
}
