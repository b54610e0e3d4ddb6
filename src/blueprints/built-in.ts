import type { LazyBlueprint } from "../core/blueprint.ts";
import { languageIdentity } from "./language/identity.ts";

/** Every run loads this list, so it imports nothing heavy. */
export const builtInBlueprints: LazyBlueprint[] = [
  { ...languageIdentity, load: async () => (await import("./language/index.ts")).language },
];
