import type { LazyBlueprint } from "../core/blueprint.ts";
import { apiTestIdentity } from "./api-test/identity.ts";
import { backendIdentity } from "./backend/identity.ts";
import { languageIdentity } from "./language/identity.ts";
import { mappingIdentity } from "./mapping/identity.ts";

/** Every run loads this list, so it imports nothing heavy. */
export const builtInBlueprints: LazyBlueprint[] = [
  { ...backendIdentity, load: async () => (await import("./backend/index.ts")).backend },
  { ...apiTestIdentity, load: async () => (await import("./api-test/index.ts")).apiTest },
  { ...languageIdentity, load: async () => (await import("./language/index.ts")).language },
  { ...mappingIdentity, load: async () => (await import("./mapping/index.ts")).mapping },
];
