import { fingerprint } from "../../core/fingerprint.ts";
import { inlineCode } from "../../tools/code/markdown.ts";
import type { Prepared } from "../../tools/language/index.ts";
import type { LanguageSpec } from "./schema.ts";

const MAX_NAMED = 8;

/** A spec, with its grammar unless that has errors. */
export interface Version {
  spec: LanguageSpec;
  prepared: Prepared | undefined;
}

/** What differs, a line of Markdown each. */
export function changesBetween(before: Version, after: Version): string[] {
  const settings = (["name", "description", "conventions", "semantics"] as const).filter(
    (key) => fingerprint(before.spec[key]) !== fingerprint(after.spec[key]),
  );
  const [from, to] = [before.prepared?.start, after.prepared?.start];
  return [
    ...settings.map((key) => `The ${key} changed.`),
    ...(from && to && from !== to ? [`Starts at ${inlineCode(to)}, not ${inlineCode(from)}.`] : []),
    ...(before.prepared
      ? listed("Rules", rulesOf(before), rulesOf(after))
      : ["The grammar no longer has errors."]),
    ...listed("Samples", samplesOf(before), samplesOf(after)),
    ...listed("Programs", programsOf(before), programsOf(after)),
  ];
}

/** The names of the rules that programs written for `before` will miss. */
export function removedRules(before: Version, after: Version): string[] {
  const kept = rulesOf(after);
  const rules = before.prepared?.compiled.rules ?? [];
  return rules.filter(({ name, kind }) => kind === "parser" && !kept.has(name)).map(({ name }) => name);
}

export function listNames(names: string[]): string {
  const rest = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return names.slice(0, MAX_NAMED).map(inlineCode).join(", ") + rest;
}

function rulesOf({ prepared }: Version): Map<string, string> {
  return new Map(prepared?.compiled.rules.map(({ name, text }) => [name, text.replace(/\s*\n\s*/g, " ")]));
}

function samplesOf({ spec }: Version): Map<string, string> {
  const kinds = ["accept", "reject"] as const;
  return new Map(
    kinds.flatMap((kind) => spec[kind].map(({ name, text }) => [`${kind}/${name}`, text] as const)),
  );
}

function programsOf({ spec }: Version): Map<string, string> {
  return new Map(spec.programs?.map((program) => [program.name, fingerprint(program)]));
}

function listed(what: string, before: Map<string, string>, after: Map<string, string>): string[] {
  const groups = {
    added: [...after.keys()].filter((name) => !before.has(name)),
    changed: [...after.keys()].filter((name) => before.has(name) && before.get(name) !== after.get(name)),
    removed: [...before.keys()].filter((name) => !after.has(name)),
  };
  return Object.entries(groups).flatMap(([verb, names]) =>
    names.length > 0 ? `${what} ${verb}: ${listNames(names)}.` : [],
  );
}
