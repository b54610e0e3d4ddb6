import type { Catalogue } from "../agents/catalogue.ts";
import type { Context } from "../agents/context.ts";
import type { Stagings } from "../agents/stagings.ts";
import type { Memories } from "../memory/memories.ts";
import type { Models } from "../models/model.ts";
import type { Prompts } from "../prompts/prompts.ts";
import type { Store } from "../store/store.ts";
import type { MillEvent } from "./events.ts";
import type { ParsedAnswer } from "./option-schemas.ts";
import type { MillDefaults, Settings } from "./state.ts";

/** What one mill has, and shares among its runs. */
export interface Resources {
  store: Store;
  blueprints: Catalogue;
  models: Models;
  /** Absent if runs are neither to learn nor to recall. */
  memories: Memories | undefined;
  prompts: Prompts;
  /** Not in an eval, where each reply must come from the variant's model. */
  readsLocks: boolean;
  search: Context["search"];
  stagings: Stagings;
  defaults: MillDefaults;
  /** The custom nodes, each with its place. */
  layout: string[];
  /** The agents that custom nodes replace. */
  replaced: string[];
}

/** The last answer to a run, if it was in words, with the step of the graph that it is for. */
export interface Said {
  step: number;
  answer: ParsedAnswer;
}

/** One call to `start` or `resume`. A host that runs the graph itself has none. */
export interface Session {
  run: string;
  signal: AbortSignal;
  overrides: Partial<Settings>;
  /** The tokens of the gates that have been answered in the node that is under way. */
  answered: string[];
  said?: Said;
  emit(event: MillEvent): void;
}
