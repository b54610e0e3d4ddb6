import type { Choice } from "../../../core/decision.ts";
import { formatPlace, isError, type Place } from "../../../core/diagnostic.ts";
import type { Source } from "../../../core/source.ts";
import { anchors } from "../syntax/anchors.ts";
import { readMill } from "../syntax/mill/read-mill.ts";
import { pascalCase, referenceNames } from "../syntax/names.ts";
import type { BackendSpec } from "../syntax/spec.ts";
import type { Typo } from "../syntax/typo.ts";
import { locate, type Problem } from "./resolve/findings.ts";
import { resolve } from "./resolve/resolve.ts";

const MAX_FIXES = 200;

interface Fix {
  place: Place;
  what: string;
  reason: string;
  /** The line at that place, as it is to be. */
  change(line: string, index: number): string | undefined;
}

/** Mends what can have only one meaning, in the text as it is: a typo in a name, or a reference that is used but not declared. */
export function fixMill(given: Source[]): { sources: Source[]; fixes: Choice[] } {
  let sources = given;
  const fixes: Choice[] = [];
  // One at a time, as each fix moves the places of the others, and may bring more to light.
  while (fixes.length < MAX_FIXES) {
    const done = fixesFor(sources).flatMap((fix) => {
      const changed = applied(fix, sources);
      return changed ? { fix, changed } : [];
    })[0];
    if (!done) break;
    sources = done.changed;
    fixes.push({
      summary: `${formatPlace({ ...done.fix.place, column: undefined })}: ${done.fix.what}`,
      reason: done.fix.reason,
    });
  }
  return { sources, fixes };
}

function fixesFor(sources: Source[]): Fix[] {
  const { spec, places, typos } = readMill(sources);
  if (!spec) return typos.map(({ typo, message, ...place }) => respelling(typo, place, message));
  return resolve(spec)
    .problems.filter(isError)
    .flatMap((problem) => {
      const { typo, message } = problem;
      return typo ? respelling(typo, locate(problem, places), message) : missingField(problem, spec, places);
    });
}

function respelling({ wrong, right }: Typo, place: Place, reason: string): Fix {
  const word = new RegExp(
    `(?<![\\p{L}\\p{N}_])${wrong.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}(?![\\p{L}\\p{N}_])`,
    "u",
  );
  const change = (line: string, index: number): string | undefined =>
    word.test(line.slice(index))
      ? line.slice(0, index) + line.slice(index).replace(word, () => right)
      : undefined;
  return { place, what: `"${wrong}" is now "${right}"`, reason, change };
}

function missingField(
  { at, message, missingField: missing }: Problem,
  { entities }: BackendSpec,
  places: Map<string, Place>,
): Fix[] {
  const entity = entities.find(({ name }) => at.startsWith(`${name}#`) || at.startsWith(`${name}.`));
  const name = missing?.name;
  const type =
    missing?.type ??
    entities.find((other) => other.name === pascalCase(referenceNames(name ?? "").relation))?.name;
  const place = entity && places.get(entity.name);
  if (!entity || !place || !name || !type || entity.fields.some((field) => field.name === name)) return [];
  const indent = /^\s*/.exec(
    places.get(anchors.field(entity.name, entity.fields[0]?.name ?? ""))?.excerpt ?? "  ",
  )?.[0];
  const change = (line: string): string | undefined =>
    /\{\s*(\/\/.*)?$/.test(line)
      ? `${line}\n${indent}${name}: ${type}`
      : line.includes("{")
        ? line.replace("{", () => `{ ${name}: ${type};`)
        : undefined;
  return [{ place, what: `${entity.name} now has "${name}: ${type}"`, reason: message, change }];
}

function applied(
  { place: { file, line = 0, column = 1 }, change }: Fix,
  sources: Source[],
): Source[] | undefined {
  const source = sources.find(({ name }) => name === file);
  const lines = source?.text.split("\n") ?? [];
  const old = lines[line - 1] ?? "";
  const changed = change(old, [...old].slice(0, column - 1).join("").length);
  if (changed === undefined) return undefined;
  return sources.map((other) =>
    other === source ? { ...other, text: lines.with(line - 1, changed).join("\n") } : other,
  );
}
