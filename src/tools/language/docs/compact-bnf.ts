import type { AbstractSyntax } from "../interpreter/ast/derive-ast.ts";
import { compact } from "../print/compact.ts";
import { printRules } from "../print/print-rules.ts";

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
