import type { Diagnostic } from "../../../core/diagnostic.ts";
import { exactly } from "../../../core/exact-number.ts";
import type { Source } from "../../../core/source.ts";
import { parseDocument } from "../../document/parse-document.ts";
import type { Keys } from "../parse/cursor.ts";
import { analyse } from "../parse/validate.ts";
import type { JsonSchema, MappingOptions } from "../program/options.ts";
import { type MappingIssue, pathText } from "../program/problems.ts";
import type { Expression } from "../program/program.ts";
import { readJson } from "./read-json.ts";

export interface MappingFile {
  config: unknown;
  schemas: Pick<MappingOptions, "inputSchema" | "outputSchema">;
  /** Fit to run only if no diagnostic is an error. */
  program: Expression;
  diagnostics: Diagnostic[];
  /** An issue of a run, with its line in the file. */
  placed(issue: MappingIssue): Diagnostic;
}

/** Reads and checks a mapping in JSON or YAML. Throws a `SpecmillError` if a file is not even that. */
export async function readMapping(
  source: Source,
  given: { input?: Source; output?: Source } = {},
): Promise<MappingFile> {
  const document = await parseDocument(source, { readNumber: exactly });
  const config = document.value;
  const [inputSchema, outputSchema] = [given.input, given.output].map(
    (file) => file && (readJson(file) as JsonSchema),
  );
  const schemas = { inputSchema, outputSchema };
  const { program, issues } = analyse(config, schemas);
  const diagnostics = issues.map(
    ({ issue, keys, part = "value", schema }): Diagnostic =>
      schema && issue.code === "mapping/bad-schema"
        ? { ...issue, file: given[schema]?.name }
        : { ...issue, ...document.placeOf([...keys], part) },
  );
  const placed = (issue: MappingIssue): Diagnostic => {
    const keys = issue.path === "$" ? undefined : keysAt(config, issue.path, []);
    return keys ? { ...issue, ...document.placeOf([...keys], "key") } : issue;
  };
  return { config, schemas, program, diagnostics, placed };
}

function keysAt(value: unknown, path: string, keys: Keys): Keys | undefined {
  const here = pathText(keys);
  if (here === path) return keys;
  if (!path.startsWith(here) || typeof value !== "object" || value === null) return undefined;
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const found = keysAt(inner, path, [...keys, key]);
    if (found) return found;
  }
  return undefined;
}
