import { relative, sep } from "node:path";
import type { Blueprint, Risk } from "../core/blueprint.ts";
import { loadFiles } from "../core/file.ts";
import type { Unmet } from "../core/unmet.ts";
import { mayRunCode, projectFiles, type RunState } from "../graph/state.ts";
import { type Plan, planDelivery } from "../workspace/plan.ts";
import { withUnmetNotice } from "../workspace/unmet-notice.ts";
import { targetOf } from "./catalogue.ts";
import type { Context } from "./context.ts";
import { outFolder, previousDelivery } from "./out-folder.ts";
import { SPEC_FILE } from "./spec-file.ts";

const LEVELS = ["high", "medium", "low"] as const;

/** What delivering the project would do to the output folder. Its README and its record say what is `unmet`. */
export async function makePlan(
  blueprint: Blueprint,
  state: RunState,
  unmet: Unmet[],
  { blobs }: Context,
): Promise<Plan> {
  const { spec, settings } = state;
  const out = outFolder(state);
  const specFiles = blueprint.specFiles?.(spec) ?? { sources: [SPEC_FILE] };
  // Spec files that were this run's input say what the user wants, unless a flag or a revision says otherwise.
  const overruled =
    state.draftReply !== null || (settings.name ?? settings.start ?? settings.conventions) !== undefined;
  const inputs = (out === null ? [] : settings.inputFiles)
    .map((path) =>
      relative(out ?? "", path)
        .split(sep)
        .join("/"),
    )
    .filter((path) => !path.startsWith("../"));
  const read = state.sources.flatMap(({ name, text }) =>
    inputs.includes(name) ? { path: name, content: text } : [],
  );
  const ownership = overruled ? { adopted: [], superseded: read } : { adopted: inputs };
  const unseen = !mayRunCode(state) && (await blueprint.holdsCode?.(spec));
  const target = targetOf(blueprint, settings.target);
  const previous = blueprint.renames && (await previousDelivery(state, blueprint));
  const renames = previous && (await blueprint.renames?.(spec, previous.spec, { target }));
  const record = {
    kind: blueprint.kind,
    target,
    spec,
    specFiles,
    unmet,
    ...(unseen && { unseenCode: true as const }),
  };
  return planDelivery(
    {
      out,
      files: withUnmetNotice(await loadFiles(projectFiles(state), blobs), unmet),
      record,
      renames,
      ...ownership,
    },
    blobs,
  );
}

export function highestFirst(risks: Risk[]): Risk[] {
  const rank = ({ level, losesData }: Risk): number => (losesData ? -1 : LEVELS.indexOf(level));
  return risks.toSorted((a, b) => rank(a) - rank(b));
}
