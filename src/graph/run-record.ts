import { outFolder } from "../agents/out-folder.ts";
import { coverageOf, unmetOf } from "../agents/unmet.ts";
import type { Decision } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type Call, totalUsage } from "../core/usage.ts";
import { listDecisions } from "../memory/decisions.ts";
import { formatLock } from "../models/lock.ts";
import type { RunRecord, Store } from "../store/store.ts";
import type { Plan } from "../workspace/plan.ts";
import { problems } from "./problems.ts";
import type { Said } from "./resources.ts";
import { emptyResult, type Failure, type Result, type Waiting } from "./result.ts";
import type { RunState, Settings } from "./state.ts";

const VERSION = 1;

/** What is kept of a run beside its checkpoints, so that its status can be read without loading the graph. */
export interface StoredRun {
  version: number;
  /** Without what `plan` can give: contents and diffs. */
  result: Result;
  plan: Plan | null;
  /** What later calls to `resume` changed. */
  overrides: Partial<Settings>;
  /** The tokens of the gates that have been answered in the node at which it stands. */
  answered: string[];
  /** Stored before the graph is given it, so that a crash in between cannot lose it. */
  said?: Said;
  /** The custom nodes that it was started with. */
  layout: string[];
  /** Whether a host's graph runs it. */
  hosted: boolean;
  /** The hash of the replies lock of a delivery that had no folder. */
  lock?: string;
  /** Whether its delivery has been taken back. */
  undone?: true;
}

export type Stop =
  | { status: "delivered" }
  | { status: "waiting"; waiting: Waiting; diagnostics?: Diagnostic[] }
  | { status: "failed"; failure: Failure; diagnostics?: Diagnostic[] };

/** What `resume` needs to know of a run besides its checkpoint. */
export type ResumeInfo = Pick<StoredRun, "overrides" | "answered" | "said" | "layout" | "hosted">;

/** Records that a run goes on, or where and why it stopped. `state` is absent before its input has been read. */
export async function recordRun(
  store: Store,
  run: string,
  state: RunState | undefined,
  stop: Stop | { status: "running" },
  resumeInfo: ResumeInfo,
): Promise<StoredRun> {
  const known = state ? summarise(state, await store.calls.list(run)) : emptyResult(run);
  const planned = stop.status === "delivered" || (stop.status === "waiting" && stop.waiting.for === "plan");
  const plan = (planned && state?.plan) || null;
  const result: Result = {
    ...known,
    ...stop,
    ...(stop.status === "delivered" ? { next: state?.next } : {}),
    files: plan?.entries.map(({ path, action }) => ({ path, action })) ?? [],
    diagnostics: [...known.diagnostics, ...("diagnostics" in stop ? (stop.diagnostics ?? []) : [])],
  };
  const replies = stop.status === "delivered" && plan?.out === null ? (state?.replies ?? []) : [];
  const [lock] = replies.length > 0 ? await store.blobs.put([formatLock(replies)]) : [];
  const stored = { version: VERSION, result, plan, lock, ...resumeInfo };
  await store.runs.update(run, { status: stop.status, kind: result.kind, out: result.out, result: stored });
  return stored;
}

function summarise(state: RunState, calls: Call[]): ReturnType<typeof emptyResult> {
  const checks = Object.values(state.checks).flat();
  // When the input was the spec, R1 asks that the project do what it says. The kind's own checks test just that.
  const ofTheSpec = new Set(state.structured ? state.checks.verifier : []);
  const requirements = state.requirements.map((requirement) => {
    const coverage = coverageOf(state, requirement.id);
    const names = checks
      .filter((check) => (check.covers ?? (ofTheSpec.has(check) ? ["R1"] : [])).includes(requirement.id))
      .map(({ name }) => name);
    return {
      ...requirement,
      checks: names,
      ...(coverage?.status === "out-of-scope" && { outOfScope: coverage.how }),
      ...(coverage?.status === "partial" && { partial: coverage.how }),
      ...(state.additions.includes(requirement.text) && { added: true as const }),
    };
  });
  const nodes = [...new Set([...Object.keys(state.milliseconds), ...calls.map(({ node }) => node)])].map(
    (node) => [
      node,
      {
        ...totalUsage(calls.filter((call) => call.node === node)),
        milliseconds: state.milliseconds[node] ?? 0,
      },
    ],
  );
  return {
    run: state.run,
    kind: state.kind ?? "",
    out: outFolder(state),
    ...(state.spec === null ? {} : { spec: state.spec }),
    unmet: unmetOf(state),
    risks: state.risks,
    requirements,
    files: [],
    checks,
    diagnostics: Object.values(state.diagnostics).flat(),
    usage: totalUsage(calls),
    nodes: Object.fromEntries(nodes),
  };
}

