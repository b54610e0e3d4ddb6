import { takeAsItIs } from "../../agents/analyst.ts";
import { adopt } from "../../agents/architect.ts";
import { problems } from "../../agents/problems.ts";
import { sendBack } from "../../agents/send-back.ts";
import { recognise } from "../../agents/structured-input.ts";
import { techLead } from "../../agents/tech-lead.ts";
import { hasFailed } from "../../core/check.ts";
import { isError } from "../../core/diagnostic.ts";
import { fingerprint, sha256 } from "../../core/fingerprint.ts";
import { untilAborted } from "../../core/until-aborted.ts";
import { describeIssues } from "../../core/zod-issues.ts";
import type { GraphContext, GraphStep } from "../node-context.ts";
import { projectFiles, type RunState, type Update } from "../state.ts";
import type { CustomNode, NodeUpdate } from "./define-node.ts";
import { nodeUpdate } from "./node-update.ts";
import { nodeContext, nodeState, pick } from "./node-view.ts";
import { ownSchema } from "./own-state.ts";

/** Where a custom node stands among ours. */
export interface Position {
  isPast(node: string): boolean;
}

const MAX_REDOS = 8;

/** Runs a custom node, and keeps the graph's promises whatever it returns: all is checked, planned and verified. */
export function customStep(node: CustomNode, position: Position): GraphStep {
  return async (state, context) => {
    const replyIds: string[] = [];
    const view = await nodeState(node, state, context);
    const running = Promise.resolve(node.run(view, nodeContext(node, state, context, replyIds)));
    // A node that ignores its signal must not keep the run from stopping.
    const returned = (await untilAborted(running, context.signal)) ?? {};
    refuseMisplaced(returned, node, position);

    const malformed = nodeUpdate.safeParse(returned).error;
    if (malformed) throw new Error(`what it returned is not valid: ${describeIssues(malformed).join("; ")}`);

    const { checks = [], diagnostics = [] } = returned;
    const own = ownSchema(node)
      .partial()
      .safeParse(pick(returned, Object.keys(ownSchema(node).shape)));
    if (own.error) throw new Error(`its state is not valid: ${describeIssues(own.error).join("; ")}`);
    let update: Update = {
      checks,
      diagnostics,
      custom: { ...state.custom, ...pick(own.data, Object.keys(returned)) },
    };
    const now = (): RunState => ({
      ...state,
      ...update,
      checks: state.checks,
      diagnostics: state.diagnostics,
    });

    update = { ...update, ...(await analysisUpdate(returned, node, now(), context)), diagnostics };
    // The run comes by again because of this node's spec, and the change must not be made twice.
    if (!state.respecified.includes(node.name))
      update = { ...update, ...(await specUpdate(returned, node, now(), context, replyIds)) };
    update = { ...update, ...(await filesUpdate(returned, node, now(), context)) };

    const sent = [returned.sendBack ?? []].flat();
    if (sent.length > 0) {
      const said = [...diagnostics, ...sent.map((problem) => problems.sentBack(node.name, problem))];
      return {
        ...update,
        ...sendBack({ from: node.name, problems: sent, about: sent }, state, context, said),
      };
    }
    if (checks.some(hasFailed) || diagnostics.some(isError))
      return position.isPast("deliver") ? update : { ...update, outcome: "check" };
    const redo =
      update.spec !== undefined && position.isPast("check")
        ? "check"
        : update.edits && position.isPast("tech-lead")
          ? "tech-lead"
          : null;
    if (redo) {
      // A stored key that no node can have as its name, so these rounds do not use up the node's repairs.
      const key = `${node.name}'s edits`;
      const rounds = [...state.rounds, { from: key, signature: "" }];
      if (rounds.filter(({ from }) => from === key).length > MAX_REDOS) {
        throw new Error(
          "it returns other files every time, so they can never be the ones that were verified",
        );
      }
      return {
        ...update,
        redo,
        rounds,
        respecified: redo === "check" ? [...state.respecified, node.name] : state.respecified,
      };
    }
    if (node.replace === "verifier")
      return { ...update, verified: checks.some(({ status }) => status === "passed") };
    if (node.replace !== "tech-lead") return update;

    // The plan is always computed by us: it is what keeps the user's files safe.
    const written = (returned.acceptance ?? []).map((check) => ({ ...check, origin: "spec" as const }));
    const authored = { about: fingerprint(state.requirements), checks: written, risks: returned.risks ?? [] };
    const planned = await techLead({ ...now(), authored }, context);
    return { ...update, ...planned, diagnostics: [...diagnostics, ...(planned.diagnostics ?? [])] };
  };
}

