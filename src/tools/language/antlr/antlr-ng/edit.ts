import type { CommonToken, Token } from "antlr4ng";
import type { G4File } from "./outline.ts";
import { readG4 } from "./read-g4.ts";

// Edits are made to the syntax tree and not to the text, so that everything keeps its line and column.

export function rename(token: Token, name: string): void {
  (token as CommonToken).text = name;
}

export function addRules(file: G4File, rules: string): void {
  const added = readG4({ name: "", text: `grammar Added; ${rules}` }, () => {});
  for (const rule of added?.tree.rules().ruleSpec() ?? []) file.tree.rules().addChild(rule);
}