export async function findRun(store: Store, run: string): Promise<{ record: RunRecord; stored: StoredRun }> {
  const record = await store.runs.get(run);
  if (!record) throw new SpecmillError("input", problems.unknownRun(run));
  const result: Result = { ...emptyResult(run), status: "running" };
  const stored = (record.result ?? {
    version: VERSION,
    result,
    plan: null,
    overrides: {},
    answered: [],
    layout: [],
    hosted: false,
  }) as StoredRun;
  if (stored.version > VERSION) throw new SpecmillError("input", problems.newerRun(run));
  return { record, stored: { ...stored, result: withLaterMembers(stored) } };
}

/** A result that an earlier release stored has no `unmet` or `risks`, so they are worked out from what it has. */
function withLaterMembers({ result, plan }: StoredRun): Result {
  const { unmet, risks, requirements = [], waiting }: Partial<Result> = result;
  return {
    ...result,
    unmet:
      unmet ??
      requirements.flatMap(({ id, text, outOfScope }) =>
        outOfScope === undefined
          ? []
          : { text, why: `Out of scope: ${outOfScope}`, cause: "out-of-scope" as const, requirement: id },
      ),
    risks: risks ?? (waiting?.for === "plan" ? waiting.risks : (plan?.risks ?? [])),
  };
}

function statusOf({ status, held, ordered }: RunRecord, stored: StoredRun | undefined): Result["status"] {
  if (ordered) return held ? "running" : "queued";
  // Nothing holds it and it never said that it stopped: its process was killed.
  return status === "running" && !held && !stored?.hosted ? "failed" : status;
}

/** A run as a list shows it. */
export interface RunSummary {
  run: string;
  status: Result["status"];
  waiting?: Waiting["for"];
  kind: string;
  out: string | null;
  /** A line that tells it from others. */
  input: string;
  createdAt: string;
  updatedAt: string;
}

export function summaryOf(record: RunRecord): RunSummary {
  const { id: run, title: input, kind = "", out, createdAt, updatedAt } = record;
  const stored = record.result as StoredRun | undefined;
  const status = statusOf(record, stored);
  const waiting = status === "waiting" ? stored?.result.waiting?.for : undefined;
  return { run, status, waiting, kind, out, input, createdAt, updatedAt };
}

/** Records a stop that no node made, and keeps what else is known of the run. */
export async function recordStop(store: Store, run: string, stop: Stop): Promise<void> {
  const { stored } = await findRun(store, run);
  const { waiting: _, failure: __, ...known } = stored.result;
  const result = { ...known, ...stop, ...(stop.status === "failed" && { files: [] }) };
  const plan = stop.status === "failed" ? null : stored.plan;
  await store.runs.update(run, { status: stop.status, result: { ...stored, result, plan } });
}

/** Where a run stands now. */
export async function readResult(store: Store, run: string): Promise<Result> {
  const { record, stored } = await findRun(store, run);
  const status = statusOf(record, stored);
  const { waiting: _, failure: __, ...known } = stored.result;
  // The errors are those of an earlier stop, and one of an outage says where the store is.
  const notes = known.diagnostics.filter(({ severity }) => severity !== "error");
  if (status === "queued" || status === "running") return { ...known, status, diagnostics: notes };
  if (status === record.status) return completeResult(store, stored);
  const diagnostics = [...notes, problems.interrupted()];
  return { ...known, status: "failed", failure: { cause: "interrupted", resumable: true }, diagnostics };
}

/** Adds what is stored by hash: the diff at the plan gate, and the contents if there is no folder. */
export async function completeResult({ blobs }: Store, { result, plan }: StoredRun): Promise<Result> {
  let complete = result;
  if (plan && result.status === "waiting" && result.waiting.for === "plan") {
    const { diffPlan } = await import("../workspace/diff.ts");
    complete = { ...result, waiting: { ...result.waiting, diff: await diffPlan(plan, blobs) } };
  }
  if (!plan || plan.out !== null) return complete;
  const { plannedFiles } = await import("../workspace/plan.ts");
  const contents = new Map((await plannedFiles(plan, blobs)).map(({ path, content }) => [path, content]));
  return { ...complete, files: result.files.map((file) => ({ ...file, content: contents.get(file.path) })) };
}

/** A run's decisions, in order. */
export async function readLog(store: Store, run: string): Promise<Decision[]> {
  await findRun(store, run);
  return listDecisions(store, run);
}
