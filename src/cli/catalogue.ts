import { Catalogue } from "../agents/catalogue.ts";
import { builtInBlueprints } from "../blueprints/built-in.ts";
import { loadConfig } from "./config.ts";

/** The built-in kinds, and those of the configuration. */
export async function loadCatalogue(): Promise<Catalogue> {
  return new Catalogue(builtInBlueprints, (await loadConfig()).blueprints);
}
