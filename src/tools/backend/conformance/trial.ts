import type { World } from "../examples/world.ts";
import type { Script } from "./script.ts";

/** One test, in two halves: it says which rows it needs, and once they have values, what to send. */
export interface Trial {
  name: string;
  arrange(world: World): (script: Script) => void;
  /** Whether it is left out, and not reported as skipped, if no such rows can be found. */
  optional?: boolean;
}

/** How the service refuses someone who may not. */
export function refusalOf(role: string): number {
  return role === "public" ? 401 : 403;
}
