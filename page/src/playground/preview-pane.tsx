import { useState } from "react";
import type { Outline } from "../../../src/core/playground.ts";
import type { Preview } from "../../../src/server/preview/shapes.ts";
import { Diagrams } from "../design/diagrams.tsx";
import { Markdown } from "../design/markdown.tsx";
import { Empty, Loading } from "../parts/empty.tsx";
import { Scroll } from "../parts/scroll.tsx";
import { type Branch, Tree } from "../parts/tree.tsx";
import { Diff } from "../plan/diff.tsx";
import { useDraft } from "../store.ts";
import { spelt } from "../wording.ts";

interface Props {
  kind: string;
  preview: Preview | undefined;
  refused: boolean;
  outdated: boolean;
}

/** The tree, the output or the diagrams. Half-typed text has none, so the last that there was stays, marked as such. */
export function PreviewPane({ kind, preview, refused, outdated }: Props) {
  const [sound, setSound] = useState<Preview>();
  if (preview?.design && preview !== sound) setSound(preview);
  const [chosen, setChosen] = useDraft(`playground/${kind}/view`, "");
  const { design, trial } = sound ?? {};
  const views = [trial?.title, design?.diagrams.length && "Diagrams", design && "Design"].filter(
    (view) => typeof view === "string",
  );
  const view = views.includes(chosen) ? chosen : views[0];
  return (
    <section className="card" aria-label="Result" aria-busy={outdated}>
      <div className="card-head">
        <div className="segments">
          {views.map((one) => (
            <button key={one} type="button" aria-pressed={one === view} onClick={() => setChosen(one)}>
              {one}
            </button>
          ))}
        </div>
        {sound && sound !== preview && <span className="pill waiting">From before the error</span>}
      </div>
      <Scroll className="outcome">
        <div key={view}>
          {!design ? (
            preview || refused ? (
              <Empty title="There is nothing to show yet">
                Mend the errors, and the result appears here.
              </Empty>
            ) : (
              <Loading />
            )
          ) : view === "Design" ? (
            <Markdown text={design.markdown} />
          ) : view === "Diagrams" ? (
            <Diagrams now={design.diagrams} />
          ) : trial?.tree ? (
            <Tree label={trial.title} roots={[branchOf(trial.tree, "")]} />
          ) : trial?.output !== undefined ? (
            <Diff content={trial.output} />
          ) : (
            <Empty title="The sample was refused">{trial?.diagnostics[0]?.message}</Empty>
          )}
        </div>
      </Scroll>
    </section>
  );
}

function branchOf({ label, text, children }: Outline, id: string): Branch {
  return {
    id,
    label: (
      <>
        {label && <span className="name">{spelt(label)}</span>}
        {text && <code>{spelt(text)}</code>}
      </>
    ),
    children: children?.length
      ? children.map((child, index) => branchOf(child, `${id}.${index}`))
      : undefined,
  };
}
