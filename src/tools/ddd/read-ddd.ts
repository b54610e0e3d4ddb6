import { z } from "zod";
import { didYouMean } from "../../core/closest.ts";
import { type Diagnostic, defineDiagnostics } from "../../core/diagnostic.ts";
import type { Source } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import type { Located } from "../document/located.ts";
import { parseDocument } from "../document/parse-document.ts";

const problems = defineDiagnostics("ddd", {
  invalid: { severity: "error", message: (path: string, why: string) => `${path || "The file"}: ${why}.` },
  duplicate: { severity: "error", message: (name: string) => `There are two entities named "${name}".` },
  unknownMember: {
    severity: "warning",
    message: (member: string, _known: string[]) => `"${member}" is not part of the format, and is ignored.`,
    hint: (member: string, known: string[]) => didYouMean(member, known),
  },
});

const name = z.string().trim().min(1);
const sentences = z.array(name).default([]);
const entity = z.object({
  name,
  description: z.string().optional(),
  attributes: z.record(name, name).default({}),
  constraints: sentences,
  relationships: sentences,
});
const schema = z.object({
  domain_name: name,
  description: z.string().optional(),
  bounded_contexts: sentences,
  entities: z.array(entity).min(1),
  domain_events: sentences,
  relationships: sentences,
  constraints: sentences,
});

/** A domain as its file has it. Types, constraints and relationships are still the author's words. */
export type Ddd = z.infer<typeof schema>;

export interface ReadDdd extends Pick<Located, "placeOf"> {
  domain: Ddd;
}

/** Reads a domain-driven-design description in JSON or YAML. After an error it gives nothing. */
export async function readDdd(
  source: Source,
  report: (problem: Diagnostic) => void,
): Promise<ReadDdd | undefined> {
  const document = await parseDocument(source).catch((error: unknown) => {
    if (!(error instanceof SpecmillError)) throw error;
    for (const problem of error.diagnostics) report(problem);
  });
  if (!document) return undefined;
  const placeOf: Located["placeOf"] = (path, part) => document.placeOf(path, part);
  const warnOfUnknown = (value: unknown, known: string[], path: PropertyKey[]): void => {
    const members = typeof value === "object" && !Array.isArray(value) ? Object.keys(value ?? {}) : [];
    for (const member of members.filter((key) => !known.includes(key) && key !== "$schema"))
      report({ ...problems.unknownMember(member, known), ...placeOf([...path, member], "key") });
  };
  warnOfUnknown(document.value, Object.keys(schema.shape), []);
  const written: unknown = Reflect.get(Object(document.value), "entities");
  for (const [index, one] of (Array.isArray(written) ? written : []).entries())
    warnOfUnknown(one, Object.keys(entity.shape), ["entities", index]);

  const { data: domain, error } = schema.safeParse(document.value);
  for (const { path, message } of error?.issues ?? [])
    report({ ...problems.invalid(path.join("."), message), ...placeOf(path) });
  const names = domain?.entities.map((one) => one.name) ?? [];
  for (const [index, one] of names.entries()) {
    if (names.indexOf(one) < index)
      report({ ...problems.duplicate(one), ...placeOf(["entities", index, "name"]) });
  }
  return domain && new Set(names).size === names.length ? { domain, placeOf } : undefined;
}
