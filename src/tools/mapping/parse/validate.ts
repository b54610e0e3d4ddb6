import { isError } from "../../../core/diagnostic.ts";
import { guarded } from "../program/guarded.ts";
import type { EvaluateOptions, MappingOptions } from "../program/options.ts";
import { issueAt, MappingError, type MappingIssue, problems } from "../program/problems.ts";
import { operations } from "./operations.ts";
import { type Parsed, parseMapping } from "./parse-mapping.ts";
import { type SchemaCheck, schemaCheck } from "./schemas.ts";

export interface Validation {
  /** Whether the mapping can run. It may still have warnings. */
  ok: boolean;
  issues: MappingIssue[];
}

/** Every problem of a mapping, each with its place. It never throws. */
export function validateConfig(config: unknown, options: MappingOptions = {}): Validation {
  const issues = analyse(config, options).issues.map(({ issue }) => issue);
  return { ok: !issues.some(isError), issues };
}

export interface Analysis extends Parsed {
  checkInput: SchemaCheck | undefined;
  checkOutput: SchemaCheck | undefined;
}

export function analyse(config: unknown, options: EvaluateOptions): Analysis {
  const custom = Object.keys(options.operations ?? {});
  const parsed = parseMapping(config, { custom, variables: Object.keys(options.variables ?? {}) });
  const report = (issue: MappingIssue, schema?: "input" | "output") =>
    parsed.issues.push({ issue, keys: [], schema });
  for (const name of custom.filter((given) => !given.startsWith("$") || operations.has(given))) {
    const why = `The custom operation "${name}" needs a name that starts with "$" and is not built in.`;
    report(issueAt("$", problems.badOption(why)));
  }
  const [checkInput, checkOutput] = (["input", "output"] as const).map((which) => {
    try {
      return guarded(undefined, () => schemaCheck(options[`${which}Schema`], which));
    } catch (error) {
      if (!(error instanceof MappingError)) throw error;
      for (const issue of error.issues) report(issue, which);
      return undefined;
    }
  });
  return { ...parsed, checkInput, checkOutput };
}

/** Throws unless the mapping can run. */
export function analyseValid(config: unknown, options: EvaluateOptions): Analysis {
  const analysis = analyse(config, options);
  const errors = analysis.issues.map(({ issue }) => issue).filter(isError);
  if (errors.length > 0) throw new MappingError(errors);
  return analysis;
}
