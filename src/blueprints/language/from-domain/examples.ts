import type { Program } from "../../../tools/language/index.ts";
import type { Row, Scalar } from "./condition.ts";
import type { Entity, Vocabulary } from "./vocabulary.ts";

const MAX_TRIED = 20_000;

interface Example {
  entity: Entity;
  row: Row;
}

function candidates({ attributes, conditions }: Entity, name: string): Scalar[] {
  const named = conditions.filter(({ text }) => text.includes(name)).flatMap(({ constants }) => constants);
  const type = attributes.get(name);
  if (type === "boolean") return [true, false];
  if (type === "time") return ["2030-01-31T09:30:00Z", "2030-02-28T09:30:00Z"];
  if (type === "text") return [`some ${name}`, ...named.filter((one) => typeof one === "string"), ""];
  const near = named
    .filter((one) => typeof one === "number")
    .flatMap((one) => [one + 1, one - 1, one, one / 2]);
  return [...new Set([10, ...near, 1, 100, -1])].filter((one) => type !== "integer" || Number.isInteger(one));
}

/** A record that meets every condition, found by mending one broken condition after another. */
export function soundRow(entity: Entity): Row | undefined {
  const names = [...entity.attributes.keys()].filter((name) => !entity.references.includes(name));
  let tries = 0;
  const search = (row: Row, free: string[]): Row | undefined => {
    const broken = entity.conditions.find(({ holds }) => !holds(row));
    if (!broken) return row;
    for (const name of free.filter((one) => broken.text.includes(one))) {
      for (const value of candidates(entity, name).slice(1)) {
        if (++tries > MAX_TRIED) return undefined;
        const found = search(
          new Map([...row, [name, value]]),
          free.filter((other) => other !== name),
        );
        if (found) return found;
      }
    }
    return undefined;
  };
  return search(new Map(names.map((name) => [name, candidates(entity, name)[0] ?? ""])), names);
}

const idOf = (entity: string): string => `${entity.toLowerCase()}_1`;

function written({ entity, row }: Example, id = idOf(entity.name)): string {
  const spelt = (name: string, value: Scalar): string =>
    entity.attributes.get(name) === "text" ? JSON.stringify(value) : String(value);
  return `${entity.name} ${id} {\n${[...row].map(([name, value]) => `  ${name}: ${spelt(name, value)}\n`).join("")}}\n`;
}

/** A document that uses every word, and one that breaks each constraint. */
export function programsOf({ events }: Vocabulary, examples: Example[]): Program[] {
  const present = examples.map(({ entity }) => entity.name);
  const linked = examples.map(({ entity, row }): Example => {
    const links = entity.references.map((name) => [name, entity.attributes.get(name) ?? ""] as const);
    const own = links.filter(([, to]) => present.includes(to)).map(([name, to]) => [name, idOf(to)] as const);
    return { entity, row: new Map([...row, ...own]) };
  });
  const subjectOf = (event: string): string =>
    idOf(present.find((name) => event.startsWith(name)) ?? present[0] ?? "");
  const told = present.length > 0 ? events : [];
  const whole: Program = {
    name: "records-and-events",
    about: "Each record has a name of its own, by which other records and events refer to it.",
    text:
      [...linked.map((one) => written(one)), told.map((event) => `${event} ${subjectOf(event)}\n`).join("")]
        .filter(Boolean)
        .join("\n") || "# Nothing yet.\n",
    output: [
      ...linked.map(({ entity, row }) =>
        JSON.stringify({ entity: entity.name, id: idOf(entity.name), values: Object.fromEntries(row) }),
      ),
      ...told.map((event) => JSON.stringify({ event, subject: subjectOf(event) })),
    ],
  };
  return [whole, ...examples.flatMap(refusals)];
}

function refusals({ entity, row }: Example): Program[] {
  const refused = (rule: string, text: string): Program => ({
    name: `${entity.name} ${rule.replace(/[^\w ].*/, "")}`,
    about: `The domain says of each ${entity.name}: ${rule}.`,
    text,
    fails: "check",
  });
  const variants = [...row.keys()].flatMap((name) =>
    candidates(entity, name).map((value) => new Map([...row, [name, value]])),
  );
  return [
    ...entity.conditions.flatMap(({ text, holds }) => {
      const broken = variants.find((variant) => !holds(variant));
      return broken ? refused(text, written({ entity, row: broken })) : [];
    }),
    ...entity.unique
      .filter((name) => row.has(name))
      .map((name) =>
        refused(
          `${name} must be unique`,
          `${written({ entity, row })}\n${written({ entity, row }, "another")}`,
        ),
      ),
  ];
}
