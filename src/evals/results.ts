import type { Diagnostic } from "../core/diagnostic.ts";
import type { Usage } from "../core/usage.ts";
import type { JsonSchema } from "../models/model.ts";

/** One question to a model, and its reply. */
export interface Exchange {
  /** `name@version` */
  prompt: string;
  model: string;
  asked: string;
  reply: string;
  /** Whether it was asked again after an invalid reply. */
  retry: boolean;
}

/** A prompt that waits for the host. */
export interface PendingPrompt {
  id: string;
  prompt: string;
  schema: JsonSchema;
  /** The file that holds the prompt and the schema. */
  promptFile: string;
  /** The file to write the reply to. */
  replyFile: string;
}

/** One case, in one variant, once. */
export interface CaseResult {
  description: string;
  variant: string;
  /** From 1. */
  repeat: number;
  tags: string[];
  /** `error`: a provider or the machine failed, which says nothing of the model. `pending`: it waits for the host. */
  status: "passed" | "failed" | "error" | "pending";
  assertions: { type: string; value?: unknown; pass: boolean; reason?: string; modelGraded?: true }[];
  repairs: number;
  /** Whether it passed with no repair, or as a case of repair with one, and no invalid reply. */
  firstTry: boolean;
  usage: Usage;
  /** With the time that each cached reply first took. */
  milliseconds: number;
  diagnostics: Diagnostic[];
  exchanges: Exchange[];
}

/** An assertion's result, with a mark for our own reports. The mark is not part of the public type. */
export type AssertionResult = CaseResult["assertions"][number] & {
  /** Its reason is only why the case was not delivered, which is the same for every assertion that has the mark. */
  undelivered?: true;
};

export interface Rate {
  passed: number;
  failed: number;
  /** Of the cases that were judged; null if none was. */
  passRate: number | null;
  /** 95%, by Wilson's method. */
  interval: [number, number];
}

export interface VariantSummary extends Rate {
  variant: string;
  errors: number;
  firstTryRate: number | null;
  /** Means of the cases that were judged. */
  mean: { repairs: number; tokens: number; cost: number | null; milliseconds: number };
  byTag: Record<string, Rate>;
}

/** The same cases, here and in a baseline or in the first variant. */
export interface Comparison {
  variant: string;
  against: string;
  /** How many cases were judged on both sides. */
  paired: number;
  better: string[];
  worse: string[];
  /** The change in pass rate, from -1 to 1. */
  difference: number;
  /** Of the exact sign test, two-sided. */
  p: number;
  couldBeNoise: boolean;
}

export interface EvalReport {
  version: 1;
  description: string;
  /** Whether nothing failed, or with a threshold nothing regressed past it, and every case was judged. */
  ok: boolean;
  passed: number;
  failed: number;
  errors: number;
  /** Whether the pass rate fell from the baseline's by more than the threshold. */
  regressed: boolean;
  variants: VariantSummary[];
  comparisons: Comparison[];
  pending: PendingPrompt[];
  cases: CaseResult[];
}
