import type { Renames } from "../core/blueprint.ts";
import type { ProjectFile } from "../core/file.ts";
import type { DeliveryRecord } from "./manifest.ts";

export interface PlanRequest {
  /** An absolute path, or null for no folder. */
  out: string | null;
  files: ProjectFile[];
  record: DeliveryRecord;
  /** Paths in `out` that were this run's input. They stay as the user saved them, and become Specmill's. */
  adopted: string[];
  /** Inputs in `out` that the spec has moved on from, as they were read. Only later edits are merged. */
  superseded?: ProjectFile[];
  renames?: Renames | undefined;
}
