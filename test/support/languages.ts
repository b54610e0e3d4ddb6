import { language } from "../../src/blueprints/language/index.ts";
import type { LanguageSpec } from "../../src/blueprints/language/schema.ts";
import type { AcceptanceCheck } from "../../src/core/blueprint.ts";
import { scratch } from "./folders.ts";

/** A spec for one grammar, as `adopt` leaves it. */
export function specOf(text: string, rest: Partial<LanguageSpec> = {}, file = "G.g4") {
  const spec = language.schema.parse({ name: "sample", grammar: [{ file, text }], ...rest });
  return language.adopt(spec, { samples: [] });
}

export async function emitted(spec: LanguageSpec, target = "typescript") {
  const files = await language.emit(spec, { target });
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

/** The spec's package in a scratch folder, not yet built. */
export async function staged(spec: LanguageSpec, allowNative = false, target = "typescript") {
  return { dir: scratch(await emitted(spec, target)), spec, target, allowNative };
}

export function checksOf(
  cases: Record<string, "accept" | "reject">,
  origin: AcceptanceCheck["origin"] = "tech-lead",
) {
  return Object.entries(cases).map(([sentence, expect]) => ({
    name: sentence.slice(0, 20),
    origin,
    covers: [],
    case: { sentence, expect },
  }));
}
