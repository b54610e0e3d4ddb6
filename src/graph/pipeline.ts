import { analyst } from "../agents/analyst.ts";
import { architect } from "../agents/architect.ts";
import { builder } from "../agents/builder.ts";
import { techLead } from "../agents/tech-lead.ts";
import { verifier } from "../agents/verifier.ts";
import { designGate } from "./gates/design.ts";
import { planGate } from "./gates/plan.ts";
import { questionsGate } from "./gates/questions.ts";
import type { GraphStep } from "./node-context.ts";
import type { RunState } from "./state.ts";
import { check } from "./steps/check.ts";
import { declareUnmet } from "./steps/declare-unmet.ts";
import { deliver } from "./steps/deliver.ts";
import { emit } from "./steps/emit.ts";

export interface PipelineNode {
  is: "agent" | "tool" | "gate" | "custom";
  run: GraphStep;
  /** Where the work goes when all is well; null at the end. */
  next: string | null;
  /** Where it goes instead, and when. The first that holds wins. A failure ends the run from any node. */
  unless?: Record<string, (state: RunState) => boolean>;
  /** Work that ends whichever node leads here. A gate runs again when it is answered, so it cannot do its own. */
  prepare?: GraphStep;
}

export type Pipeline = Record<string, PipelineNode>;

export const sentBack = (state: RunState): boolean => state.feedback !== null;
const hasQuestions = (state: RunState): boolean => state.questions.length > 0;
const planIsStale = (state: RunState): boolean => state.plan === null;

/** The whole graph. The input is read, and the analyst goes first. */
// biome-ignore format: it reads as a table
export const pipeline: Pipeline = {
  "analyst":        { is: "agent", run: analyst,       next: "architect",   unless: { "questions-gate": hasQuestions } },
  "questions-gate": { is: "gate",  run: questionsGate, next: "analyst" },
  "architect":      { is: "agent", run: architect,     next: "check" },
  "check":          { is: "tool",  run: check,         next: "design-gate", unless: { architect: sentBack } },
  "design-gate":    { is: "gate",  run: designGate,    next: "emit",        unless: { architect: sentBack } },
  "emit":           { is: "tool",  run: emit,          next: "tech-lead" },
  "tech-lead":      { is: "agent", run: techLead,      next: "builder" },
  "builder":        { is: "agent", run: builder,       next: "verifier" },
  "verifier":       { is: "agent", run: verifier,      next: "plan-gate",   unless: { architect: sentBack } },
  "plan-gate":      { is: "gate",  run: planGate,      next: "deliver",     unless: { architect: sentBack }, prepare: declareUnmet },
  "deliver":        { is: "tool",  run: deliver,       next: null,          unless: { emit: planIsStale } },
};

/** The node that follows this one in this state; null if the run is over. */
export function route(
  { next, unless = {} }: Pick<PipelineNode, "next" | "unless">,
  state: RunState,
): string | null {
  if (state.outcome === "input" || state.outcome === "check") return null;
  return Object.entries(unless).find(([, holds]) => holds(state))?.[0] ?? next;
}
