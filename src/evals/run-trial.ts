import type { CatalogueEntry } from "../agents/catalogue.ts";
import type { NewMemory } from "../core/memory.ts";
import type { CaseResult, PendingPrompt } from "./outcome.ts";
import type { Recording, Trial } from "./recordings.ts";
import { runCase } from "./run-case.ts";
import type { Case } from "./suite/cases.ts";
import { type ReplySources, TrialModels } from "./trial-models.ts";
import type { Variant } from "./variants.ts";

/** One case, for one variant, once. */
export interface TrialSetting {
  test: Case;
  variant: Variant;
  repeat: number;
  grader?: Pick<Variant, "models" | "identity" | "given">;
  sources: ReplySources;
  memories: NewMemory[];
  folder: string;
}

export interface Finished {
  result: CaseResult;
  trial: Trial;
  recorded: Recording[];
  pending: PendingPrompt[];
}

export function trialOf({ test, variant, repeat }: TrialSetting): Trial {
  return { case: test.description, provider: variant.provider, setting: variant.setting, repeat };
}

export async function runTrial(
  setting: TrialSetting,
  builtIn: readonly CatalogueEntry[],
  signal: AbortSignal,
): Promise<Finished> {
  const { test, variant, repeat, grader, sources, memories, folder } = setting;
  const trial = trialOf(setting);
  const transcript = new TrialModels(trial, sources);
  const models = transcript.around(variant.models, variant.identity);
  const outcome = await runCase(test, {
    ...{ memories, folder, builtIn, transcript, models, signal },
    options: variant.options,
    grader: grader ? transcript.around(grader.models, grader.identity) : models,
  });
  const { recorded, pending } = transcript;
  return { result: { ...outcome, variant: variant.label, repeat }, trial, recorded, pending };
}
