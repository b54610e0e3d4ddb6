import { normaliseText, type Source } from "../../core/source.ts";
import type { Located } from "./located.ts";
import { parseJson } from "./parse-json.ts";
import type { YamlOptions } from "./parse-yaml.ts";

/**
 * Reads JSON or YAML, and throws a `SpecmillError` that names the place of a fault. The YAML library is loaded
 * only for text that is not JSON.
 */
export async function parseDocument(given: Source, options: YamlOptions = {}): Promise<Located> {
  const source = { ...given, text: normaliseText(given.text) };
  const asYaml = async (): Promise<Located> => (await import("./parse-yaml.ts")).parseYaml(source, options);
  if (/\.jsonc?$/i.test(source.name)) return parseJson(source, options);
  if (/\.ya?ml$/i.test(source.name) || !/^\s*([{[]|\/[/*])/.test(source.text)) return asYaml();
  try {
    return parseJson(source, options);
  } catch (error) {
    // It looks like JSON, so if it is not YAML either, the fault in the JSON is the one to tell.
    return asYaml().catch(() => Promise.reject(error));
  }
}
