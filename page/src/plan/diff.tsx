import { useMemo, useState } from "react";
import { Scroll } from "../parts/scroll.tsx";
import { ShowAll } from "../parts/some.tsx";
import { spelt } from "../wording.ts";
import { diffLines, fileLines } from "./diff-lines.ts";

const MAX_LINES = 1500;
const TAGS = { added: "ins", removed: "del", same: "span", note: "span" } as const;

interface Props {
  patch?: string;
  content?: string;
  className?: string;
  unnumbered?: boolean;
}

/** A patch, or else a whole file. Numbers and signs are drawn by the style sheet, so that they are not copied. */
export function Diff({ patch, content = "", className = "", unnumbered }: Props) {
  const lines = useMemo(
    () => (patch === undefined ? fileLines(content) : diffLines(patch)),
    [patch, content],
  );
  const [all, setAll] = useState(false);
  const sides = (["before", "after"] as const).filter(
    (side) => !unnumbered && lines.some((line) => line[side] !== undefined),
  );
  return (
    <Scroll className={`diff ${className}`}>
      <div className={lines.every(({ is }) => is === "added") ? "all-new" : undefined}>
        {(all ? lines : lines.slice(0, MAX_LINES)).map((line, index) => {
          const Text = TAGS[line.is];
          return (
            <div key={index} className={`line ${line.is}`}>
              {sides.map((side) => (
                <span key={side} data-number={line[side] ?? ""} aria-hidden />
              ))}
              <Text>{spelt(line.text)}</Text>
            </div>
          );
        })}
      </div>
      {!all && lines.length > MAX_LINES && <ShowAll amount={lines.length} onClick={() => setAll(true)} />}
    </Scroll>
  );
}
