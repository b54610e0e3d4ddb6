import type { Diagram } from "../../../src/core/playground.ts";
import { Some } from "../parts/some.tsx";
import { Drawing } from "./drawing.tsx";

/** `before` is those of the last round. What differs from them is marked, and comes first. */
export function Diagrams({ now, before }: { now: Diagram[]; before?: Diagram[] }) {
  if (now.length === 0) return null;
  const earlier = new Map(before?.map(({ title, svg }) => [title, svg]));
  const isSame = ({ title, svg }: Diagram): boolean => !before || earlier.get(title) === svg;
  return (
    <Some items={[...now.filter((one) => !isSame(one)), ...now.filter(isSame)]} max={40} className="diagrams">
      {(diagram) => {
        const { title, note, svg } = diagram;
        const old = isSame(diagram) ? undefined : earlier.get(title);
        return (
          <figure>
            <figcaption>
              <code>{title}</code>
              {!isSame(diagram) && (
                <span className={`pill ${old ? "waiting" : "delivered"}`}>{old ? "Changed" : "New"}</span>
              )}
              {note && <span className="quiet">{note}</span>}
            </figcaption>
            <div>
              <Drawing svg={svg} label={title} className="railroad" />
              {old && (
                <div className="earlier">
                  <span className="quiet">Before</span>
                  <Drawing svg={old} label={`${title}, before`} className="railroad" />
                </div>
              )}
            </div>
          </figure>
        );
      }}
    </Some>
  );
}
