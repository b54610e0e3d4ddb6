import type { Risk } from "../../core/blueprint.ts";
import { count } from "../../core/count.ts";
import { fence } from "../../core/fence.ts";
import { plainLine, visible } from "../../tools/code/markdown.ts";
import { type Field, fieldsOf, fieldTable, inputPathText } from "../../tools/mapping/index.ts";
import { prepare } from "./prepare.ts";
import type { MappingSpec } from "./schema.ts";
import { sourcesOf } from "./spec-files.ts";

async function fieldsIn(spec: MappingSpec): Promise<Field[]> {
  return fieldsOf((await prepare(spec)).program);
}

const listed = (fields: Field[]): string =>
  fields
    .map(({ path }) => path)
    .slice(0, 12)
    .join(", ") + (fields.length > 12 ? ", …" : "");

async function changes(spec: MappingSpec, previous: MappingSpec | undefined) {
  const now = await fieldsIn(spec);
  const before = previous ? await fieldsIn(previous).catch(() => now) : now;
  const twin = (field: Field, among: Field[]) => among.find(({ path }) => path === field.path);
  return {
    now,
    added: now.filter((field) => !twin(field, before)),
    removed: before.filter((field) => !twin(field, now)),
    altered: now.filter((field) => JSON.stringify(twin(field, before) ?? field) !== JSON.stringify(field)),
  };
}

export async function describe(spec: MappingSpec, previous?: MappingSpec): Promise<string> {
  const { now, ...changed } = await changes(spec, previous);
  const paragraphs = [
    `# ${plainLine(spec.name)}`,
    plainLine(spec.description),
    ...Object.entries(changed).map(
      ([how, fields]) => fields.length > 0 && `Fields ${how}: ${plainLine(listed(fields))}`,
    ),
    fieldTable(now),
    ...Object.values(sourcesOf(spec)).map(
      ({ name, text }) => `${name}:\n\n${fence(visible(text), name.split(".").at(-1))}`,
    ),
    `It has ${count(spec.examples.length, "example")}, and ${count(spec.reject.length, "input")} to refuse.`,
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** The names on both sides, and nothing of how one becomes the other. */
export async function outside(spec: MappingSpec): Promise<string> {
  const fields = await fieldsIn(spec);
  const read = [...new Set(fields.flatMap(({ from }) => from.map(inputPathText)))].sort();
  const given = fields.map(({ path }) => path);
  return `${spec.description}\n\nIt reads: ${read.join(", ")}\n\nThe output has: ${given.join(", ")}`;
}

export async function risks(spec: MappingSpec, previous?: MappingSpec): Promise<Risk[]> {
  const { now, removed } = await changes(spec, previous);
  const fixed = now.filter(({ from, constants }) => from.length === 0 && constants.length > 0);
  const all: (Risk | false)[] = [
    removed.length > 0 && { level: "high", summary: `The output no longer has ${listed(removed)}.` },
    spec.examples.length === 0 && {
      level: "medium",
      summary: "It has no example, so nothing says that its output is the one that is wanted.",
    },
    fixed.length > 0 && { level: "low", summary: `These do not come from the input: ${listed(fixed)}.` },
  ];
  return all.filter((risk) => risk !== false);
}
