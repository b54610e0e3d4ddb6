import type { ZodType } from "zod";
import type { Check } from "./check.ts";
import type { Choice } from "./decision.ts";
import type { Diagnostic, Place } from "./diagnostic.ts";
import type { ProjectFile } from "./file.ts";
import type { Diagram, Playground, Trial } from "./playground.ts";
import type { Sample, Source } from "./source.ts";

export type Awaitable<T> = T | Promise<T>;

/** One kind of thing that can be built. Only `kind`, `summary`, `schema` and `emit` are required. */
export interface Blueprint<Spec = unknown, Case = unknown> {
  kind: string;
  /** One sentence. The analyst picks a kind by it. */
  summary: string;
  /**
   * In Markdown: what every project of this kind does, whatever its spec, and what none can. The analyst reads it,
   * so that it does not require what no spec can give.
   */
  abilities?: string;
  /** The spec. A model is asked for this, so write its descriptions for one. A `name` member names the folder. */
  schema: ZodType<Spec>;
  /** The output languages or frameworks. The first is the default. */
  targets?: readonly string[];
  /** What the agents need to know about this kind, in Markdown. */
  prompts?: { architect?: string; techLead?: string };
  /** Verified designs that show the architect the way before any run has been remembered. */
  examples?: readonly { request: string; spec: Spec }[];

  /**
   * Whether `read` is meant for this source. Without it, a source is recognised if `read` gives a spec.
   * `asked` says that the user named this kind, for a format that several kinds can read.
   */
  recognises?(source: Source, asked?: boolean): boolean;
  /** Whether a source that it recognises may only be lying beside another kind's input, as a sample does. That kind then wins. */
  incidental?(source: Source): boolean;
  /**
   * The names of files that a source needs, which are read too if they are beside it. One that begins with `./`
   * is a path from the source's folder, and is never followed out of the folder of the input.
   */
  companions?(source: Source): string[];
  /** Looks for a structured input that already does what a request in prose asks. It is tried before any model. */
  find?(request: Source, search: Search): Awaitable<Source[] | undefined>;
  /** Imports structured input with no model. Returns nothing if it cannot, having reported why. */
  read?(sources: Source[], report: Report, options: ReadOptions): Awaitable<Spec | undefined>;
  /** What a structured input leaves unsaid, for a model to supply if there is one. The input itself is not changed. */
  gaps?(spec: Spec): Awaitable<Gap<Spec> | undefined>;
  /** What a structured input asks for in prose. Each is a requirement: a model meets it, or it is reported as not covered. */
  wishes?(sources: Source[]): Awaitable<Wish[]>;
  /** Adds the user's samples and flags to a spec, whether it was read or a model wrote it. */
  adopt?(spec: Spec, given: ReadOptions & { samples: Sample[] }): Awaitable<Spec>;
  /** Every problem at once. Only errors stop a run. `revised` says that a model was asked to change `previous`. */
  check?(
    spec: Spec,
    options: { signal?: AbortSignal; previous?: Spec; revised?: boolean },
  ): Awaitable<Finding[]>;
  /** Lets a model change a spec by saying only what differs, so that the rest stays as it was. */
  amendment?: Amendment<Spec>;
  /** What a change since the last delivery may have meant, such as a rename. A person is asked before the design is shown. */
  doubts?(spec: Spec, previous: Spec): Awaitable<Doubt<Spec>[]>;
  /** Mends what is plainly a slip, such as a misspelt name, in the text of a structured input. */
  fix?(sources: Source[]): Awaitable<{ sources: Source[]; fixes: Choice[] }>;
  /** The parts of the spec that an error log of the built thing points to, each in a few words. */
  trace?(spec: Spec, log: string): Awaitable<string[]>;
  /** Markdown for the design gate. It must show any code in the spec that would be run. */
  describe?(spec: Spec, previous?: Spec): Awaitable<string>;
  /** Pictures for the page, besides any class or state diagram that `describe` holds as Mermaid. */
  diagrams?(spec: Spec): Awaitable<Diagram[]>;
  /** Gives the kind a place in the page's playground. */
  playground?: Playground;
  /** Tries a spec that has passed `check`, as it is typed. Anyone may have written it, so it runs none of its code and sends nothing. */
  trial?(spec: Spec, sample: Source): Awaitable<Trial>;
  /** Pure: the same arguments give the same bytes. */
  emit(spec: Spec, options: EmitOptions<Spec>): Awaitable<ProjectFile[]>;
  /**
   * Where `emit` puts the spec for people to edit, such that building the output folder gives the same spec.
   * Without it, the spec is delivered as `specmill.spec.json`.
   */
  specFiles?(spec: Spec): SpecFiles;
  /** The commands that try the delivered project, shown when a run ends. */
  next?(spec: Spec, options: { target: string | undefined }): string[];
  /** Lets hand edits and the user's own files follow what was renamed since the last delivery. */
  renames?(spec: Spec, previous: Spec, options: { target: string | undefined }): Awaitable<Renames>;
  /** What taking a delivery back leaves for the user to do, given the paths that were removed. */
  afterUndo?(removed: string[]): Diagnostic[];
  /** Whether the spec holds code that verifying it would run. A delivery remembers if nobody has seen that code. */
  holdsCode?(spec: Spec): Awaitable<boolean>;
  risks?(spec: Spec, previous?: Spec): Awaitable<Risk[]>;
  acceptance?: Acceptance<Spec, Case>;
  /** The builder's work: install and compile. */
  build?(staged: Staged<Spec>): Awaitable<Check[]>;
  /** The verifier's work: run what was emitted. Each acceptance check gives a check of the same name, or fails. */
  verify?(staged: Staged<Spec>, acceptance: AcceptanceCheck<Case>[]): Awaitable<Check[]>;
  /** What eval suites can assert about this kind, by type. Each gives the case that tests a value, for `verify` to run. */
  assertions?: Record<string, (value: unknown) => unknown>;
}

