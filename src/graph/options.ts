// Every option of a run: its public type, and below that its one declaration. The schemas, a run's
// settings, the command's flags and MCP's arguments are all derived from these. `--help` loads this
// file, so it must not load zod.

import type { Budget } from "../models/budget.ts";
import { EFFORTS, type Effort } from "../models/model.ts";
import type { Input } from "../workspace/input/read-input.ts";
import type { Declarations, NamesWith } from "./option-declaration.ts";

/** Options that a run starts with, and that a later `resume` may change. */
export interface RunOptions {
  /** Pass the gates, and take the analyst's assumptions. */
  yes?: boolean;
  /** `provider:name`, several of them with commas between, or `host`. It beats the mill's model. */
  model?: string;
  /** How hard the models think. It beats the mill's. */
  effort?: Effort;
  /** Let code in a spec that a model wrote run, although nobody has seen it. */
  allowNative?: boolean;
  /** Let a plan be delivered although one of its steps loses data. Neither `yes` nor an approval does. */
  allowDataLoss?: boolean;
  /** Deliver nothing if anything is unmet. */
  strict?: boolean;
  budget?: Budget;
  /** Folders that every file that is read or written must be in, also by way of links. */
  within?: string[];
}

export const RUN_OPTIONS = {
  yes: {
    schema: ({ z }) => z.boolean(),
    default: false,
    flags: [{ usage: "-y, --yes", help: "pass the gates, and take the analyst's assumptions" }],
  },
  model: {
    schema: ({ words }) => words,
    flags: [
      { usage: "-m, --model <model>", help: "PROVIDER:NAME, several with commas as fallbacks, or host" },
    ],
  },
  effort: {
    schema: ({ z }) => z.enum(EFFORTS),
    flags: [{ usage: "--effort <level>", help: "how hard the model thinks", choices: EFFORTS }],
  },
  allowNative: {
    schema: ({ z }) => z.boolean(),
    default: false,
    flags: [{ usage: "--allow-native", help: "run code in a model's spec although nobody has seen it" }],
  },
  allowDataLoss: {
    schema: ({ z }) => z.boolean(),
    flags: [{ usage: "--allow-data-loss", help: "deliver a migration although a step of it loses data" }],
  },
  strict: {
    schema: ({ z }) => z.boolean(),
    flags: [{ usage: "--strict", help: "deliver nothing if a requirement is unmet or a check is skipped" }],
    mcp: "Deliver nothing if a requirement is unmet or a check is skipped. Only if the user asks for that.",
  },
  budget: {
    schema: ({ budget }) => budget,
    flags: [
      {
        usage: "--max-calls <n>",
        help: "stop, resumably, after this many model calls",
        parse: "whole",
        member: "calls",
      },
      { usage: "--max-tokens <n>", help: "or after this many tokens", parse: "whole", member: "tokens" },
      { usage: "--max-cost <dollars>", help: "or after this much money", parse: "amount", member: "cost" },
    ],
  },
  within: { schema: ({ z, path }) => z.array(path) },
} satisfies Declarations<RunOptions>;

/** What to build, and the flags of `specmill build`. */
export interface StartOptions extends RunOptions {
  input: Input | Input[];
  /** The output folder. Without it, the result carries the files' content and nothing is written. */
  out?: string;
  /** In place of `out`: deliver to a folder in this one, named after the spec. */
  outIn?: string;
  kind?: string;
  target?: string;
  name?: string;
  /** What to change in the delivered folder that is the input. Its samples must all still pass. */
  change?: string;
  /** Let a model mend the spec of the delivered folder that is the input, where a check fails. */
  heal?: boolean;
  /** With `heal`: the text of an error. The spec is changed only once a check has reproduced it. */
  errorLog?: string;
  /** The start rule. */
  start?: string;
  /** Overrides for what a reader guesses. */
  conventions?: Record<string, string>;
  /** Samples that must be accepted. A string is the path of a file, or of a folder of files. */
  accept?: string | Input | (string | Input)[];
  reject?: string | Input | (string | Input)[];
  /** Inputs with the output that each must give. A string is a path; alone, of a folder of `a.in.json` and `a.out.json`. */
  examples?: (string | { input: string | Input; output: string | Input })[];
  /** Stop at the plan. */
  dryRun?: boolean;
  /** Take every reply from the lock, and fail if one is missing. */
  frozen?: boolean;
  verify?: "run" | "static";
  /** A running service that verifying may send requests to. Without it, none is sent. */
  baseUrl?: string;
  /** How often each loop may send the spec back to the architect. 3 by default. */
  maxRepairs?: number;
  /** Keeps memories apart, such as by customer. */
  scope?: string;
  /** The input is not the user's own, so code in it runs only as a model's would: once a person has seen it. */
  untrusted?: boolean;
}

const VERIFY_MODES = ["run", "static"] as const;

