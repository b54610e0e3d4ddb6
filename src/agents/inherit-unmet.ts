import { relative, sep } from "node:path";
import { isAboutChecks, type Unmet } from "../core/unmet.ts";
import type { Coverage, RunState } from "../graph/state.ts";
import { readManifest } from "../workspace/delivery-record.ts";
import { isWithin } from "../workspace/paths.ts";

/** What was unmet when the spec that is this run's input was delivered. A spec does not say what it leaves out. */
export async function inheritUnmet({ settings, kind }: RunState): Promise<Unmet[]> {
  for (const folder of new Set([settings.inputFolder, settings.out])) {
    const manifest = folder === undefined ? undefined : await readManifest(folder);
    if (folder === undefined || !manifest?.unmet || manifest.kind !== kind) continue;
    const inputs = settings.inputFiles.map((path) => relative(folder, path).split(sep).join("/"));
    if (!inputs.some((path) => !path.startsWith("../") && isWithin(path, manifest.specFiles.sources)))
      continue;
    // A run that checks nothing cannot make up for the checks that the last one skipped.
    const unchecked = settings.verify === "static";
    return manifest.unmet.filter((unmet) => unchecked || !isAboutChecks(unmet));
  }
  return [];
}

/** What earlier work left out, under ids by which the architect can say that a change meets it. */
export function openRequirements({ leftOut }: RunState): { id: string; text: string; why: string }[] {
  return leftOut.flatMap((unmet, index) =>
    isAboutChecks(unmet) ? [] : [{ id: idOf(index), text: unmet.text, why: unmet.why }],
  );
}

/** What is still left out once the architect has changed the spec. One that is asked for anew is this run's. */
export function stillLeftOut({ leftOut, requirements }: RunState, coverage: Coverage[]): Unmet[] {
  const met = coverage.filter(({ status }) => status === "covered").map(({ requirement }) => requirement);
  return leftOut.filter(
    (unmet, index) =>
      !isAboutChecks(unmet) &&
      !met.includes(idOf(index)) &&
      !requirements.some(({ text }) => text === unmet.text),
  );
}

function idOf(index: number): string {
  return `U${index + 1}`;
}
