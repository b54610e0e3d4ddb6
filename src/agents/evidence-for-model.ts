import { steadyEvidence } from "../core/evidence.ts";
import type { RunState } from "../graph/state.ts";

/** What a check found, as every prompt shows it. The result and the log keep it as it was. */
export function evidenceForModel(evidence: string, { acceptance, spec }: RunState): string {
  return steadyEvidence(evidence, JSON.stringify([acceptance, spec]));
}
