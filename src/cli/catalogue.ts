import { Catalogue } from "../agents/catalogue.ts";
import { builtInBlueprints } from "../blueprints/built-in.ts";
import type { MillOptions } from "../graph/mill-options.ts";
import { loadConfig } from "./config.ts";

/** The built-in kinds, and those of the configuration. */
export async function loadCatalogue(config?: MillOptions): Promise<Catalogue> {
  return new Catalogue(builtInBlueprints, (config ?? (await loadConfig())).blueprints);
}
