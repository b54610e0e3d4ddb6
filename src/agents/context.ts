import type { ZodType } from "zod";
import type { Blueprint, Finding } from "../core/blueprint.ts";
import type { Decision } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Blobs } from "../core/file.ts";
import type { Answer } from "../models/ask.ts";
import type { Prompt, Prompts, Section } from "../prompts/prompts.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Stagings } from "./stagings.ts";
import type { RunState, Update } from "./state.ts";

/** What the graph lends a node. Every effect of an agent goes through here or the workspace. */
export interface Context {
  blueprints: Catalogue;
  /** The blueprint of the run's kind. */
  blueprint(): Promise<Blueprint>;
  prompts: Prompts;
  blobs: Blobs;
  stagings: Stagings;
  signal: AbortSignal;
  /** Writes to the log. With `basis`, the entry names the model and the prompt. */
  decide(choice: Omit<Decision, "run" | "node" | "at">, basis?: Answer<unknown>): void;
  /** Logs the guesses among `findings`, and gives them all as diagnostics. */
  note(findings: Finding[]): Diagnostic[];
  /** A validated reply: logged, locked and budgeted. `sections` is called only if a model has to be asked. */
  ask<T>(question: {
    prompt: Prompt;
    about: unknown;
    schema: ZodType<T>;
    sections(): Section[] | Promise<Section[]>;
  }): Promise<Answer<T>>;
}

export type Step = (state: RunState, context: Context) => Promise<Update>;
