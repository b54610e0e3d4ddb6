import type { CatalogueEntry } from "../agents/catalogue.ts";
import type { NewMemory } from "../core/memory.ts";
import type { Recording, RepetitionId } from "./recordings.ts";
import type { CaseResult, PendingPrompt } from "./results.ts";
import { runCase } from "./run-case.ts";
import type { Case } from "./suite/cases.ts";
import { type ReplySources, Transcript } from "./transcript.ts";
import type { Variant } from "./variants.ts";

/** One case, for one variant, once. */
export interface Repetition {
  test: Case;
  variant: Variant;
  repeat: number;
  grader?: Pick<Variant, "models" | "identity" | "given">;
  sources: ReplySources;
  memories: NewMemory[];
  folder: string;
}

export interface RepetitionResult {
  result: CaseResult;
  /** Progress files and the results of jobs store it under this name. */
  trial: RepetitionId;
  recorded: Recording[];
  pending: PendingPrompt[];
}

export function idOf({ test, variant, repeat }: Repetition): RepetitionId {
  return { case: test.description, provider: variant.provider, setting: variant.setting, repeat };
}

export async function runRepetition(
  repetition: Repetition,
  builtIn: readonly CatalogueEntry[],
  signal: AbortSignal,
): Promise<RepetitionResult> {
  const { test, variant, repeat, grader, sources, memories, folder } = repetition;
  const id = idOf(repetition);
  const transcript = new Transcript(id, sources);
  const models = transcript.wrap(variant.models, variant.identity);
  const outcome = await runCase(test, {
    ...{ memories, folder, builtIn, transcript, models, signal },
    options: variant.options,
    grader: grader ? transcript.wrap(grader.models, grader.identity) : models,
  });
  const { recorded, pending } = transcript;
  return { result: { ...outcome, variant: variant.label, repeat }, trial: id, recorded, pending };
}
