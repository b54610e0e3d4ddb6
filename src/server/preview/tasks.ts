import { createPatch, FILE_HEADERS_ONLY } from "diff";
import type { Catalogue } from "../../agents/catalogue.ts";
import { checkedSpec } from "../../agents/check-input.ts";
import type { Blueprint } from "../../core/blueprint.ts";
import { fence } from "../../core/fence.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import type { Design, Preview, RunDesign, Starter } from "./shapes.ts";

interface Content {
  text: string;
  name?: string;
}

export interface Versions {
  kind: string;
  spec: unknown;
  previous?: { of: "round" | "delivery"; spec: unknown };
}

export type Tasks = ReturnType<typeof tasksOf>;

/** All that the page asks of blueprints. Each takes and gives JSON, so that another process can do it. */
export function tasksOf(catalogue: Catalogue) {
  return {
    async starters(_: null): Promise<Starter[]> {
      const blueprints = await Promise.all(catalogue.kinds.map((kind) => catalogue.load(kind)));
      return blueprints.flatMap(({ kind, playground }) => (playground ? { kind, ...playground } : []));
    },

    async preview({
      kind,
      input,
      sample,
    }: {
      kind: string;
      input: Content;
      sample?: Content;
    }): Promise<Preview> {
      const blueprint = await catalogue.load(kind);
      try {
        const { ok, spec, diagnostics } = await checkedSpec([input], catalogue, { kind });
        if (!ok) return { diagnostics };
        const trial = await blueprint.trial?.(spec, {
          name: sample?.name ?? "sample",
          text: sample?.text ?? "",
        });
        return { diagnostics, design: await designOf(blueprint, spec), trial };
      } catch (error) {
        return { diagnostics: diagnosticsOf(error) };
      }
    },

    async design({ kind, spec, previous }: Versions): Promise<RunDesign> {
      const blueprint = await catalogue.load(kind);
      // A run that failed may have stopped on a spec that its blueprint cannot describe.
      const sound = await isSound(blueprint, spec);
      const design = sound ? await designOf(blueprint, spec) : { markdown: asJson(spec), diagrams: [] };
      if (!sound || !previous || !(await isSound(blueprint, previous.spec))) return design;
      const [before, after] = [await textsOf(blueprint, previous.spec), await textsOf(blueprint, spec)];
      const diff = [...new Set([...after.keys(), ...before.keys()])]
        .filter((path) => before.get(path) !== after.get(path))
        .map((path) => ({
          path,
          patch: createPatch(path, before.get(path) ?? "", after.get(path) ?? "", "", "", {
            context: 2,
            headerOptions: FILE_HEADERS_ONLY,
          }),
        }));
      const diagrams = (await blueprint.diagrams?.(previous.spec)) ?? [];
      return { ...design, previous: { of: previous.of, diagrams, diff } };
    },
  };
}

function diagnosticsOf(error: unknown) {
  if (error instanceof SpecmillError) return error.diagnostics;
  throw error;
}

function asJson(spec: unknown): string {
  return fence(JSON.stringify(spec, null, 2), "json");
}

async function isSound(blueprint: Blueprint, spec: unknown): Promise<boolean> {
  const findings = (await blueprint.check?.(spec, {})) ?? [];
  return !findings.some((finding) => "severity" in finding && finding.severity === "error");
}

async function designOf(blueprint: Blueprint, spec: unknown): Promise<Design> {
  return {
    markdown: (await blueprint.describe?.(spec)) ?? asJson(spec),
    diagrams: (await blueprint.diagrams?.(spec)) ?? [],
  };
}

/** The spec as the files that people edit, by path. */
async function textsOf(blueprint: Blueprint, spec: unknown): Promise<Map<string, string>> {
  const sources = blueprint.specFiles?.(spec).sources;
  if (!sources) return new Map([["spec", `${JSON.stringify(spec, null, 2)}\n`]]);
  const files = await blueprint.emit(spec, { target: blueprint.targets?.[0] });
  const isSource = (path: string) => sources.some((source) => `${path}/`.startsWith(`${source}/`));
  return new Map(files.filter(({ path }) => isSource(path)).map(({ path, content }) => [path, content]));
}
