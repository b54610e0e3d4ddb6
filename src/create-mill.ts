import { builtInBlueprints } from "./blueprints/built-in.ts";
import { SpecmillError } from "./core/specmill-error.ts";
import { type Mill, openMill } from "./graph/mill.ts";
import { type MillOptions, mistakesIn } from "./graph/mill-options.ts";

/** A mill with the built-in blueprints. Close it when you are done. */
export async function createMill(options: MillOptions = {}): Promise<Mill> {
  const mistakes = mistakesIn(options);
  if (mistakes.length > 0) throw new SpecmillError("input", mistakes);
  return openMill(options, builtInBlueprints);
}
