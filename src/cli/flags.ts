import type { MemoryType } from "../core/memory.ts";

export interface CommonFlags {
  json?: boolean;
}

/** The flags of a command that starts or resumes a run, as far as the command itself reads them. */
export interface RunFlags extends CommonFlags {
  quiet?: boolean;
  open?: boolean;
  dryRun?: boolean;
}

/** The flags of every command that reads a grammar or a spec. */
export interface ReadFlags extends CommonFlags {
  start?: string;
  convention?: Record<string, string>;
}

export interface MemoryFlags extends CommonFlags {
  scope?: string;
}

export interface FilterFlags extends MemoryFlags {
  type?: MemoryType[];
  kind?: string;
  limit?: number;
}
