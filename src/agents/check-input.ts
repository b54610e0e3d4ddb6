import { type ReadOptions, toDiagnostic } from "../core/blueprint.ts";
import { type Diagnostic, isError } from "../core/diagnostic.ts";
import { withPaths } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type Input, readInput } from "../workspace/input/read-input.ts";
import type { Catalogue } from "./catalogue.ts";
import { nearMiss } from "./near-miss.ts";
import { problems } from "./problems.ts";
import { readSpec, recognise } from "./structured-input.ts";

export interface Checked {
  ok: boolean;
  kind: string;
  diagnostics: Diagnostic[];
}

/** What a run's first nodes would say of a structured input, with no run, store or model. */
export async function checkInput(...given: Parameters<typeof checkedSpec>): Promise<Checked> {
  const { spec: _, ...checked } = await checkedSpec(...given);
  return checked;
}

/** The same, with the spec if one could be read. */
export async function checkedSpec(
  input: Input[],
  catalogue: Catalogue,
  { kind, within, ...options }: ReadOptions & { kind?: string; within?: string[] },
): Promise<Checked & { spec: unknown }> {
  const given = await readInput({ input, within, companions: catalogue.companions });
  const found = await recognise(given.sources, catalogue, kind ?? given.folder?.kind);
  const isWhole = found && (given.folder || found.sources.length === given.sources.length);
  if (!isWhole) {
    const faults = found ? [] : await nearMiss(given.sources, found, catalogue, kind);
    if (faults.length > 0) throw new SpecmillError("input", withPaths(faults, given.sources));
    const stray = given.sources.find((source) => !found?.sources.includes(source));
    throw new SpecmillError("input", {
      ...problems.notASpec(catalogue.kinds),
      file: given.folder?.path ?? stray?.path ?? stray?.name,
    });
  }

  const blueprint = await catalogue.load(found.kind);
  const { spec: draft, findings } = await readSpec(blueprint, found.sources, options);
  let spec: unknown;
  if (draft !== undefined) {
    spec = (await blueprint.adopt?.(draft, { ...options, samples: given.samples })) ?? draft;
    findings.push(...((await blueprint.check?.(spec, {})) ?? []));
  }
  const diagnostics = [...given.diagnostics, ...withPaths(findings.map(toDiagnostic), found.sources)];
  return { ok: !diagnostics.some(isError), kind: found.kind, diagnostics, spec };
}
