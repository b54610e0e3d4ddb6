import { fence } from "../../core/fence.ts";
import type { BackendSpec } from "../../tools/backend/index.ts";
import {
  accessTable,
  classDiagram,
  describeDomain,
  differences,
  domainOf,
  printMill,
  stateDiagram,
} from "../../tools/backend/index.ts";
import { plainLine, visible } from "../../tools/code/markdown.ts";

/** The design gate's page. */
export function describe(spec: BackendSpec, previous?: BackendSpec): string {
  if (previous) return describeChange(spec, previous);
  const parts = [
    `# ${plainLine(spec.name)}`,
    spec.description && plainLine(spec.description),
    describeDomain(domainOf(spec), "##"),
    "## The spec",
    ...printMill(spec).map(({ content }) => fence(visible(content.trimEnd()))),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** The difference, and the diagrams and the table only if they are not what they were. */
function describeChange(spec: BackendSpec, previous: BackendSpec): string {
  const changed = differences(previous, spec);
  if (changed === "") return `# ${plainLine(spec.name)}\n\nThe design is as it was.`;
  const views = (of: BackendSpec): string[] => {
    const domain = domainOf(of);
    return [
      classDiagram(domain),
      ...domain.entities.flatMap((entity) => stateDiagram(entity) ?? []),
      accessTable(domain),
    ];
  };
  const before = views(previous);
  return [
    `# ${plainLine(spec.name)}`,
    "## What changes",
    fence(visible(changed), "diff"),
    ...views(spec).filter((view) => !before.includes(view)),
  ].join("\n\n");
}
