import { isGuess } from "../core/blueprint.ts";
import { type Diagnostic, isError } from "../core/diagnostic.ts";
import { placeAt, type Source, withPaths } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { Catalogue } from "./catalogue.ts";
import { embeddedIn, isProse } from "./embedded-input.ts";
import { problems } from "./problems.ts";
import { parseJson, syntaxFaultOf } from "./spec-file.ts";
import { type Recognised, readSpec, recognise } from "./structured-input.ts";

/** With more prose than this, it is a request that quotes a schema, and the lack of a model is the true cause. */
const MAX_PROSE_LINES = 3;

/**
 * Why input that is nearly structured was not read, for when no model can take it as a request. Nothing, if it is a
 * request. `found` is what was recognised among the sources.
 */
export async function nearMiss(
  sources: Source[],
  found: Recognised | undefined,
  catalogue: Catalogue,
  kind: string | undefined,
): Promise<Diagnostic[]> {
  if (sources.some(({ picture }) => picture)) return [];
  if (found) {
    const others = sources.filter((source) => !found.sources.includes(source));
    if (others.some(({ text }) => text.split("\n").some(isProse))) return [];
    const names = (some: Source[]): string[] => some.map(({ name, path = name }) => path);
    const faults = await faultsOf(found, catalogue);
    return [problems.strayInput(found.kind, names(found.sources), names(others)), ...faults];
  }
  const [only, ...others] = sources;
  if (!only || others.length > 0) return [];
  for (const { source, prose } of embeddedIn(only, MAX_PROSE_LINES)) {
    const inner = await recognise([source], catalogue, kind);
    if (!inner) continue;
    const words = prose
      .slice(0, 1)
      .map((line) => ({ ...problems.proseAround(inner.kind), ...placeAt(only, line, 1) }));
    return [...words, ...(await faultsOf(inner, catalogue))];
  }
  return asData(only, catalogue, kind);
}

/** JSON or YAML that no blueprint knows as its own. */
async function asData(source: Source, catalogue: Catalogue, kind: string | undefined): Promise<Diagnostic[]> {
  const isJson = /\.json$/i.test(source.name) || /^\s*\{\s*"/.test(source.text);
  const isYaml =
    /\.ya?ml$/i.test(source.name) ||
    /^(\s*(#.*|---)\n)*\s*[a-z]\w*:\s[\s\S]*^[a-z]\w*:\s*$/m.test(source.text);
  if (isJson && parseJson(source) === undefined) return syntaxFaultOf(source);
  if (kind === undefined || !(isJson || isYaml)) return [];
  const faults: Diagnostic[] = [];
  const blueprint = await catalogue.load(kind);
  await blueprint.read?.(
    [source],
    (finding) => void (!isGuess(finding) && isError(finding) && faults.push(finding)),
    {},
  );
  return faults;
}

async function faultsOf({ kind, sources }: Recognised, catalogue: Catalogue): Promise<Diagnostic[]> {
  try {
    const { findings } = await readSpec(await catalogue.load(kind), sources, {});
    return withPaths(
      findings.flatMap((one) => (isGuess(one) || !isError(one) ? [] : one)),
      sources,
    );
  } catch (error) {
    if (error instanceof SpecmillError) return error.diagnostics;
    throw error;
  }
}
