import { z } from "zod";
import type { Blueprint, Report } from "../core/blueprint.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { longNumberFault } from "../core/exact-json.ts";
import type { ProjectFile } from "../core/file.ts";
import { jsonText } from "../core/file.ts";
import { placeOf, type Source } from "../core/source.ts";
import { messageOf } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { problems } from "./problems.ts";

/** Where the spec is delivered, unless its blueprint has a form of its own. */
export const SPEC_FILE = "specmill.spec.json";

const VERSION = 1;
const envelope = z.object({ specmill: z.number(), kind: z.string(), spec: z.unknown() });

export function formatSpecFile(kind: string, spec: unknown): ProjectFile {
  return { path: SPEC_FILE, content: jsonText({ specmill: VERSION, kind, spec }) };
}

export function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    return undefined;
  }
}

/** The kind that a delivered spec file names. */
export function kindInSpecFile(source: Source): string | undefined {
  return envelope.safeParse(parseJson(source)).data?.kind;
}

/** Where a text stops being JSON, if it does. */
export function syntaxFaultOf(source: Source): Diagnostic[] {
  try {
    JSON.parse(source.text);
    return [];
  } catch (error) {
    const [, cause = messageOf(error), offset] = /^(.*) at position (\d+)/.exec(messageOf(error)) ?? [];
    return [
      {
        ...problems.invalidSpec(cause),
        ...(offset ? placeOf(source, Number(offset)) : { file: source.name }),
      },
    ];
  }
}

/** Reads a spec in JSON, bare or as it is delivered. */
export function readSpecFile(source: Source, blueprint: Blueprint, report: Report): unknown {
  const file = source.name;
  const json = parseJson(source);
  if (json === undefined) return void syntaxFaultOf(source).forEach(report);
  const long = longNumberFault(source);
  if (long) return void report(long);
  const wrapped = envelope.safeParse(json).data;
  if (wrapped && wrapped.specmill > VERSION) {
    report({ ...problems.invalidSpec("it was written by a newer Specmill"), file });
    return undefined;
  }
  const parsed = blueprint.schema.safeParse(wrapped ? wrapped.spec : json);
  for (const issue of parsed.error ? describeIssues(parsed.error) : [])
    report({ ...problems.invalidSpec(issue), file });
  return parsed.data;
}
