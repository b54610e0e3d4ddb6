import { createPatch, FILE_HEADERS_ONLY } from "diff";
import { stringify } from "yaml";
import type { Catalogue } from "../../agents/catalogue.ts";
import { checkedSpec } from "../../agents/check-input.ts";
import { type Blueprint, toDiagnostic } from "../../core/blueprint.ts";
import { isError } from "../../core/diagnostic.ts";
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
        if (!(error instanceof SpecmillError)) throw error;
        return { diagnostics: error.diagnostics };
      }
    },

    async design({ kind, spec, previous }: Versions): Promise<RunDesign> {
      const blueprint = await catalogue.load(kind);
      const design = await designOrText(blueprint, spec);
      if (!previous) return design;
      const { diagrams } = await designOrText(blueprint, previous.spec);
      const patch = createPatch("spec", textOf(previous.spec), textOf(spec), "", "", {
        context: 2,
        headerOptions: FILE_HEADERS_ONLY,
      });
      return { ...design, previous: { of: previous.of, diagrams, patch } };
    },
  };
}

/** In YAML, the text that a spec holds, such as a grammar, keeps its lines. */
function textOf(spec: unknown): string {
  return stringify(spec, { aliasDuplicateObjects: false, lineWidth: 0, blockQuote: "literal" });
}

async function designOf(blueprint: Blueprint, spec: unknown): Promise<Design> {
  return {
    markdown: (await blueprint.describe?.(spec)) ?? fence(textOf(spec)),
    diagrams: (await blueprint.diagrams?.(spec)) ?? [],
  };
}

/** A run may have stopped on a spec with errors, which a blueprint need not be able to describe. */
async function designOrText(blueprint: Blueprint, spec: unknown): Promise<Design> {
  try {
    return await designOf(blueprint, spec);
  } catch (error) {
    const findings = (await blueprint.check?.(spec, {})) ?? [];
    if (!findings.map(toDiagnostic).some(isError)) throw error;
    return {
      markdown: `This spec has errors, so it is shown as it is.\n\n${fence(textOf(spec))}`,
      diagrams: [],
    };
  }
}
