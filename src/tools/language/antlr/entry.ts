import { addRules } from "./antlr-ng/edit.ts";
import type { RuleOutline } from "./antlr-ng/outline.ts";
import type { Linked } from "./link.ts";

/** How a whole text is parsed, by the names in generated code. */
export interface Entry {
  /** The rule to call. It reads to EOF. */
  rule: string;
  /** Its only child, if that is where the tree begins. */
  inner?: string;
}

/**
 * Left to itself, ANTLR stops at the end of the start rule and accepts whatever follows. So unless that rule
 * reads to EOF, this adds one that does.
 */
export function entryFor({ parser, files, rules }: Linked, start: RuleOutline, unwrap: boolean): Entry {
  const name = start.token.text ?? "";
  const wrapped = unwrap ? rules.get(/^\w+\s*:\s*(\w+)\s+EOF\s*;$/.exec(start.text)?.[1] ?? "") : undefined;
  if (wrapped?.kind === "parser") return { rule: name, inner: wrapped.token.text ?? "" };
  const isUsed = [...rules.values()].some(({ uses }) => uses.some(({ text }) => text === name));
  if (start.endsInput && !isUsed) return { rule: name };

  const labels = files.flatMap((file) => file.labels.map(({ text = "" }) => text));
  const taken = [...rules.values()].map(({ token }) => token.text ?? "").concat(labels);
  let rule = "wholeInput";
  // Some targets make `NewWholeInputContext` of it, so a name that only ends like it is in the way too.
  while (taken.some((other) => other.toLowerCase().endsWith(rule.toLowerCase()))) rule += "_";
  addRules(parser, `${rule} : ${name} EOF ;`);
  return { rule, inner: name };
}
