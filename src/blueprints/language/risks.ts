import type { Risk } from "../../core/blueprint.ts";
import { listNames, removedRules } from "./changes.ts";
import { meaning } from "./meaning/load.ts";
import { isWhole } from "./meaning/whole.ts";
import { checkSpec, preparedOf } from "./prepare.ts";
import type { LanguageSpec } from "./schema.ts";

export async function risks(spec: LanguageSpec, previous?: LanguageSpec): Promise<Risk[]> {
  const prepared = await preparedOf(spec);
  const found: Risk[] = [];
  if (prepared.compiled.code.length > 0) {
    found.push({ level: "high", summary: "The grammar holds code, which runs whenever the parser does." });
  }
  if (spec.accept.length === 0 && !isWhole(spec)) {
    found.push({ level: "medium", summary: "There are no samples to accept, so no real text was tried." });
  } else if (spec.reject.length === 0) {
    found.push({ level: "low", summary: "There are no samples to reject, so it may accept too much." });
  }
  if (!previous) return found;

  if (isWhole(previous)) found.push(...(await (await meaning()).evolutionRisks(spec, previous)));
  const before = { spec: previous, prepared: (await checkSpec(previous)).prepared };
  const removed = removedRules(before, { spec, prepared });
  if (removed.length > 0) {
    found.push({ level: "medium", summary: `Code that uses these rules will break: ${listNames(removed)}.` });
  }
  const kept = new Set(spec.accept.map(({ text }) => text));
  const dropped = previous.accept.filter(({ text }) => !kept.has(text)).map(({ name }) => name);
  if (dropped.length > 0) {
    found.push({
      level: "medium",
      summary: `These samples were accepted, and are no longer tested: ${listNames(dropped)}.`,
    });
  }
  return found;
}
