import { type Diagnostic, defineDiagnostics } from "../../../core/diagnostic.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";

/** A diagnostic about a mapping. */
export interface MappingIssue extends Diagnostic {
  /** Its place in the mapping, such as `$.guests.$map.to`. The message starts with it too. */
  path: string;
}

/** A mapping is faulty, or cannot be applied to an input. */
export class MappingError extends SpecmillError {
  readonly issues: MappingIssue[];

  constructor(issues: MappingIssue[], options?: ErrorOptions) {
    super("input", issues, options);
    this.issues = issues;
  }

  static override [Symbol.hasInstance](value: unknown): value is MappingError {
    return value instanceof SpecmillError && "issues" in value;
  }
}

export function issueAt(path: string, problem: Diagnostic): MappingIssue {
  return { ...problem, message: path === "$" ? problem.message : `${path}: ${problem.message}`, path };
}

/** A place as `$.a[0].$map["odd name"]`. Very long ones are cut, as every operation keeps its own. */
export function pathText(keys: readonly (string | number)[]): string {
  const steps = keys.map((key) => {
    if (typeof key === "number") return `[${key}]`;
    return /^\$?[\p{L}_][\p{L}\d_]{0,59}$/u.test(key) ? `.${key}` : `[${JSON.stringify(key.slice(0, 60))}]`;
  });
  return `$${steps.length > 40 ? [...steps.slice(0, 8), "…", ...steps.slice(-24)].join("") : steps.join("")}`;
}

const error = <Args extends unknown[]>(message: (...args: Args) => string) =>
  ({ severity: "error", message }) as const;
const grouped = (amount: number): string => amount.toLocaleString("en-US");
const suggested = (_name: string, hint?: string) => hint;

export const problems = defineDiagnostics("mapping", {
  unknownOperation: {
    ...error((name: string, _hint?: string) => `There is no operation ${name}.`),
    hint: (_name: string, hint?: string) => hint ?? 'To output a key that starts with "$", use $literal.',
  },
  undeclaredVariable: {
    ...error((name: string, _hint?: string) => `The variable ${name} is not declared here.`),
    hint: suggested,
  },
  wrongArgument: { ...error((what: string, _hint?: string) => what), hint: suggested },
  badPath: error((path: string, cause: string) => `${path} is not a JSONPath: ${cause}.`),
  notJson: error((what: string) => `A mapping is JSON, and ${what} is not.`),
  tooLarge: error((most: number) => `The mapping has more than ${grouped(most)} values.`),
  tooDeep: error((what: string, most: number) => `${what} is nested more than ${grouped(most)} levels deep.`),
  bracketsInPath: {
    severity: "warning",
    message: (key: string) => `${key} is read as one name, brackets and all.`,
    hint: 'An element is written "a.0.b". For every element, use $pluck or $map.',
  },
  operationAmongMembers: {
    severity: "warning",
    message: (name: string) => `${name} has other keys beside it, so it is a plain member and is not run.`,
    hint: "An operation is an object with one key.",
  },
  badSchema: error((which: string, cause: string) => `The ${which} schema cannot be used: ${cause}`),
  badOption: error((what: string) => what),
  wrongValue: error((what: string) => what),
  operationFailed: error((name: string, cause: string) => `The custom operation ${name} failed: ${cause}`),
  tooManySteps: {
    ...error((most: number) => `The mapping takes more than the limit of ${grouped(most)} steps.`),
    hint: "Look up with $index instead of a loop within a loop, map fewer records at a time, or raise the limit.",
  },
  outputTooLarge: error((most: number) => `The output is larger than the limit of ${grouped(most)} bytes.`),
  schemaMismatch: error(
    (which: string, place: string, cause: string) =>
      `The ${which} does not fit its schema at ${place}: ${cause}`,
  ),
  inexactInteger: {
    severity: "warning",
    message: (written: string) =>
      `The number ${written} is kept here, but a program that reads it with JSON.parse gets ${Number(written)}.`,
    hint: "Read such input with parseExactJson of specmill/mapping. The TypeScript function needs it in quotes.",
  },
  longInTypeScript: {
    ...error(
      (written: string) =>
        `The mapping holds the number ${written.slice(0, 60)}, which TypeScript would round.`,
    ),
    hint: "Write it in quotes, or use --target json.",
  },
  recordTooLarge: {
    ...error((megabytes: number) => `One value is larger than the limit of ${megabytes} MiB.`),
    hint: "JSON Lines, with a record on each line, can be of any length.",
  },
  badCompiled: {
    ...error((why: string) => `This compiled mapping cannot be run: ${why}.`),
    hint: "Compile it again from its source.",
  },
});
