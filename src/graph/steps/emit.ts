import { targetOf } from "../../agents/catalogue.ts";
import type { Step } from "../../agents/context.ts";
import { previousDelivery } from "../../agents/out-folder.ts";
import { formatSpecFile } from "../../agents/spec-file.ts";
import { count } from "../../core/count.ts";
import { storeFiles } from "../../core/file.ts";

/** The spec → files, in memory. */
export const emit: Step = async (state, context) => {
  const blueprint = await context.blueprint();
  const target = targetOf(blueprint, state.settings.target);
  const emitted = await blueprint.emit(state.spec, {
    target,
    previous: await previousDelivery(state, blueprint),
  });
  const files = blueprint.specFiles ? emitted : [...emitted, formatSpecFile(blueprint.kind, state.spec)];
  const why = state.settings.target
    ? "That target was asked for."
    : "That is the default target of this kind.";
  context.decide({
    summary: `Emit ${count(files.length, "file")}${target ? ` of ${target}` : ""}`,
    reason: target ? why : "They follow from the spec alone.",
    alternatives: blueprint.targets?.filter((other) => other !== target),
  });
  return {
    files: await storeFiles(files, context.blobs),
    next: blueprint.next?.(state.spec, { target }) ?? [],
  };
};
