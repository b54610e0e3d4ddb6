/**
 * `spec`: a verified spec with its requirements. `decision`: a design choice. `repair`: a change that mended
 * diagnostics. `failure`: a failed check that is not mended yet. `remedy`: a change that mended one.
 * `check`: a check that caught a fault. `said`: a person's
 * words at a gate or afterwards. `note`: added by hand.
 */
export type MemoryType = "spec" | "decision" | "repair" | "failure" | "remedy" | "check" | "said" | "note";

export interface NewMemory {
  /** What it is searched by. */
  text: string;
  /** `note` by default. */
  type?: MemoryType;
  /** The mill's by default. One scope's memories never reach another. */
  scope?: string;
  kind?: string;
  /** The run that it was learned in. */
  run?: string;
  /** A JSON value that comes with it and is not searched, such as the spec. */
  data?: unknown;
}

/** Something that a run learned, or that a person added. */
export interface Memory extends NewMemory {
  /** Follows from its scope, type, kind, text and data, so the same thing is remembered once. */
  id: string;
  type: MemoryType;
  scope: string;
  /** ISO 8601. */
  at: string;
}

export interface Recalled extends Memory {
  /** From 0 to 1; higher is closer. */
  score: number;
}

export interface MemoryFilter {
  /** The mill's by default. */
  scope?: string;
  types?: readonly MemoryType[];
  /** Memories of this kind, and those of none. */
  kind?: string;
  limit?: number;
}
