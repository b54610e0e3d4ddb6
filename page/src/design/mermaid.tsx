import { useEffect, useState } from "react";
import { Code } from "../parts/code.tsx";
import { Loading } from "../parts/empty.tsx";
import { Enlargeable } from "./enlargeable.tsx";

const LABELS: Record<string, string> = { classDiagram: "Class diagram", "stateDiagram-v2": "State diagram" };

/** A class or state diagram. Any other, and one that cannot be drawn, is shown as its text. */
export function Mermaid({ source }: { source: string }) {
  const label = LABELS[source.trim().split(/\s/, 1)[0] ?? ""];
  const [svg, setSvg] = useState<string | null>();
  useEffect(() => {
    if (!label) return;
    let wanted = true;
    import("./draw-mermaid.ts")
      .then(({ drawMermaid }) => drawMermaid(source))
      .catch(() => null)
      .then((drawn) => wanted && setSvg(drawn));
    return () => {
      wanted = false;
    };
  }, [source, label]);
  if (!label || svg === null) return <Code text={source} />;
  return svg === undefined ? <Loading /> : <Enlargeable svg={svg} label={label} />;
}
