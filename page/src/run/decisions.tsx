import { useState } from "react";
import type { Decision } from "../../../src/core/decision.ts";
import { useQuery } from "../api/use-query.ts";
import { Refused } from "../parts/diagnostics.tsx";
import { Empty, Loading } from "../parts/empty.tsx";
import { Some } from "../parts/some.tsx";
import { count } from "../wording.ts";

export function Decisions({ path, version }: { path: string; version: unknown }) {
  const { value: all, refusal } = useQuery<Decision[]>(path, { version });
  const [query, setQuery] = useState("");
  if (!all) return refusal ? <Refused refusal={refusal} /> : <Loading />;
  if (all.length === 0)
    return <Empty title="Nothing has been decided">Each choice appears here with its reason.</Empty>;
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const found = all.filter(({ node, summary, reason, alternatives = [], model, prompt }) => {
    const text = [node, summary, reason, ...alternatives, model, prompt].join("\n").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return (
    <section className="card" aria-label="Decisions">
      <div className="card-head">
        <input
          type="search"
          aria-label="Search the decisions"
          placeholder="Search the decisions"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <span className="quiet" role="status">
          {words.length > 0 && `${found.length} of `}
          {count(all.length, "decision")}
        </span>
      </div>
      {found.length === 0 && <Empty title="No decision has all of these words">Try fewer of them.</Empty>}
      <Some items={found} max={200} className="rows decisions">
        {({ node, at, summary, reason, alternatives = [], model, prompt }) => (
          <>
            <span className="who">{node}</span>
            <div>
              <p className="as-typed summary">{summary}</p>
              <p className="as-typed quiet">{reason}</p>
              {alternatives.length > 0 && <p className="quiet">Instead of: {alternatives.join("; ")}</p>}
              {model && <p className="quiet place">{[model, prompt].filter(Boolean).join(" · ")}</p>}
            </div>
            <time className="quiet" dateTime={at}>
              {new Date(at).toLocaleTimeString()}
            </time>
          </>
        )}
      </Some>
    </section>
  );
}
