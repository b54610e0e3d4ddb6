import { optionsOf, type Rule, type Rules } from "../grammar/tree.ts";
import type { AstGrammar } from "../interpreter/semantics/run-programs.ts";
import { withPlainTokens } from "../print/plain-tokens.ts";

export const isWord = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(text);

/** The rules that make tokens, reduced to texts, sets and repeats. */
export function tokensOf({ prepared, ast }: AstGrammar): { rules: Rules; tokens: Rule[] } {
  const rules = withPlainTokens(ast.rules);
  const fragments = prepared.compiled.rules.filter(({ kind }) => kind === "fragment").map(({ name }) => name);
  return {
    rules,
    tokens: [...rules.values()].filter(({ name, marked }) => marked && !fragments.includes(name)),
  };
}

/** The texts of a token that only picks among some, such as `'true' | 'false'`. */
export function textsOf({ body, marked }: Rule): string[] {
  const texts = optionsOf(body).flatMap((option) => (option.type === "text" ? option.text : []));
  return marked === "token" && texts.length === optionsOf(body).length ? texts : [];
}

export function literalsOf(grammar: AstGrammar): string[] {
  return [...new Set([...grammar.prepared.compiled.literals, ...tokensOf(grammar).tokens.flatMap(textsOf)])];
}

export function keywordsOf(grammar: AstGrammar): string[] {
  return literalsOf(grammar).filter(isWord).sort();
}
