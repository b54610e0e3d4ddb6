import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { excerptOfLog } from "../../agents/error-log.ts";
import { defined } from "../../core/defined.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { recover } from "../../workspace/deliver.ts";
import { type Input, readInput } from "../../workspace/input/read-input.ts";
import { assertWithin } from "../../workspace/input/within.ts";
import { parseOptions, startOptions } from "../option-schemas.ts";
import { DEFAULTS } from "../options.ts";
import { problems } from "../problems.ts";
import type { Resources } from "../resources.ts";
import { initialState, type RunState, type Settings } from "../state.ts";

/** Reads the input, once. From here on a run needs none of the user's files but the output folder. */
export async function intake(
  run: string,
  request: unknown,
  mill: Resources,
  recorded: boolean,
): Promise<{ state: RunState; diagnostics: Diagnostic[] }> {
  const { input, accept, reject, examples, ...options } = parseOptions(startOptions, request);
  const paths = input.flatMap((one) => ("path" in one ? [one.path] : []));
  const scope = options.scope ?? mill.defaults.scope;
  if (!recorded) await mill.store.runs.create({ id: run, title: titleOf(input), scope });

  if (options.kind) mill.blueprints.entry(options.kind);
  for (const path of [...paths, ...(options.out ? [options.out] : [])])
    await assertWithin(path, options.within);
  for (const path of options.dryRun ? [] : paths) {
    if (existsSync(join(path, ".specmill"))) await recover(resolve(path));
  }
  const { sources, samples, diagnostics, folder, unseenCode } = await readInput({
    input,
    accept,
    reject,
    examples,
    within: options.within,
    companions: mill.blueprints.companions,
  });
  const heal = options.heal || options.errorLog !== undefined || undefined;
  const inPlace = options.change !== undefined || heal;
  if (inPlace && folder?.kind === undefined) {
    throw new SpecmillError("input", { ...problems.nothingToChange(), file: paths[0] });
  }
  const rebuilt =
    folder?.kind !== undefined && (inPlace || options.outIn !== undefined) ? folder.path : undefined;
  const settings: Settings = {
    ...DEFAULTS,
    ...defined(options),
    heal,
    errorLog: options.errorLog && excerptOfLog(options.errorLog),
    out: options.out ? resolve(options.out) : rebuilt,
    outIn: options.outIn && resolve(options.outIn),
    inputFolder: folder?.path ?? (paths[0] && dirname(resolve(paths[0]))),
    wholeFolder: folder !== undefined,
    inputFiles: [...sources, ...samples, ...samples.flatMap(({ output }) => output ?? [])].flatMap(
      ({ path }) => (path ? [resolve(path)] : []),
    ),
    kind: options.kind ?? folder?.kind,
    target: options.target ?? folder?.target,
    untrusted: options.untrusted || unseenCode,
    within: options.within?.map((path) => resolve(path)),
    scope,
    maxRepairs: options.maxRepairs ?? mill.defaults.maxRepairs,
    budget: { ...mill.defaults.budget, ...options.budget },
  };
  return { state: initialState({ run, settings, sources, samples }), diagnostics };
}

/** A line that tells a run from others in a list. */
export function titleOf(input: Input[]): string {
  const names = input.map((one) => ("path" in one ? one.path : (one.name ?? one.text.trim().slice(0, 80))));
  return names.join(", ").replace(/\s+/g, " ");
}
