import type { Compiled } from "../../antlr/compile-g4.ts";
import { quoteInFull } from "../../antlr/static/explain.ts";
import { capitalised } from "../../antlr/target-languages/target-language.ts";
import type { Prepared } from "../../load/prepare-grammar.ts";

export function parseModule({ compiled, sourceNames }: Prepared): string {
  const { lexer, parser } = compiled.names;
  const { rule, inner } = compiled.entry;
  const context = `${capitalised(inner ?? rule)}Context`;
  const pairs = [...sourceNames].map((pair) => `[${pair.map(quoteInFull).join(", ")}]`);
  return `import { ${lexer} } from "./generated/${lexer}.js";
import { ${parser}, type ${context} } from "./generated/${parser}.js";
import type { Limits } from "./runtime/limits.js";
import { type Language, type ParseResult, runParser } from "./runtime/run-parser.js";

const language: Language<${parser}, ${context}> = {
  createLexer: (input) => new ${lexer}(input),
  createParser: (tokens) => new ${parser}(tokens),
  enter: (parser) => parser.${rule}()${inner ? `.${inner}()` : ""},
  sourceNames: new Map(${pairs.length > 0 ? list(pairs) : ""}),
  hasCode: ${compiled.code.length > 0},
};

/**
 * Parses the whole of \`text\`. It gives a plain \`tree\` and ANTLR's typed \`context\`, or else the first \`error\`.
 * Bad input does not make it throw.
 */
export function parse(text: string, limits?: Partial<Limits>): ParseResult<${context}> {
  return runParser(language, text, limits);
}
`;
}

/** `functions` exports what users call. A whole language has more than `parse`. */
export function indexModule(
  { names: { grammar, lexer, parser } }: Compiled,
  functions = 'export { parse } from "./parse.js";',
): string {
  return `export * from "./generated/${lexer}.js";
export * from "./generated/${grammar}Listener.js";
export * from "./generated/${parser}.js";
export * from "./generated/${grammar}Visitor.js";
${functions}
export { defaultLimits, type Limits } from "./runtime/limits.js";
export type { ParseError, ParseResult } from "./runtime/run-parser.js";
export { formatTree, type Leaf, type Tree } from "./runtime/tree.js";
`;
}

export function derivedModule({ accept, reject }: { accept: string[]; reject: string[] }): string {
  return `/** Sentences derived from the grammar. They stand in for samples while samples/accept has none. */
export const derived: { accept: string[]; reject: string[] } = {
  accept: ${list(accept.map(quoteInFull))},
  reject: ${list(reject.map(quoteInFull))},
};
`;
}

function list(items: string[]): string {
  return items.length === 0 ? "[]" : `[\n${items.map((item) => `    ${item},\n`).join("")}  ]`;
}
