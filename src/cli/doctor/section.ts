import type { Diagnostic } from "../../core/diagnostic.ts";
import type { MillOptions } from "../../graph/mill-options.ts";

/** `missing` limits what can be built; `failed` is something that is needed, or was configured, and does not work. */
export interface Observation {
  status: "ok" | "missing" | "failed";
  summary: string;
  hint?: string;
}

/** One part of what `doctor` looks at. It may throw; it must not spend money or show a key. */
export interface Section {
  name: string;
  examine(options: MillOptions): Promise<Observation[]>;
}

export function failed({ message, hint }: Pick<Diagnostic, "message" | "hint">): Observation {
  return { status: "failed", summary: message, ...(hint && { hint }) };
}
