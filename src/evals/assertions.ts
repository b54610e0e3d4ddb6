import { isDeepStrictEqual } from "node:util";
import { type JSONValue, jsonpath } from "json-p3";
import type { Catalogue } from "../agents/catalogue.ts";
import type { Blueprint } from "../core/blueprint.ts";
import { count } from "../core/count.ts";
import { type Diagnostic, isError } from "../core/diagnostic.ts";
import { messageOf } from "../core/specmill-error.ts";
import { describeIssues } from "../core/zod-issues.ts";
import { compileFunction } from "./function-assertion.ts";
import { problems } from "./problems.ts";
import type { AssertionResult } from "./results.ts";
import type { Assertion } from "./suite/schema.ts";
import type { Subject, Verdict } from "./suite/suite.ts";

export interface JudgeContext {
  folder: string;
  /** Asks the grading model. */
  grade(rubric: string, subject: Subject): Promise<Verdict>;
}

type Judgement = Verdict & Pick<AssertionResult, "undelivered">;
type Judge = (subject: Subject) => Judgement | Promise<Judgement>;

/** Takes an assertion's arguments, and throws if they make no sense. */
type Builder = (assertion: Assertion, context: JudgeContext) => Judge | Promise<Judge>;

const atMost =
  (measure: (subject: Subject) => number | null, unit: string): Builder =>
  ({ value, threshold = value }) => {
    const limit = threshold === "" || threshold === null ? Number.NaN : Number(threshold);
    if (Number.isNaN(limit)) throw new Error("it needs a number as its value");
    return (subject) => {
      const amount = measure(subject);
      return {
        pass: amount !== null && amount <= limit,
        reason:
          amount === null ? "The price is unknown." : `It took ${amount} ${unit}${amount === 1 ? "" : "s"}.`,
      };
    };
  };

const general: Record<string, Builder> = {
  delivered: () => (subject) => ({ pass: subject.status === "delivered", ...deliveryOf(subject) }),
  declined: () => (subject) => ({
    pass: subject.diagnostics.some(({ code }) => code === "run/declined"),
    ...deliveryOf(subject),
  }),
  asks: ({ matches }) => {
    const pattern = new RegExp(matches ?? "", "i");
    return ({ questions }) => ({
      pass: questions.some(({ question }) => pattern.test(question)),
      reason: `It asked: ${questions.map(({ question }) => question).join(" ") || "nothing."}`,
    });
  },
  jsonpath: ({ path, value, matches, min = 1, max = Number.POSITIVE_INFINITY }) => {
    const query = jsonpath.compile(text(path, "path"));
    const pattern = new RegExp(matches ?? "", "i");
    return (subject) => {
      const found = query.query(JSON.parse(JSON.stringify(subject)) as JSONValue).values();
      const fitting = found.filter(
        (one) =>
          (value === undefined || isDeepStrictEqual(one, value)) &&
          pattern.test(typeof one === "string" ? one : JSON.stringify(one)),
      );
      const least = Math.min(min, max);
      return {
        pass: fitting.length >= least && fitting.length <= max,
        reason: `${count(fitting.length, "value")} fit, of ${JSON.stringify(found).slice(0, 300)}`,
      };
    };
  },
  unchanged: ({ path }) => {
    const query = jsonpath.compile(text(path, "path"));
    return ({ previous, spec }) => {
      const [before, after] = [previous, spec].map((one) =>
        query.query(JSON.parse(JSON.stringify(one ?? null)) as JSONValue).values(),
      );
      if (before?.length === 0) throw new Error("the spec had nothing there before the change");
      return {
        pass: isDeepStrictEqual(before, after),
        reason: `It is now ${JSON.stringify(after).slice(0, 300)}`,
      };
    };
  },
  "file-contains": ({ path, value, matches }) => {
    const file = text(path, "path");
    const wanted = matches === undefined ? text(value, "value") : new RegExp(matches);
    return ({ files }) => {
      const content = Object.hasOwn(files, file) ? files[file] : undefined;
      if (content === undefined) throw new Error(`there is no file ${file}`);
      const pass = typeof wanted === "string" ? content.includes(wanted) : wanted.test(content);
      return { pass, reason: `${file} ${pass ? "has" : "does not have"} it.` };
    };
  },
  "max-calls": atMost(({ usage }) => usage.calls, "call"),
  "max-repairs": atMost(({ repairs }) => repairs, "repair"),
  "max-tokens": atMost(({ usage }) => usage.inputTokens + usage.outputTokens, "token"),
  cost: atMost(({ usage }) => usage.cost, "dollar"),
  latency: atMost(({ milliseconds }) => milliseconds, "millisecond"),
  javascript: ({ value }, { folder }) => compileFunction(value, folder),
  "llm-rubric": ({ value }, { grade }) => {
    const rubric = text(value, "value");
    return (subject) => grade(rubric, subject);
  },
};

function text(given: unknown, name: string): string {
  if (typeof given !== "string" || given === "") throw new Error(`it needs text as its ${name}`);
  return given;
}

/** The reason of an assertion that depends on whether the case was delivered. */
export function deliveryOf({ status, diagnostics, checks }: Subject): Omit<Judgement, "pass"> {
  if (status === "delivered") return { reason: "It was delivered." };
  const failed = checks.filter((check) => check.status === "failed").map(({ name }) => `"${name}" failed.`);
  const causes = [...diagnostics.filter(isError).map(({ message }) => message), ...failed];
  return { reason: ["It was not delivered.", ...causes.slice(0, 4)].join(" "), undelivered: true };
}

/** An assertion's type without `not-`, and whether that was there. */
export function typeOf({ type }: Assertion): { name: string; negated: boolean } {
  return { name: type.replace(/^not-/, ""), negated: type.startsWith("not-") };
}

/** The judge of a general assertion; nothing for one that a blueprint runs. */
export async function judgeOf(assertion: Assertion, context: JudgeContext): Promise<Judge | undefined> {
  const { name } = typeOf(assertion);
  return Object.hasOwn(general, name) ? general[name]?.(assertion, context) : undefined;
}

/** What is wrong with an assertion as it is written. */
export async function assertionProblem(
  assertion: Assertion,
  catalogue: Catalogue,
  folder: string,
): Promise<Diagnostic | undefined> {
  const { name } = typeOf(assertion);
  try {
    if (await judgeOf(assertion, { folder, grade: () => Promise.reject() })) return undefined;
    const blueprints = await Promise.all(catalogue.kinds.map((kind) => catalogue.load(kind)));
    const offers = blueprints.map((blueprint) => ({ blueprint, types: assertionsOf(blueprint) }));
    const faults = offers
      .filter(({ types }) => Object.hasOwn(types, name))
      .map(
        ({ blueprint, types }) =>
          blueprint.acceptance?.schema.safeParse(types[name]?.(assertion.value)).error,
      );
    const [fault] = faults;
    if (faults.length > 0)
      return faults.includes(undefined) || !fault
        ? undefined
        : problems.invalid(`${assertion.type}: ${describeIssues(fault).join("; ")}`);
    return problems.unknownAssertion(name, [
      ...new Set([...Object.keys(general), ...offers.flatMap(({ types }) => Object.keys(types))]),
    ]);
  } catch (error) {
    return problems.invalid(`${assertion.type}: ${messageOf(error)}`);
  }
}

/** A kind's own assertions. Any kind that is verified has `passes`, whose value is one of its acceptance cases. */
export function assertionsOf({
  assertions,
  acceptance,
}: Blueprint): Record<string, (value: unknown) => unknown> {
  return { ...(acceptance && { passes: (value: unknown) => value }), ...assertions };
}
