import { type CSSProperties, createElement, type ReactNode, useMemo } from "react";
import { Scroll } from "../parts/scroll.tsx";

import { spelt } from "../wording.ts";

const SHAPES = new Set("g defs marker path rect circle ellipse line polygon polyline text tspan".split(" "));
const ATTRIBUTES = new Set(
  `d x y x1 y1 x2 y2 cx cy dx dy r rx ry points width height transform viewBox
   refX refY orient markerWidth markerHeight markerUnits text-anchor marker-start marker-end`.split(/\s+/),
);

/** SVG, of which only shapes and text are taken: no script, link, style or outside resource. The page colours it. */
export function Drawing({ svg, label, className }: { svg: string; label: string; className: string }) {
  const drawn = useMemo(() => {
    const root = new DOMParser().parseFromString(svg, "text/html").querySelector("svg");
    if (!root) return null;
    const viewBox =
      root.getAttribute("viewBox") ?? `0 0 ${root.getAttribute("width")} ${root.getAttribute("height")}`;
    const width = Number(viewBox.split(/[ ,]+/)[2]) || 0;
    return (
      // biome-ignore lint/a11y/useSemanticElements: as an image, its words would be hidden from a screen reader
      <svg
        role="group"
        aria-label={label}
        viewBox={viewBox}
        style={{ width, "--width": `${width}px` } as CSSProperties}
      >
        {[...root.childNodes].map(elementOf)}
      </svg>
    );
  }, [svg, label]);
  return <Scroll className={`drawing ${className}`}>{drawn}</Scroll>;
}

function elementOf(node: Node, key: number): ReactNode {
  if (node instanceof Text) return spelt(node.data);
  if (!(node instanceof SVGElement)) return null;
  const shape = node.localName === "a" ? "g" : node.localName;
  if (!SHAPES.has(shape)) return null;
  const attributes = [...node.attributes]
    .filter(
      ({ name, value }) => ATTRIBUTES.has(name) && (!/^marker-/.test(name) || /^url\(#[\w-]+\)$/.test(value)),
    )
    .map(({ name, value }) => [name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()), value]);
  // Not as a class, with which it could borrow the looks of the page's own parts.
  const own = { key, "data-is": node.getAttribute("class"), id: shape === "marker" ? node.id : undefined };
  return createElement(
    shape,
    { ...Object.fromEntries(attributes), ...own },
    ...[...node.childNodes].map(elementOf),
  );
}
