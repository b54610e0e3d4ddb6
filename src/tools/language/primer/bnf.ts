import type { AbstractSyntax } from "../ast/derive-ast.ts";
import { printRules } from "../grammar/print/print-rules.ts";
import { compact } from "./spelling.ts";

/** The grammar in short, for a reader. */
export function bnf({ rules, syntax }: AbstractSyntax): string {
  const all = [...rules.values()];
  const skipped = all.filter(({ marked }) => marked === "skip").map(({ name }) => name);
  return [
    printRules(all, compact, new Map()).replaceAll("\n\n", "\n"),
    ...(skipped.length > 0 ? [`/* Skipped between tokens: ${skipped.join(", ")} */`] : []),
    ...(syntax.caseless ? ["/* Keywords may be in any case */"] : []),
  ].join("\n");
}
