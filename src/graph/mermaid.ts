import type { Arrangement } from "./custom/arrange.ts";
import type { PipelineNode } from "./pipeline.ts";

const SHAPES: Record<PipelineNode["is"], [string, string]> = {
  agent: ["([", "])"],
  tool: ["[", "]"],
  gate: ["{", "}"],
  custom: ["[[", "]]"],
};

/** The graph as a Mermaid flowchart. Dotted edges are the ways back. */
export function toMermaid({ pipelineNodes, first }: Arrangement): string {
  const names = Object.keys(pipelineNodes);
  // Numbered, because a node's name may be one of Mermaid's words.
  const id = (name: string): string => `n${names.indexOf(name)}`;
  const nodes = Object.entries(pipelineNodes).map(
    ([name, { is }]) => `${id(name)}${SHAPES[is][0]}"${name}"${SHAPES[is][1]}`,
  );
  const edges = Object.entries(pipelineNodes).flatMap(([name, { next, unless = {} }]) => [
    ...(next === null ? [] : [`${id(name)} --> ${id(next)}`]),
    ...Object.keys(unless).map((to) => `${id(name)} -.-> ${id(to)}`),
  ]);
  return ["flowchart TD", ...nodes, `input((input)) --> ${id(first)}`, ...edges].join("\n  ");
}
