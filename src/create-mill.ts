import { builtInBlueprints } from "./blueprints/built-in.ts";
import { type Mill, type MillOptions, openMill } from "./graph/mill.ts";

/** A mill with the built-in blueprints. Close it when you are done. */
export function createMill(options: MillOptions = {}): Promise<Mill> {
  return openMill(options, builtInBlueprints);
}
