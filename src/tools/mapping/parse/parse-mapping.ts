import { didYouMean } from "../../../core/closest.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { ExactNumber } from "../../../core/exact-number.ts";
import { DEFAULT_LIMITS, MAX_MAPPING_DEPTH, MAX_MAPPING_VALUES, metered } from "../program/limits.ts";
import { issueAt, type MappingIssue, pathText, problems } from "../program/problems.ts";
import { type Expression, INPUT, type Json, literal, type Variable } from "../program/program.ts";
import { LimitError } from "../static/meter.ts";
import { isRecord, preview } from "../static/values.ts";
import { Cursor, type Keys, type MemberPart, type Parser } from "./cursor.ts";
import { operations } from "./operations.ts";

/** An issue, with what a file's reader needs in order to find its line. */
export interface LocatedIssue {
  issue: MappingIssue;
  /** The keys that lead to it. */
  keys: Keys;
  /** The value, unless this says otherwise. */
  part?: MemberPart | undefined;
  /** Set if it was found while loading that schema. */
  schema?: "input" | "output" | undefined;
}

export interface Parsed {
  /** Fit to run only if no issue is an error. */
  program: Expression;
  issues: LocatedIssue[];
  /** The free variables that were asked for. */
  variables: Variable[];
}

const MAX_ISSUES = 200;
/** Of equally close names, the first is suggested. */
const COMMONEST = ["$ref", "$var", "$map", "$get", "$sum", "$join"];

/** Checks a mapping and rewrites it to the core, finding every problem in one pass. */
export function parseMapping(
  config: unknown,
  given: { custom?: string[]; variables?: string[] } = {},
): Parsed {
  const issues: Parsed["issues"] = [];
  let slots = INPUT.slot;
  const parser: Parser = {
    expression: (cursor) =>
      issues.length < MAX_ISSUES ? expressionAt(cursor, given.custom ?? []) : literal(null),
    declare: (name) => ({ name, slot: ++slots }),
    report(keys, problem, part) {
      const room = problem.severity === "error" ? MAX_ISSUES : MAX_ISSUES / 2;
      if (issues.length < room) issues.push({ issue: issueAt(pathText(keys), problem), keys, part });
    },
  };
  const variables = (given.variables ?? []).map(parser.declare);
  const root = new Cursor(parser, config, [], undefined).seeing(...variables);
  checkJson(config, parser.report);
  try {
    const program = issues.length > 0 ? literal(null) : metered(DEFAULT_LIMITS, () => root.expression());
    return { program, issues, variables };
  } catch (error) {
    // Checking patterns and zones is work too.
    if (!(error instanceof LimitError)) throw error;
    return { program: root.refuse(problems.tooManySteps(DEFAULT_LIMITS.steps)), issues, variables };
  }
}

/** Bounds the size and depth before anything else looks at the value, which may even contain itself. */
function checkJson(config: unknown, report: (keys: Keys, problem: Diagnostic) => void): void {
  const keys: (string | number)[] = [];
  let left = MAX_MAPPING_VALUES;
  const refuse = (problem: Diagnostic, place: Keys = [...keys]): false => {
    report(place, problem);
    return false;
  };
  const visit = (value: unknown): boolean => {
    if (--left < 0) return refuse(problems.tooLarge(MAX_MAPPING_VALUES), []);
    if (keys.length > MAX_MAPPING_DEPTH) return refuse(problems.tooDeep("The mapping", MAX_MAPPING_DEPTH));
    if (value === null || typeof value === "string" || typeof value === "boolean") return true;
    if (value instanceof ExactNumber) return true;
    const type = Object.prototype.toString.call(value).slice(8, -1);
    if (type !== "Object" && type !== "Array") {
      if (!Number.isFinite(value))
        refuse(problems.notJson(type === "Number" ? String(value) : `this ${type}`));
      return true;
    }
    for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value as object)) {
      keys.push(key);
      if (!visit(inner)) return false;
      keys.pop();
    }
    return true;
  };
  visit(config);
}

function expressionAt(cursor: Cursor, custom: string[]): Expression {
  const { value } = cursor;
  if (Array.isArray(value))
    return { op: "array", items: value.map((_, index) => cursor.at(index).expression()) };
  if (!isRecord(value)) return literal(value === 0 ? 0 : (value as Json));
  const keys = Object.keys(value);
  const [name = ""] = keys;
  if (keys.length !== 1 || !name.startsWith("$")) {
    for (const key of keys)
      if (operations.has(key)) cursor.at(key).refuse(problems.operationAmongMembers(key), "key");
    return { op: "object", members: keys.map((key) => [key, cursor.at(key).expression()]) };
  }
  const argument = cursor.at(name);
  const at = pathText(argument.keys);
  if (custom.includes(name)) return { op: "custom", name, argument: argument.expression(), at };
  const rewrite = operations.get(name);
  if (rewrite) return { ...rewrite(argument), at };
  const hint = didYouMean(name.slice(0, 60), [...custom, ...COMMONEST, ...operations.keys()]);
  return argument.refuse(problems.unknownOperation(preview(name), hint), "key");
}
