import { adopt } from "../agents/architect.ts";
import type { AcceptanceCheck } from "../core/blueprint.ts";
import type { Check } from "../core/check.ts";
import { fingerprint } from "../core/fingerprint.ts";
import type { Arrangement } from "../graph/custom/arrange.ts";
import type { GraphContext } from "../graph/node-context.ts";
import type { Pipeline } from "../graph/pipeline.ts";
import type { RunState, Update } from "../graph/state.ts";
import { assertionsOf, typeOf } from "./assertions.ts";
import type { Case } from "./suite/cases.ts";

/** Where each agent's case begins and ends. A design is judged by running it, so those cases go on to the end. */
const SPANS = {
  analyst: { first: undefined, last: "analyst" },
  architect: { first: "architect", last: undefined },
  repair: { first: "check", last: undefined },
  "tech-lead": { first: "check", last: "tech-lead" },
  verifier: { first: "check", last: "verifier" },
} as const;

/** The part of the graph that a case runs. At its end, out of every agent's sight, the suite's own checks are run. */
export function arrangeCase(test: Case, whole: Arrangement, hidden: Map<number, Check>): Arrangement {
  const { first, last } = test.agent ? SPANS[test.agent] : { first: undefined, last: undefined };
  const pipelineNodes: Pipeline = {};
  for (const [name, pipelineNode] of Object.entries(whole.pipelineNodes)) {
    pipelineNodes[name] =
      name === last
        ? { ...pipelineNode, next: "grading", unless: {} }
        : { ...pipelineNode, next: pipelineNode.next ?? "grading" };
  }
  pipelineNodes.grading = {
    is: "tool",
    next: null,
    async run(state, context) {
      if (!last) await runHidden(test, state, context, hidden);
      return { outcome: "delivered" };
    },
  };
  if (first)
    pipelineNodes.given = {
      is: "tool",
      next: first,
      run: (state, context) => givenState(test, state, context),
    };
  return { ...whole, ...reachable(pipelineNodes, first ? "given" : whole.first) };
}

function reachable(all: Pipeline, first: string): Pick<Arrangement, "pipelineNodes" | "first"> {
  const names = new Set([first]);
  for (const name of names) {
    for (const to of [all[name]?.next, ...Object.keys(all[name]?.unless ?? {})]) if (to) names.add(to);
  }
  return {
    first,
    pipelineNodes: Object.fromEntries(Object.entries(all).filter(([name]) => names.has(name))),
  };
}

async function givenState(
  { agent, state: given = {} }: Case,
  state: RunState,
  context: GraphContext,
): Promise<Update> {
  const kind = String(given.kind);
  const requirements = (given.requirements ?? []).map((text, index) => ({ id: `R${index + 1}`, text }));
  const checks = (given.checks ?? []).map((check): AcceptanceCheck => ({ ...check, origin: "tech-lead" }));
  // Only the agent in question is asked, so the tech lead's work counts as done.
  const authored = agent === "tech-lead" ? null : { about: fingerprint(requirements), checks, risks: [] };
  if (given.spec === undefined) return { kind, requirements, authored };
  const blueprint = await context.blueprints.load(kind);
  const draft = blueprint.schema.parse(given.spec);
  const coverage = requirements.map(({ id }) => ({
    requirement: id,
    status: "covered" as const,
    how: "the given spec",
  }));
  return {
    kind,
    requirements,
    authored,
    coverage,
    draft,
    draftReply: fingerprint(given.spec),
    spec: await adopt(blueprint, draft, state),
  };
}

async function runHidden(
  test: Case,
  state: RunState,
  context: GraphContext,
  results: Map<number, Check>,
): Promise<void> {
  const blueprint = await context.blueprint();
  const types = assertionsOf(blueprint);
  const checks = test.assert.flatMap((assertion, index) => {
    const { name } = typeOf(assertion);
    const made = Object.hasOwn(types, name) && types[name]?.(assertion.value);
    return made
      ? [{ index, name: `assertion ${index + 1}`, origin: "user" as const, covers: [], case: made }]
      : [];
  });
  if (checks.length === 0 || !blueprint.verify) return;
  const { staged, ok } = await context.stagings.build(state, blueprint, context.signal);
  const ran = ok ? await blueprint.verify({ ...staged, onlyAcceptance: true }, checks) : [];
  for (const { index, name } of checks) {
    results.set(
      index,
      ran.find((check) => check.name === name) ?? {
        name,
        status: "skipped",
        detail: "The project does not build.",
      },
    );
  }
}