/** The options that are fixed once a run has started. */
export const START_OPTIONS = {
  input: {
    schema: ({ sources }) => sources.refine((all) => all.length > 0, "there is nothing to build from"),
    required: true,
  },
  out: {
    schema: ({ path }) => path.nullable(),
    flags: [
      { usage: "-o, --out <dir>", help: "the output folder (default: named after the spec)", only: "build" },
    ],
    mcp: "The output folder. By default, one that is named after the spec.",
  },
  outIn: { schema: ({ path }) => path },
  kind: {
    schema: ({ words }) => words.nullable(),
    flags: [
      { usage: "--kind <kind>", help: "what to build (default: recognised from the input)", only: "build" },
    ],
    mcp: "Leave it out unless the user names one.",
  },
  target: {
    schema: ({ words }) => words,
    flags: [{ usage: "--target <target>", help: "the output language or framework", only: "build" }],
    mcp: "The output language, if the user names one.",
  },
  name: {
    schema: ({ words }) => words,
    flags: [{ usage: "--name <name>", help: "the project's name", only: "build" }],
    mcp: "The project's name.",
  },
  start: {
    schema: ({ words }) => words,
    flags: [
      {
        usage: "--start <rule>",
        help: "the start rule (default: the first that no other uses)",
        only: "readers",
      },
    ],
    mcp: "A grammar's start rule.",
  },
  change: { schema: ({ longText }) => longText },
  heal: { schema: ({ z }) => z.boolean() },
  errorLog: { schema: ({ words }) => words },
  conventions: {
    schema: ({ z }) => z.record(z.string(), z.string()),
    flags: [
      {
        usage: "--convention <key=value>",
        help: "override a guess about the notation",
        parse: "pairs",
        only: "readers",
      },
    ],
  },
  accept: {
    schema: ({ samples }) => samples,
    flags: [
      {
        usage: "--accept <path>",
        help: "a sample that must be accepted, or a folder of them",
        parse: "many",
        only: "build",
      },
    ],
  },
  reject: {
    schema: ({ samples }) => samples,
    flags: [
      {
        usage: "--reject <path>",
        help: "a sample that must be rejected, or a folder of them",
        parse: "many",
        only: "build",
      },
    ],
  },
  examples: {
    schema: ({ examples }) => examples,
    flags: [
      {
        usage: "--example <in=out>",
        help: "an input and the output that it must give, or a folder of pairs",
        parse: "many",
        only: "build",
      },
    ],
  },
  dryRun: {
    schema: ({ z }) => z.boolean(),
    default: false,
    flags: [{ usage: "--dry-run", help: "stop at the plan, and write nothing" }],
  },
  frozen: {
    schema: ({ z }) => z.boolean(),
    default: false,
    flags: [{ usage: "--frozen", help: "take every reply from the lock, and ask no model" }],
  },
  verify: {
    schema: ({ z }) => z.enum(VERIFY_MODES),
    default: "run",
    flags: [
      { usage: "--verify <how>", help: "static compiles nothing and starts nothing", choices: VERIFY_MODES },
    ],
  },
  baseUrl: {
    schema: ({ httpUrl }) => httpUrl,
    flags: [
      { usage: "--base-url <url>", help: "a running API to try a test suite on (default: send nothing)" },
    ],
  },
  maxRepairs: {
    schema: ({ z }) => z.int().min(0).max(10),
    flags: [
      { usage: "--max-repairs <n>", help: "how often a spec may be sent back (default: 3)", parse: "whole" },
    ],
  },
  scope: {
    schema: ({ words }) => words,
    flags: [{ usage: "--scope <name>", help: "the scope whose memories the run uses and adds to" }],
  },
  untrusted: { schema: ({ z }) => z.boolean() },
} satisfies Declarations<Omit<StartOptions, keyof RunOptions>>;

/** An answer to what a run waits for: one of `approve`, `revise`, `answer` and `reply`. */
export interface GateAnswer {
  /** The gate's token. */
  approve?: string;
  /** What to change in the design. */
  revise?: string;
  /** Answers to the questions. */
  answer?: string;
  /** A model's reply, as text or as the JSON value. */
  reply?: string | object;
  /** With any of the others: refuse it unless the run still waits under this token. */
  token?: string;
  /** An approval by an agent, or by a server's caller, passes a gate but lets no code run. `person` by default. */
  by?: "person" | "agent" | "caller";
}

export const ANSWER_OPTIONS = {
  approve: {
    schema: ({ words }) => words,
    flags: [{ usage: "--approve <token>", help: "approve what the gate showed" }],
  },
  token: { schema: ({ words }) => words },
  by: { schema: ({ z }) => z.enum(["person", "agent", "caller"]) },
  revise: {
    schema: ({ longText }) => longText,
    flags: [{ usage: "--revise <text>", help: "say what to change in the design" }],
  },
  answer: {
    schema: ({ longText }) => longText,
    flags: [{ usage: "--answer <text>", help: "answer the questions" }],
  },
  reply: {
    schema: ({ reply }) => reply,
    flags: [{ usage: "--reply <file>", help: "the model's reply, with --model host; - for standard input" }],
  },
} satisfies Declarations<GateAnswer>;

export type ResumeOptions = RunOptions & GateAnswer;

export type Defaults = Required<
  Pick<StartOptions, NamesWith<typeof RUN_OPTIONS & typeof START_OPTIONS, "default">>
>;

/** The declared defaults. Those of `scope`, `maxRepairs` and `budget` are the mill's, and are not here. */
export const DEFAULTS = Object.fromEntries(
  Object.entries({ ...RUN_OPTIONS, ...START_OPTIONS }).flatMap(([name, option]) =>
    "default" in option ? [[name, option.default]] : [],
  ),
) as Defaults;
