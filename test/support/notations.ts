import { expect, it } from "vitest";
import { loadGrammar } from "../../src/grammar.ts";
import type { Conventions } from "../../src/tools/language/grammar/conventions.ts";

type Case = [what: string, grammar: string, accept: string[], reject: string[], conventions?: Conventions];

/** A test for each grammar, read as `file`, and its sentences. */
export function reads(file: string, cases: Case[]) {
  it.each(cases.map((one) => [one[0], one] as const))(
    "%s",
    async (_what, [, text, accept, reject, conventions]) => {
      const grammar = await loadGrammar([{ name: file, text }], { conventions });
      expect(grammar.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      expect([...accept, ...reject].filter((sentence) => grammar.parse(sentence).ok)).toEqual(accept);
    },
  );
}
