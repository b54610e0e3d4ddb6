import type { ReadOptions } from "../../core/blueprint.ts";
import { parseExactJson, stringifyExactJson } from "../../core/exact-json.ts";
import { freeName } from "../../core/free-name.ts";
import { normaliseText, type Sample, type Source } from "../../core/source.ts";
import { slugOf } from "../../tools/code/names.ts";
import { readJson } from "../../tools/mapping/index.ts";
import type { MappingCase, MappingSpec } from "./schema.ts";

const MAX_LINE_LENGTH = 100;

/** A model writes JSON on one line, which nobody can review. What a person laid out stays as it is. */
function laidOut(given: string): string {
  const text = normaliseText(given).trimEnd();
  try {
    const isOneLine = !text.includes("\n") && text.length > MAX_LINE_LENGTH;
    return isOneLine ? stringifyExactJson(parseExactJson(text), 2) : text;
  } catch {
    return text;
  }
}

/** A user's file as plain JSON text. Throws, naming the place, if it is not JSON. */
function plainJson({ name, path = name, text }: Source): string {
  const clean = normaliseText(text);
  try {
    JSON.parse(clean);
    return laidOut(clean);
  } catch {
    return stringifyExactJson(readJson({ name: path, text: clean }), 2);
  }
}

/** An example that the analyst quoted may be an input, an output or a piece of either, so it is for the architect. */
export function caseOf(sample: Sample): MappingCase | undefined {
  if (sample.quoted) return undefined;
  const output = sample.output ? plainJson(sample.output) : null;
  return { input: plainJson(sample), output, fails: sample.expect === "reject" };
}

/** Adds the user's name and samples. Where the spec has an example of the same input, the user's replaces it. */
export function adopt(spec: MappingSpec, given: ReadOptions & { samples: Sample[] }): MappingSpec {
  const users = given.samples.flatMap((sample) => {
    const tried = caseOf(sample);
    return tried ? [{ name: sample.name.replace(/(\.?\b(in|input))?(\.\w+)?$/, ""), ...tried }] : [];
  });
  const isOwn = ({ input }: { input: string }) => !users.some((user) => user.input === input);
  const examples = [
    ...users.flatMap(({ name, input, output }) => (output === null ? [] : [{ name, input, output }])),
    ...spec.examples
      .map(({ name, input, output }) => ({ name, input: laidOut(input), output: laidOut(output) }))
      .filter(isOwn),
  ];
  const reject = [
    ...users.filter(({ fails }) => fails).map(({ name, input }) => ({ name, input })),
    ...spec.reject.map(({ name, input }) => ({ name, input: laidOut(input) })).filter(isOwn),
  ];
  return {
    name: given.name || spec.name,
    description: spec.description,
    mapping: laidOut(spec.mapping),
    ...(spec.inputSchema?.trim() && { inputSchema: laidOut(spec.inputSchema) }),
    ...(spec.outputSchema?.trim() && { outputSchema: laidOut(spec.outputSchema) }),
    examples: filed(examples),
    reject: filed(reject),
  };
}

/** Once each, under names that files can have, in the order of those names. */
function filed<Item extends { name: string }>(items: Item[]): Item[] {
  const [taken, seen] = [new Set<string>(), new Set<string>()];
  const named = items.flatMap((item) => {
    const content = JSON.stringify({ ...item, name: "" });
    if (seen.has(content)) return [];
    seen.add(content);
    const wanted = slugOf(slugOf(item.name, "example").slice(0, 50));
    const name = freeName(
      wanted,
      (other) => taken.has(other),
      (n) => `${wanted}-${n}`,
    );
    taken.add(name);
    return [{ ...item, name }];
  });
  return named.sort((a, b) => (a.name < b.name ? -1 : 1));
}