function refuseMisplaced(returned: object, node: CustomNode, { isPast }: Position): void {
  const allowed: Record<keyof NodeUpdate, boolean> = {
    diagnostics: true,
    checks: true,
    files: !isPast("deliver"),
    spec: (isPast("architect") || node.replace === "architect") && !isPast("deliver"),
    sendBack: isPast("architect") && !isPast("deliver"),
    kind: !isPast("architect"),
    requirements: !isPast("architect"),
    acceptance: node.replace === "tech-lead",
    risks: node.replace === "tech-lead",
  };
  for (const [key, value] of Object.entries(returned)) {
    if (value === undefined || key in ownSchema(node).shape || Reflect.get(allowed, key) === true) continue;
    throw new Error(
      key in allowed
        ? `it returned "${key}", which cannot be changed from its place in the graph`
        : `it returned "${key}", which is not in its \`state\``,
    );
  }
}

async function analysisUpdate(
  { kind, requirements }: NodeUpdate,
  node: CustomNode,
  state: RunState,
  context: GraphContext,
): Promise<Update> {
  if (kind !== undefined) context.blueprints.entry(kind);
  const given: Update = {
    ...(kind ? { kind, settings: { ...state.settings, kind } } : {}),
    ...(requirements ? { requirements } : {}),
  };
  if (node.replace !== "analyst") return given;
  const found = await recognise(state.sources, context.blueprints, kind ?? state.settings.kind);
  if (found) return { ...takeAsItIs(found, state, context), ...given };
  if (!(kind ?? state.settings.kind))
    throw new Error('it replaces the analyst, so it must return the "kind"');
  return { kind: state.settings.kind, ...given };
}

async function specUpdate(
  { spec }: NodeUpdate,
  node: CustomNode,
  state: RunState,
  context: GraphContext,
  replyIds: string[],
): Promise<Update> {
  const designs = node.replace === "architect";
  if (spec === undefined && designs) throw new Error('it replaces the architect, so it must return a "spec"');
  if (spec === undefined) return {};
  const blueprint = await context.blueprint();
  const { data: draft, error } = blueprint.schema.safeParse(spec);
  if (error) throw new Error(`its spec is not valid: ${describeIssues(error).join("; ")}`);
  const adopted = await adopt(blueprint, draft, state);
  if (!designs && [draft, adopted].some((one) => fingerprint(one) === fingerprint(state.spec))) return {};
  // A spec that a model had a hand in stays one whose code must be seen before it runs.
  const byModel = replyIds.length > 0 || state.draftReply !== null;
  const changed = {
    draft,
    spec: adopted,
    draftReply: byModel ? fingerprint([state.draftReply, draft]) : null,
  };
  if (!designs) return { ...changed, changes: [...state.changes, `${node.name} changed the spec`] };
  const coverage = state.requirements.map(({ id }) => ({
    requirement: id,
    status: "covered" as const,
    how: node.name,
  }));
  return { ...changed, coverage, feedback: null };
}

async function filesUpdate(
  { files = [] }: NodeUpdate,
  node: CustomNode,
  state: RunState,
  { blobs }: GraphContext,
): Promise<Update> {
  const seen = new Map(projectFiles(state, node.name).map(({ path, hash }) => [path, hash]));
  const hashOf = (content: string | null): string | null => (content === null ? null : sha256(content));
  const changed = files.filter(({ path, content }) => hashOf(content) !== (seen.get(path) ?? null));
  const edits = changed.map(({ path, content }) => ({ path, hash: hashOf(content) }));
  if (fingerprint(edits) === fingerprint(state.edits[node.name] ?? [])) return {};
  await blobs.put(changed.flatMap(({ content }) => content ?? []));
  return { edits: { ...state.edits, [node.name]: edits } };
}
