import type { Choice } from "../../../../core/decision.ts";
import { formatPlace, isError, type Place } from "../../../../core/diagnostic.ts";
import type { Source } from "../../../../core/source.ts";
import { pascalCase, referenceNames } from "../../model/names.ts";
import { isSlip, locate, type Problem } from "../../model/resolve/findings.ts";
import { resolve } from "../../model/resolve/resolve.ts";
import { anchors } from "../anchors.ts";
import type { BackendSpec } from "../spec.ts";
import { readMill } from "./read-mill.ts";

const MOST_FIXES = 200;

interface Fix {
  place: Place;
  what: string;
  reason: string;
  /** The line at that place, as it is to be. */
  change(line: string, index: number): string | undefined;
}

/** Mends what can have only one meaning, in the text as it is: a slip in a name, or a reference that is used but not declared. */
export function fixMill(given: Source[]): { sources: Source[]; fixes: Choice[] } {
  let sources = given;
  const fixes: Choice[] = [];
  // One at a time, as each fix moves the places of the others, and may bring more to light.
  while (fixes.length < MOST_FIXES) {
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
  const { spec, places, diagnostics } = readMill(sources);
  if (!spec) {
    return diagnostics.flatMap(({ code, message, hint = "", ...place }) => {
      const [wrong = "", right = ""] = [
        /^"([^"]+)"/.exec(message)?.[1],
        /^Did you mean "(.+)"/.exec(hint)?.[1],
      ];
      return code === "mill/unknown-word" && isSlip(wrong, right)
        ? respelling(wrong, right, place, message)
        : [];
    });
  }
  return resolve(spec)
    .problems.filter(isError)
    .flatMap((problem) => {
      const { mend, message } = problem;
      return mend
        ? respelling(mend.wrong, mend.right, locate(problem, places), message)
        : missingField(problem, spec, places);
    });
}

function respelling(wrong: string, right: string, place: Place, reason: string): Fix {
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
  { at, code, message }: Problem,
  { entities }: BackendSpec,
  places: Map<string, Place>,
): Fix[] {
  const entity = entities.find(({ name }) => at.startsWith(`${name}#`) || at.startsWith(`${name}.`));
  const name =
    code === "backend/bad-grant" && message.includes("needs an owner field")
      ? "owner"
      : /(?:no stored field|Nothing is called) "([^".]+)/.exec(message)?.[1];
  const type =
    name === "owner" && code === "backend/bad-grant"
      ? "User owner"
      : entities.find((other) => other.name === pascalCase(referenceNames(name ?? "").relation))?.name;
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
