import type { Starter } from "../../../src/server/preview/shapes.ts";
import { useQuery } from "../api/use-query.ts";
import { Refused } from "../parts/diagnostics.tsx";
import { Loading } from "../parts/empty.tsx";
import { href, useTitle } from "../route.ts";
import "../styles/playground.css";
import { Workbench } from "./workbench.tsx";

export function Playground({ kind }: { kind: string | undefined }) {
  useTitle("Playground");
  const { value, refusal } = useQuery<Starter[]>("/playground");
  // The list is in the order in which kinds look at an input, which means nothing to a person.
  const starters = value?.toSorted((a, b) => Number(!a.sample) - Number(!b.sample));
  const starter = starters?.find((one) => one.kind === kind) ?? starters?.[0];
  if (!starters || !starter) return refusal?.status ? <Refused refusal={refusal} /> : <Loading />;
  return (
    <Workbench key={starter.kind} starter={starter}>
      <h1>Playground</h1>
      <nav className="segments" aria-label="What to edit">
        {starters.map((one) => (
          <a key={one.kind} href={href("playground", one.kind)} aria-current={one === starter && "page"}>
            {one.title}
          </a>
        ))}
      </nav>
    </Workbench>
  );
}