/** A blueprint whose code is loaded only when a run needs it. */
export interface LazyBlueprint extends Pick<Blueprint, "abilities" | "incidental" | "companions" | "find"> {
  kind: string;
  summary: string;
  recognises(source: Source, asked?: boolean): boolean;
  load(): Promise<Blueprint>;
}

export interface SearchOptions {
  /** Folders of your own, which are searched first. */
  folders?: string[];
  /** GitHub's API. `false` keeps the search on this machine. */
  github?: { url?: string; token?: string } | false;
}

export interface Search extends SearchOptions {
  samples: Sample[];
  /** A folder for what may be kept between runs. */
  cache: string;
  report: Report;
  signal: AbortSignal;
}

export interface Wish {
  text: string;
  place: Place;
  /** What it refers to, such as a function's text, by the name that `text` uses. Only the architect sees it. */
  attached?: Record<string, string>;
}

export interface Gap<Spec> {
  /** What is missing, in a few words. */
  summary: string;
  instructions: string;
  /** By title. */
  data: Record<string, unknown>;
  /** The spec with the model's text in it, or what is wrong with that text. */
  fill(text: string): Awaitable<{ spec: Spec } | { problems: string[] }>;
}

export interface Amendment<Spec> {
  /** What a model is asked for, in place of a whole spec. */
  schema: ZodType;
  apply(spec: Spec, amendment: unknown): Spec;
}

/** A question that is answered with yes or no. */
export interface Doubt<Spec> {
  question: string;
  /** What holds unless the answer is yes. */
  assumption: string;
  ifSo(spec: Spec): Spec;
}

/** Something that the input left open, and how it was decided. It is logged, and shown as a diagnostic. */
export interface Guess extends Choice {
  /** How the user can decide otherwise. Without it, there was no choice to make, and this is only a note. */
  override?: string;
}

export type Finding = Diagnostic | Guess;
export type Report = (finding: Finding) => void;

