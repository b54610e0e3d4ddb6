import type { Endpoint } from "../api/api.ts";
import type { World } from "../examples/world.ts";
import { PUBLIC } from "../syntax/vocabulary.ts";
import type { Script } from "./script.ts";

/** One test, in two halves: it says which rows it needs, and once they have values, what to send. */
export interface TestCase {
  name: string;
  arrange(world: World): (script: Script) => void;
  /** Whether it is left out, and not reported as skipped, if no such rows can be found. */
  optional?: boolean;
}

/** How the service refuses someone who may not. */
export function refusalOf(role: string): number {
  return role === PUBLIC ? 401 : 403;
}

export function withQuery({ method, path }: Endpoint, query: string): Endpoint {
  return { method, path: `${path}?${query}` };
}
