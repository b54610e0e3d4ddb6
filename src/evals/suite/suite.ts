import type { StartOptions } from "../../graph/options.ts";
import type { Result } from "../../graph/result.ts";
import type { ModelOptions } from "../../models/options.ts";
import type { Input } from "../../workspace/input/read-input.ts";

type OneOrMore<T> = T | T[];

/** A suite, as a module exports it or `runSuite` takes it. schema.ts parses the same from a file. */
export interface Suite {
  description?: string;
  providers?: Provider[];
  /** Each variant's replacements, by prompt name: text, or `file://path`. */
  prompts?: ({ label: string } & Record<string, string>)[];
  memory?: OneOrMore<boolean>;
  /** What each case's store holds at the start: notes, or `file://` an export. */
  memories?: OneOrMore<string>;
  repeat?: number;
  /** The model that grades rubrics. */
  grader?: Provider;
  defaultTest?: SuiteCase;
  /** A string is a file of cases. */
  tests: string | (SuiteCase | string)[];
}

export type Provider =
  | string
  | { id: string; label?: string; config?: Record<string, unknown> }
  | { label: string; model: NonNullable<ModelOptions["model"]> };

export interface SuiteCase {
  description?: string;
  /** A string is a file beside the suite, or prose. */
  input?: OneOrMore<string | Input>;
  vars?: Record<string, unknown>;
  tags?: OneOrMore<string>;
  assert?: {
    type: string;
    value?: AssertionFunction | string | number | boolean | object | null;
    threshold?: number;
    path?: string;
    matches?: string;
    min?: number;
    max?: number;
  }[];
  /** What the user says if the analyst asks. Without it, the assumptions are taken. */
  answer?: string;
  /** Makes it a case of `specmill change`: the input is delivered first, and then this is asked for. */
  change?: string;
  options?: Pick<
    StartOptions,
    | "kind"
    | "target"
    | "name"
    | "start"
    | "conventions"
    | "accept"
    | "reject"
    | "verify"
    | "baseUrl"
    | "maxRepairs"
    | "allowNative"
  > & { examples?: Exclude<NonNullable<StartOptions["examples"]>[number], string>[] };
  agent?: "analyst" | "architect" | "repair" | "tech-lead" | "verifier";
  /** What that agent starts from. */
  state?: { kind?: string; requirements?: string[]; spec?: unknown; checks?: Subject["acceptance"] };
}

/** What an assertion can look at. */
export interface Subject
  extends Pick<Result, "status" | "kind" | "spec" | "requirements" | "checks" | "diagnostics" | "usage"> {
  /** In a case with a `change`, the spec before it. */
  previous?: unknown;
  assumptions: string[];
  /** The user's samples, and the examples that the analyst found in the request. */
  samples: { text: string; expect: "accept" | "reject" }[];
  questions: { question: string; assumption: string }[];
  /** The acceptance checks that the tech lead wrote. */
  acceptance: { name: string; covers: string[]; case: unknown }[];
  /** The delivered files' content, by path. */
  files: Record<string, string>;
  repairs: number;
  milliseconds: number;
  vars: Record<string, unknown>;
}

/** True or false, or a verdict with its reason. */
export type AssertionFunction = (subject: Subject) => Verdict | boolean | Promise<Verdict | boolean>;

export interface Verdict {
  pass: boolean;
  reason?: string;
}