export interface ReadOptions {
  /** `--name` */
  name?: string;
  /** `--start` */
  start?: string;
  /** `--convention key=value` */
  conventions?: Record<string, string>;
  /** The spec is to be mended, so it is wanted although `check` will refuse it. */
  evenIfUnsound?: boolean;
}

export interface EmitOptions<Spec> {
  /** One of `targets`; undefined for a blueprint that has none. */
  target: string | undefined;
  /** The last delivery into this folder, as it was generated. */
  previous?: { spec: Spec; files: ProjectFile[] };
}

/** Paths in the output folder. A folder stands for the files in it. */
export interface SpecFiles {
  /** These go to `read`, each named by its path. */
  sources: string[];
  /** These go to `adopt` as samples, each named by its path within its folder. */
  accept?: string[];
  reject?: string[];
  /** Folders of pairs, `a.in.json` with `a.out.json`, which go to `adopt` as samples with an output. */
  examples?: string[];
}

/** How a change to the spec moves and renames what was delivered. */
export interface Renames {
  /** The folders in which files may be affected. None, if nothing is. */
  folders: string[];
  /** Where a file belongs now. */
  pathOf(path: string): string;
  /** A file's text, given at its old path, with the new names and the new ways to other files. */
  rewrite(file: ProjectFile): string;
  /** Whether a file there will no longer be compiled or run. */
  isUnused(path: string): boolean;
}

export interface Risk {
  level: "low" | "medium" | "high";
  summary: string;
  /** The plan is then delivered only with `--allow-data-loss`. */
  losesData?: boolean;
}

/** How a kind is tested from the outside. A case is one test, such as a sentence to accept. */
export interface Acceptance<Spec, Case> {
  /** The form in which the tech lead writes a case. */
  schema: ZodType<Case>;
  /** All that the tech lead sees of the design: its names and its surface in words, never its rules. */
  outside(spec: Spec): Awaitable<string>;
  /** The case that tests one of the user's samples, if one can. */
  fromSample?(sample: Sample): Case | undefined;
  /** Whether `fromSample` holds a sample to its `output`. Otherwise a run that has such samples is refused. */
  comparesOutputs?: boolean;
  /** The cases that the spec itself holds or implies. Those equal to a sample's are dropped. */
  fromSpec?(spec: Spec): Awaitable<{ name: string; case: Case }[]>;
}

export interface AcceptanceCheck<Case = unknown> {
  /** Unique within a run. */
  name: string;
  /** Only the tech lead's checks can be judged wrong. */
  origin: "user" | "spec" | "tech-lead";
  /** The ids of the requirements that it tests. */
  covers: string[];
  case: Case;
}

/** A copy of the project as it would be delivered, hand edits merged. */
export interface Staged<Spec = unknown> {
  /** A temporary folder. Nothing written here is delivered. */
  dir: string;
  spec: Spec;
  /** The spec of the last delivery into the output folder. */
  previous?: Spec;
  target: string | undefined;
  /**
   * Whether code inside the spec may run: the user supplied it, saw it at the design gate, or passed
   * `--allow-native`. If not, checks that would run it are skipped.
   */
  allowNative: boolean;
  /** `--base-url`: a running service to check against. Only the user gives it, never a model or a document. */
  baseUrl?: string;
  /** Only the acceptance checks are wanted, so a costly verifier can leave out its own. */
  onlyAcceptance?: boolean;
  signal?: AbortSignal;
}

/** Gives a blueprint's methods their types from its schema. */
export function defineBlueprint<Spec, Case = unknown>(
  blueprint: Blueprint<Spec, Case>,
): Blueprint<Spec, Case> {
  return blueprint;
}

export function isGuess(finding: Finding): finding is Guess {
  return "summary" in finding;
}

/** A finding as it is shown. */
export function toDiagnostic(finding: Finding): Diagnostic {
  if (!isGuess(finding)) return finding;
  const { summary, reason, override } = finding;
  const message = `${summary.replace(/\.$/, "")}. ${reason}`;
  if (override === undefined) return { code: "note", severity: "info", message };
  return { code: "guess", severity: "info", message, hint: `Otherwise: ${override}` };
}
