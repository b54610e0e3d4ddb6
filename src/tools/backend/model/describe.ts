import { inlineCode, plainLine } from "../../code/markdown.ts";
import { ACTIONS, PUBLIC } from "../syntax/vocabulary.ts";
import { reachOf } from "./access.ts";
import type { Column, Computed, Domain, Entity, Relation } from "./domain.ts";

/** Past this many, a diagram with every field cannot be read, and Mermaid refuses it. */
const MAX_DETAILED = 40;

/** Text for a Mermaid label. Any character that could mean something there becomes an entity. */
function label(text: string): string {
  return text.replace(/[^\p{L}\p{M}\p{Nd} _.,?=!-]/gu, (character) => `#${character.codePointAt(0)};`);
}

function mermaid(lines: string[]): string {
  return ["```mermaid", ...lines, "```"].join("\n");
}

function typeOf({ type, list, optional }: Column | Computed): string {
  return `${type}${list ? "[]" : ""}${optional ? "?" : ""}`;
}

export function classDiagram({ entities }: Domain): string {
  const all = [
    ...new Set([...entities, ...entities.flatMap(({ relations }) => relations.map(({ target }) => target))]),
  ];
  const ids = new Map(all.map((entity, index) => [entity, `e${index + 1}`]));
  const box = (entity: Entity): string[] => {
    const head = `class ${ids.get(entity)}["${label(entity.builtIn ? "User, built in" : entity.name)}"]`;
    const shown = entity.columns.filter(
      ({ reference, origin }) => !reference && origin !== "created" && origin !== "updated",
    );
    const fields = [
      ...shown.map((column) => `${column.name}: ${typeOf(column)}`),
      ...entity.computed.map((field) => `/${field.name}: ${typeOf(field)}`),
    ];
    return entities.length > MAX_DETAILED
      ? [head]
      : [`${head} {`, ...fields.map((field) => `  ${field}`), "}"];
  };
  const arrow = (entity: Entity, relation: Relation): string[] => {
    if (relation.kind === "inverse" || (relation.kind === "link" && !relation.link.owning)) return [];
    const unique =
      relation.kind === "reference" &&
      [entity.key, ...entity.uniques.map(({ columns }) => columns)].some(
        ([first, second]) => first === relation.column && !second,
      );
    const far = relation.kind === "link" ? "*" : relation.column.optional ? "0..1" : "1";
    return [
      `${ids.get(entity)} "${unique ? "0..1" : "*"}" --> "${far}" ${ids.get(relation.target)} : ${relation.name}`,
    ];
  };
  const contexts = [...new Set(all.map(({ context }) => context))];
  const boxes = contexts.flatMap((context) => {
    const inside = all.filter((entity) => entity.context === context).flatMap(box);
    return context === undefined
      ? inside
      : [
          `namespace ${context.replace(/[^A-Za-z0-9]/g, "_")}_context {`,
          ...inside.map((line) => `  ${line}`),
          "}",
        ];
  });
  const arrows = entities.flatMap((entity) =>
    entity.relations.flatMap((relation) => arrow(entity, relation)),
  );
  return mermaid(["classDiagram", ...[...boxes, ...arrows].map((line) => `  ${line}`)]);
}

export function stateDiagram({ workflow }: Entity): string | undefined {
  if (!workflow) return undefined;
  const idOf = (state: string): string => `s${workflow.states.indexOf(state) + 1}`;
  const arrows = workflow.transitions.map(({ from, to, by, guard }) => {
    const conditions = [by && `by ${by.join(", ")}`, guard && `when ${guard.text}`].filter(Boolean).join(" ");
    return `${idOf(from)} --> ${idOf(to)}${conditions && ` : ${label(conditions)}`}`;
  });
  const states = workflow.states.map((state) => `state "${label(state)}" as ${idOf(state)}`);
  return mermaid(["stateDiagram-v2", ...[...states, "[*] --> s1", ...arrows].map((line) => `  ${line}`)]);
}

/** Who may do what, as a Markdown table. */
export function accessTable({ entities, roles }: Domain): string {
  const callers = [PUBLIC, ...roles];
  const cell = (entity: Entity, role: string): string => {
    const reaching = (reach: string): string =>
      ACTIONS.filter((action) => reachOf(entity, action, role) === reach).join(", ");
    return (
      [reaching("all"), reaching("own") && `own: ${reaching("own")}`].filter(Boolean).join("; ") || "nothing"
    );
  };
  const row = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    row(["Entity", "Route", ...callers]),
    row(["Entity", "Route", ...callers].map(() => "---")),
    ...entities.map((entity) =>
      row([entity.name, `\`/${entity.route}\``, ...callers.map((role) => cell(entity, role))]),
    ),
  ].join("\n");
}

/** What an entity promises beyond the types of its fields, a line each. */
function promisesOf({ rules, uniques, overlaps, computed, events }: Entity): string[] {
  const names = (columns: Column[]): string => columns.map(({ name }) => name).join(", ");
  const unless = (condition: { text: string } | undefined): string =>
    condition ? `, unless ${inlineCode(condition.text)}` : "";
  return [
    ...rules.map(({ message, formula }) => `${plainLine(message)}: ${inlineCode(formula.text)}`),
    ...uniques.map((unique) => `No two have the same ${names(unique.columns)}${unless(unique.unless)}`),
    ...overlaps.map(
      ({ from, to, per, unless: except }) =>
        `No two overlap from ${from.name} to ${to.name}${per.length > 0 ? ` for the same ${names(per)}` : ""}${unless(except)}`,
    ),
    ...computed.map(({ name, formula }) => `${name} is ${inlineCode(formula.text)}`),
    ...events.map(
      ({ name, on }) =>
        `The event ${name} follows ${typeof on === "object" ? `the state ${inlineCode(on.state)}` : `each ${on}`}`,
    ),
  ];
}

/** The whole design in Markdown. `heading` is the marks that its headings begin with. */
export function describeDomain(domain: Domain, heading: string): string {
  const details = domain.entities.flatMap((entity) => {
    const parts = [
      promisesOf(entity)
        .map((line) => `- ${line}`)
        .join("\n"),
      stateDiagram(entity),
    ].filter(Boolean);
    return parts.length > 0 ? [`${heading} ${entity.name}`, ...parts] : [];
  });
  const users =
    domain.signUp === undefined ? "Only an admin adds users." : `Anyone can sign up as ${domain.signUp}.`;
  return [
    classDiagram(domain),
    `${heading} Who may do what`,
    `An admin may do everything. ${users}`,
    accessTable(domain),
    ...details,
  ].join("\n\n");
}
