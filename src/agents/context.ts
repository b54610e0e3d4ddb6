import type { ZodType } from "zod";
import type { Blueprint, Finding, SearchOptions } from "../core/blueprint.ts";
import type { Decision } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Blobs } from "../core/file.ts";
import type { Memory, MemoryFilter, NewMemory, Recalled } from "../core/memory.ts";
import type { Picture } from "../core/source.ts";
import type { RunState, Update } from "../graph/state.ts";
import type { Answer } from "../models/ask.ts";
import type { Prompt, Prompts, Section } from "../prompts/prompts.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Stagings } from "./stagings.ts";

/** What the graph lends a node. Every effect of an agent goes through here or the workspace. */
export interface Context {
  blueprints: Catalogue;
  /** The blueprint of the run's kind. */
  blueprint(): Promise<Blueprint>;
  prompts: Prompts;
  blobs: Blobs;
  stagings: Stagings;
  signal: AbortSignal;
  /** Where existing work may be looked for; absent if nowhere. */
  search?: SearchOptions & { cache: string };
  /** Whether `ask` could be answered, by a model or a lock. */
  canAsk(): Promise<boolean>;
  /** Whether the run or its lock has the reply to this question already. */
  hasReply(prompt: Prompt, about: unknown): Promise<boolean>;
  /** Writes to the log. With `basis`, the entry names the model and the prompt. */
  decide(choice: Omit<Decision, "run" | "node" | "at">, basis?: Answer<unknown>): void;
  /** Logs the guesses among `findings`, and gives them all as diagnostics. */
  note(findings: Finding[]): Diagnostic[];
  /** The closest memories of the run's scope and kind. It may load a model, so call it only when they are needed. */
  recall(query: string, filter?: Pick<MemoryFilter, "types" | "limit">): Promise<Recalled[]>;
  /** Notes that a memory went into a prompt. The decisions that rest on the reply name it. */
  given(memory: string): void;
  /** Each is marked with the run, its kind and its scope. */
  remember(memories: NewMemory[]): Promise<void>;
  openFailures(): Promise<Memory[]>;
  forget(memory: string): Promise<void>;
  /** A validated reply: logged, locked and budgeted. `sections` is called only if a model has to be asked. */
  ask<T>(question: {
    prompt: Prompt;
    about: unknown;
    schema: ZodType<T>;
    pictures?: Picture[];
    sections(): Section[] | Promise<Section[]>;
  }): Promise<Answer<T>>;
}

export type Step = (state: RunState, context: Context) => Promise<Update>;
