import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { ZodType } from "zod";
import type { Catalogue } from "../../agents/catalogue.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { messageOf } from "../../core/specmill-error.ts";
import { describeIssues } from "../../core/zod-issues.ts";
import type { Located } from "../../tools/document/located.ts";
import { isPath } from "../../workspace/input/is-path.ts";
import type { Example, Input } from "../../workspace/input/read-input.ts";
import { assertionProblem } from "../assertions.ts";
import { problems } from "../problems.ts";
import { type Assertion, type Test, testSchema } from "./schema.ts";

/** A test with its defaults, variables and paths resolved. */
export interface Case extends Pick<Test, "agent" | "state" | "answer" | "change"> {
  /** Unique in its suite: baselines and recordings know the case by it. */
  description: string;
  input: Input[];
  vars: Record<string, unknown>;
  tags: string[];
  assert: Assertion[];
  options: Omit<NonNullable<Test["options"]>, "accept" | "reject" | "examples"> & {
    accept?: Input[];
    reject?: Input[];
    examples?: Example[];
  };
}

export interface Reading {
  folder: string;
  catalogue: Catalogue;
  errors: Diagnostic[];
}

/** Parses a part of a suite, and reports each fault at its place. */
export function parseAt<T>(
  schema: ZodType<T>,
  { value, placeOf }: Located,
  errors: Diagnostic[],
): T | undefined {
  const { data, error } = schema.safeParse(value);
  for (const [index, message] of (error ? describeIssues(error) : []).entries()) {
    const issue = error?.issues[index];
    const path = [
      ...(issue?.path ?? []),
      ...(issue?.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : []),
    ];
    errors.push({ ...problems.invalid(message), ...placeOf(path) });
  }
  return data;
}

export function pathIn(folder: string, reference: string): string {
  return resolve(folder, reference.replace(/^file:\/\//, ""));
}

export async function resolveCase(
  located: Located,
  defaults: Test,
  { folder, catalogue, errors }: Reading,
): Promise<Case | undefined> {
  const own = parseAt(testSchema, located, errors);
  if (!own) return undefined;
  const refuse = (issue: string, ...path: PropertyKey[]): void =>
    void errors.push({ ...problems.invalid(issue), ...located.placeOf(path) });
  const vars = { ...defaults.vars, ...own.vars };
  const merged = {
    ...defaults,
    ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
    vars: undefined,
    options: { ...defaults.options, ...own.options },
    state: { ...defaults.state, ...own.state },
    assert: [...(own.assert ?? []), ...(defaults.assert ?? [])],
  };
  // A suite with no variables may well be about a language with double braces.
  const test =
    Object.keys(vars).length === 0
      ? merged
      : (fill(merged, vars, (name) => refuse(`nothing defines {{${name}}}`)) as typeof merged);

  const locateOne = (one: NonNullable<Test["input"]>[number], ...path: string[]): Input => {
    if (typeof one === "string" && !one.startsWith("file://") && !isPath(one, folder)) return { text: one };
    if (typeof one !== "string" && "text" in one) return one;
    const file = pathIn(folder, typeof one === "string" ? one : one.path);
    if (!existsSync(file)) refuse(`there is no file ${file}`, ...path);
    return { path: file };
  };
  const locate = (given: Test["input"], ...path: string[]) => given?.map((one) => locateOne(one, ...path));
  const { agent, state, answer, change, assert } = test;
  const stated = agent && state.requirements && [{ text: state.requirements.join("\n") }];
  const input = locate(test.input, "input") ?? stated ?? [];
  if (input.length === 0) refuse("a case needs an input");
  if (assert.length === 0) refuse("a case that asserts nothing cannot fail");
  const stateFault = await stateProblem(test, catalogue).catch(messageOf);
  if (stateFault) refuse(stateFault, "state");
  for (const [index, assertion] of assert.entries()) {
    const problem = await assertionProblem(assertion, catalogue, folder);
    if (problem) errors.push({ ...problem, ...located.placeOf(["assert", index]) });
  }

  const named = test.input
    ?.map((one) => (typeof one === "string" ? one : "path" in one ? one.path : one.text))
    .join(", ");
  const fallback =
    Object.keys(own.vars ?? {}).length > 0 ? Object.values(own.vars ?? {}).join(", ") : (named ?? "");
  return {
    description: test.description ?? fallback.replace(/\s+/g, " ").slice(0, 80),
    tags: [...new Set([...(defaults.tags ?? []), ...(own.tags ?? [])])],
    options: {
      ...test.options,
      accept: locate(test.options.accept, "options", "accept"),
      reject: locate(test.options.reject, "options", "reject"),
      examples: test.options.examples?.map(({ input, output }) => ({
        input: locateOne(input, "options", "examples"),
        output: locateOne(output, "options", "examples"),
      })),
    },
    ...{ input, vars, assert, agent, state, answer, change },
  };
}

const NEEDS = {
  analyst: [],
  architect: ["kind", "requirements"],
  repair: ["kind", "requirements", "spec"],
  "tech-lead": ["kind", "requirements", "spec"],
  verifier: ["kind", "requirements", "spec", "checks"],
} as const;

async function stateProblem(
  { agent, state = {}, options }: Test,
  catalogue: Catalogue,
): Promise<string | undefined> {
  if (options?.kind) catalogue.entry(options.kind);
  const missing = (agent ? NEEDS[agent] : []).filter((member) => state[member] === undefined);
  if (missing.length > 0) return `the agent "${agent}" starts from a state with ${missing.join(" and ")}`;
  if (state.kind === undefined) return undefined;
  const { schema } = await catalogue.load(state.kind);
  const error = state.spec === undefined ? undefined : schema.safeParse(state.spec).error;
  return error && `state.spec.${describeIssues(error).join("; ")}`;
}

/** Puts in each `{{name}}`. A string that is nothing else can stand for a list or an object. */
function fill(value: unknown, vars: Record<string, unknown>, onUnknown: (name: string) => void): unknown {
  if (Array.isArray(value)) return value.map((item) => fill(item, vars, onUnknown));
  if (typeof value === "object" && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, fill(member, vars, onUnknown)]),
    );
  }
  if (typeof value !== "string") return value;
  const whole = /^\{\{\s*([\w-]+)\s*\}\}$/.exec(value)?.[1];
  if (whole !== undefined && typeof vars[whole] === "object" && Object.hasOwn(vars, whole))
    return vars[whole];
  return value.replace(/\{\{\s*([\w-]+)\s*\}\}/g, (text, name: string) => {
    if (Object.hasOwn(vars, name)) return String(vars[name]);
    onUnknown(name);
    return text;
  });
}
