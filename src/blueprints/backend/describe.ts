import { fence } from "../../core/fence.ts";
import type { BackendSpec } from "../../tools/backend/index.ts";
import {
  accessTable,
  type Column,
  classDiagram,
  describeDomain,
  differences,
  domainOf,
  type Entity,
  isRequired,
  linksOf,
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

/** The routes and the members, with no rule, guard or grant: those are what the tech lead is to test. */
export function outside(spec: BackendSpec): string {
  const { roles, signUp, entities } = domainOf(spec);
  const users = `The roles are admin, ${roles.join(", ")}.${signUp ? " POST /auth/sign-up takes {email, password}." : ""}`;
  return [users, ...entities.map(surfaceOf)].join("\n\n");
}

function surfaceOf(entity: Entity): string {
  const { name, route, key, columns, computed, relations, workflow } = entity;
  const lines = [
    ...columns.map((column) => `${column.member}: ${typeOf(column)}, ${useOf(column)}`),
    ...linksOf(entity).map(
      ({ link, target }) => `${link.member}: a list of keys of ${target.name}, optional`,
    ),
    ...computed.map(({ member, type }) => `${member}: ${type}, computed by the service`),
    ...(relations.length > 0 ? [`include: ${relations.map((relation) => relation.name).join(", ")}`] : []),
    ...(workflow
      ? [`PUT …/state moves ${workflow.column.member}, which starts as ${JSON.stringify(workflow.states[0])}`]
      : []),
  ];
  const path = [`/${route}`, ...key.map(({ member }) => `:${member}`)].join("/");
  return [
    `${name} at ${path}${entity.description ? `. ${entity.description}` : ""}`,
    ...lines.map((line) => `- ${line}`),
  ].join("\n");
}

function typeOf({ reference, values, type, list, precision, scale, pattern, example }: Column): string {
  if (reference) return `the ${reference.to.member} of a ${reference.target.name}`;
  const plain = values
    ? values.map((value) => JSON.stringify(value)).join(" | ")
    : precision === undefined
      ? type
      : `decimal with ${scale} places`;
  const form =
    example !== undefined
      ? ` such as ${JSON.stringify(example)}`
      : pattern === undefined
        ? ""
        : ` that matches ${pattern}`;
  return (list ? `a list of ${plain}` : plain) + form;
}

function useOf(column: Column): string {
  if (column.origin !== "given")
    return column.origin === "owner" ? "set to the caller" : "set by the service";
  return `${isRequired(column) ? "required" : "optional"}${column.secret ? ", never returned" : ""}`;
}
