import { posix } from "node:path";
import { type Blueprint, type Finding, isGuess, type ReadOptions } from "../core/blueprint.ts";
import { isError } from "../core/diagnostic.ts";
import type { Source } from "../core/source.ts";
import { messageOf } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import type { Catalogue, CatalogueEntry } from "./catalogue.ts";
import { embeddedIn } from "./embedded-input.ts";
import { problems } from "./problems.ts";
import { kindInSpecFile, parseJson, readSpecFile, SPEC_FILE } from "./spec-file.ts";

export interface Recognised {
  kind: string;
  /** The sources that the blueprint takes. */
  sources: Source[];
  reason: string;
}

/** Finds the blueprint that can read these sources, or some of them, with no model. */
export async function recognise(
  sources: Source[],
  catalogue: Catalogue,
  kind?: string,
): Promise<Recognised | undefined> {
  for (const source of sources) {
    const named = kindInSpecFile(source) ?? (source.name === SPEC_FILE ? kind : undefined);
    if (named) return { kind: named, sources: [source], reason: `${source.name} is a spec of that kind.` };
  }
  const entries = kind === undefined ? catalogue.entries : [catalogue.entry(kind)];
  let weak: Recognised | undefined;
  for (const entry of entries) {
    const taken = await takenBy(entry, sources, kind !== undefined, kind !== undefined);
    const reason = `Its blueprint reads the format of ${taken.map(({ name }) => name).join(", ")}.`;
    if (taken.every((source) => weak?.sources.includes(source))) continue;
    const found = { kind: entry.kind, sources: taken, reason };
    if (!taken.every((source) => entry.incidental?.(source))) return found;
    weak ??= found;
  }
  if (weak) return weak;
  const [only, ...others] = sources;
  if (!only || others.length > 0) return undefined;
  for (const entry of typeof parseJson(only) === "object" ? entries : []) {
    // With --kind, JSON that misses the schema is a faulty spec, not a description.
    if (kind !== undefined || (await catalogue.load(entry.kind)).schema.safeParse(parseJson(only)).success) {
      return { kind: entry.kind, sources, reason: `${only.name} is a spec of that kind, in JSON.` };
    }
  }
  // A document that is nothing but fenced code is that code.
  for (const { source } of embeddedIn(only, 0)) {
    const inner = await recognise([source], catalogue, kind);
    if (inner) return inner;
  }
  // A reader may object to prose too, so its errors count only for a file that is not named like a document.
  for (const entry of /\.(?!md$|markdown$|txt$|rst$)\w+$/i.test(only.name) ? entries : []) {
    if ((await takenBy(entry, sources, true, kind !== undefined)).length > 0)
      return { kind: entry.kind, sources, reason: `Its reader found faults in ${only.name}.` };
  }
  return undefined;
}

async function takenBy(
  entry: CatalogueEntry,
  sources: Source[],
  chosen: boolean,
  asked: boolean,
): Promise<Source[]> {
  if ("load" in entry || entry.recognises) {
    const known = sources.filter((source) => entry.recognises?.(source, asked));
    const needed = known.flatMap((source) =>
      (entry.companions?.(source) ?? []).map((name) => posix.join(posix.dirname(source.name), name)),
    );
    return sources.filter((source) => known.includes(source) || needed.includes(source.name));
  }
  let objected = false;
  const report = (finding: Finding): void => {
    objected ||= isFault(finding);
  };
  try {
    // A reader that places no claim beforehand is shown any input, so it may well throw.
    return (await entry.read?.(sources, report, {})) !== undefined || (chosen && objected) ? sources : [];
  } catch {
    return [];
  }
}

/** Imports what `recognise` found. There is a spec unless an error is among the findings. */
export async function readSpec(
  blueprint: Blueprint,
  sources: Source[],
  options: ReadOptions,
): Promise<{ spec?: unknown; findings: Finding[] }> {
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const [first] = sources;
  let spec: unknown;
  if (
    first &&
    (first.name === SPEC_FILE || kindInSpecFile(first) || !(await hasReaderFor(blueprint, sources)))
  ) {
    spec = readSpecFile(first, blueprint, report);
  } else {
    spec = await runReader(blueprint, sources, report, options);
  }
  if (spec === undefined && !findings.some(isFault))
    report({ ...problems.unreadSpec(blueprint.kind), file: first?.name });
  return findings.some(isFault) ? { findings } : { spec, findings };
}

async function hasReaderFor(blueprint: Blueprint, sources: Source[]): Promise<boolean> {
  return blueprint.read !== undefined && (await takenBy(blueprint, sources, true, true)).length > 0;
}

async function runReader(
  blueprint: Blueprint,
  sources: Source[],
  report: (finding: Finding) => void,
  options: ReadOptions,
): Promise<unknown> {
  const file = sources[0]?.name;
  try {
    const spec = await blueprint.read?.(sources, report, options);
    const parsed = spec === undefined ? undefined : blueprint.schema.safeParse(spec);
    for (const issue of parsed?.error ? describeIssues(parsed.error) : [])
      report({ ...problems.invalidSpec(issue), file });
    return parsed?.data;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    report({ ...problems.invalidSpec(messageOf(error)), file });
    return undefined;
  }
}

function isFault(finding: Finding): boolean {
  return !isGuess(finding) && isError(finding);
}
