import type { AcceptanceCheck, Risk } from "../core/blueprint.ts";
import type { Check } from "../core/check.ts";
import type { Choice } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { FileRef } from "../core/file.ts";
import type { Requirement } from "../core/requirement.ts";
import type { Sample, Source } from "../core/source.ts";
import type { Unmet } from "../core/unmet.ts";
import type { Reply } from "../core/usage.ts";
import type { Plan } from "../workspace/plan.ts";
import type { Defaults, StartOptions } from "./options.ts";

/** The options that are read into a run's sources and samples, and so are not kept as they were given. */
type InputOptions = "input" | "accept" | "reject" | "examples";

/** The options of a run, with defaults filled in and paths made absolute. */
export interface Settings
  extends Omit<StartOptions, InputOptions | keyof Defaults | keyof MillDefaults>,
    Defaults,
    MillDefaults {
  /** The folder that was given as the input, or that holds its first file. */
  inputFolder?: string;
  /** Whether the input was a whole folder, in which not every file need matter. */
  wholeFolder: boolean;
  /** The absolute paths of the files that were read. */
  inputFiles: string[];
}

/** The options whose defaults are set for each mill. */
export type MillDefaults = Required<Pick<StartOptions, "scope" | "maxRepairs" | "budget">>;

export interface OpenQuestion {
  question: string;
  /** What is assumed if nobody answers. */
  assumption: string;
}

export interface Coverage {
  requirement: string;
  status: "covered" | "partial" | "out-of-scope";
  /** The part of the spec that meets it, what of it is missing, or why no spec can meet it. */
  how: string;
}

/** Work that is sent back to the architect. */
export interface Feedback {
  /** A node's name, or `person`. */
  from: string;
  /** For the architect to read. */
  problems: string[];
  /** The same problems without their wording, which may change between releases. It keys the reply. */
  about: unknown;
}

/** A run's state: plain JSON, checkpointed after every node. */
export interface RunState {
  run: string;
  settings: Settings;
  sources: Source[];
  samples: (Sample & { covers?: string[] })[];

  kind: string | null;
  /** Whether the sources are a grammar, a schema or a spec, which a blueprint reads with no model. */
  structured: boolean;
  requirements: Requirement[];
  /** The texts of the requirements that the analyst added. They are kept apart, since `requirements` keys replies. */
  additions: string[];
  assumptions: string[];
  /** The analyst's score, from 1 to 10; null if it gave none. */
  complexity: number | null;
  questions: OpenQuestion[];
  /** The questions that were put, and what a person said: `text` is null if the assumptions were taken. */
  answers: { questions: OpenQuestion[]; text: string | null } | null;

  /** The spec as it was read or written, before the user's samples and flags were added. */
  draft: unknown;
  /** The id of the reply that the draft came from; null if no model had a hand in it. */
  draftReply: string | null;
  spec: unknown;
  coverage: Coverage[];
  /** What is unmet besides this run's requirements: from the spec's last delivery, or asked for with no model at hand. */
  leftOut: Unmet[];
  /** What a design of only the core leaves for later, in order. */
  roadmap: string[];
  feedback: Feedback | null;
  /** What each node has sent back so far. It bounds the repairs, and shows when a failure repeats. */
  rounds: { from: string; signature: string }[];
  /**
   * The architect's last repair for each node that sent the spec back, kept until that node shows
   * whether it worked.
   */
  repairs: Record<string, { problems: string[]; summary: string; change: string }>;
  /** The choices behind the design, to be remembered if it is delivered. */
  choices: Choice[];
  /** What the architect changed since the design gate last showed the spec. */
  changes: string[];
  /** The spec that the design gate last showed, and whether a person approved it. */
  shown: { spec: unknown; byPerson: boolean } | null;

  /** What the blueprint emitted. */
  files: FileRef[];
  /** The commands that try the project. */
  next: string[];
  /** What custom nodes did to the files, by node. A null hash removes a file. */
  edits: Record<string, { path: string; hash: string | null }[]>;
  /** Null again once the folder has changed under it. */
  plan: Plan | null;
  risks: Risk[];
  /** The tech lead's checks and risks, and the requirements that they were written for. */
  authored: { about: string; checks: AcceptanceCheck[]; risks: Risk[] } | null;
  /** Why each check was judged to be wrong, by the fingerprint of the check. */
  setAside: Record<string, string>;
  acceptance: AcceptanceCheck[];
  /** Whether the verifier really ran the project. */
  verified: boolean;

  /** By the node that found them. A node that runs again replaces its own. */
  checks: Record<string, Check[]>;
  diagnostics: Record<string, Diagnostic[]>;
  /** Every reply that the run rests on, in order: the lock. */
  replies: Reply[];
  /** The time spent so far, by node. */
  milliseconds: Record<string, number>;
  /** The state of custom nodes. */
  custom: Record<string, unknown>;
  /** The node to go back to, because a custom node changed the spec or the files behind it. */
  redo: "check" | "tech-lead" | null;
  /** The custom nodes that have changed the architect's present spec. */
  respecified: string[];
  /** Set when the run has ended: delivered, or failed on its input or on a check. */
  outcome: "delivered" | "input" | "check" | null;
}

/** What a node returns. Its `checks` and `diagnostics` are filed under its name. */
export type Update = Partial<Omit<RunState, "checks" | "diagnostics">> & {
  checks?: Check[];
  diagnostics?: Diagnostic[];
};

export function initialState(given: Pick<RunState, "run" | "settings" | "sources" | "samples">): RunState {
  return {
    ...given,
    kind: null,
    structured: false,
    requirements: [],
    additions: [],
    assumptions: [],
    complexity: null,
    questions: [],
    answers: null,
    draft: null,
    draftReply: null,
    spec: null,
    coverage: [],
    leftOut: [],
    roadmap: [],
    feedback: null,
    rounds: [],
    repairs: {},
    choices: [],
    changes: [],
    shown: null,
    files: [],
    next: [],
    edits: {},
    plan: null,
    risks: [],
    authored: null,
    setAside: {},
    acceptance: [],
    checks: {},
    diagnostics: {},
    replies: [],
    milliseconds: {},
    custom: {},
    redo: null,
    respecified: [],
    verified: false,
    outcome: null,
  };
}

/** The project's files: what was emitted, with the edits of custom nodes up to but not including `before`. */
export function projectFiles(
  { files, edits }: Pick<RunState, "files" | "edits">,
  before?: string,
): FileRef[] {
  const hashes = new Map(files.map(({ path, hash }) => [path, hash]));
  for (const [node, changes] of Object.entries(edits)) {
    if (node === before) break;
    for (const { path, hash } of changes) {
      if (hash === null) hashes.delete(path);
      else hashes.set(path, hash);
    }
  }
  return [...hashes].map(([path, hash]) => ({ path, hash }));
}

/** Whether code in the spec may run: it is the user's own, a person has seen it, or the user said so. */
export function mayRunCode({ draftReply, settings, shown }: RunState): boolean {
  return (draftReply === null && !settings.untrusted) || shown?.byPerson === true || settings.allowNative;
}

/**
 * Whether the architect may repair the spec. A spec that the user wrote is changed only when they ask
 * to heal it.
 */
export function mayRepair({ draftReply, settings }: RunState): boolean {
  return draftReply !== null || settings.heal === true;
}
