import type { Token } from "antlr4ng";
import type { Report } from "../../../core/blueprint.ts";
import type { Place } from "../../../core/diagnostic.ts";
import { placeAt } from "../../../core/source.ts";
import type { G4File, RuleOutline } from "./antlr-ng/outline.ts";
import { problems } from "./problems.ts";

/** The files of one grammar, by their part in it. */
export interface Linked {
  parser: G4File;
  /** Absent when the parser's file holds the token rules too. */
  lexer: G4File | undefined;
  /** The two above, and all that they import. */
  files: G4File[];
  /** An imported rule is overridden by an earlier rule of the same name. */
  rules: Map<string, RuleOutline>;
}

/** Finds the parser among the files, and follows its imports and its `tokenVocab`. */
export function link(all: G4File[], start: string | undefined, report: Report): Linked | undefined {
  const byName = new Map<string, G4File>();
  let complete = true;
  for (const file of all) {
    const other = byName.get(file.name);
    if (!other) byName.set(file.name, file);
    else
      report({ ...problems.duplicateGrammar(file.name, other.source.name), ...placeIn(all, file.nameToken) });
  }
  const find = (name: string, token: Token): G4File | undefined => {
    if (!byName.has(name)) report({ ...problems.missingGrammar(name), ...placeIn(all, token) });
    complete &&= byName.has(name);
    return byName.get(name);
  };

  const imported = new Set(all.flatMap((file) => file.imports.map((token) => token.text)));
  const unimported = [...byName.values()].filter((file) => !imported.has(file.name));
  const roots = unimported.length > 0 ? unimported : all.slice(0, 1);
  const parser = chooseParser(roots, start, all, report);
  if (!parser) return undefined;
  const lexers = parser.kind === "parser" ? roots.filter((file) => file.kind === "lexer") : [];
  const { vocabulary } = parser;
  const lexer = vocabulary
    ? find(vocabulary.name, vocabulary.token)
    : lexers.length === 1
      ? lexers[0]
      : undefined;

  const files = new Set<G4File>();
  const include = (file: G4File | undefined): void => {
    if (!file || files.has(file)) return;
    files.add(file);
    for (const token of file.imports) include(find(token.text ?? "", token));
  };
  include(parser);
  include(lexer);
  const rules = new Map<string, RuleOutline>();
  for (const rule of [...files].flatMap((file) => file.rules)) {
    if (!rules.has(rule.name)) rules.set(rule.name, rule);
  }
  return complete ? { parser, lexer, files: [...files], rules } : undefined;
}

function chooseParser(roots: G4File[], start: string | undefined, all: G4File[], report: Report) {
  const parsers = roots.filter((file) => file.kind !== "lexer");
  const withStart = parsers.filter((file) => file.rules.some((rule) => rule.name === start));
  const [parser, second] = withStart.length > 0 ? withStart : parsers;
  if (parser && !second) return parser;
  const problem = second
    ? problems.severalParsers(parsers.map((file) => file.name))
    : problems.noParserRules();
  report({ ...problem, ...placeIn(all, (second ?? roots[0])?.nameToken) });
  return undefined;
}

/** The place of a token, if it is from one of these files. */
export function placeIn(files: G4File[], token: Token | null | undefined): Place | undefined {
  const file = files.find(({ tokens }) => tokens.tokenSource.inputStream === token?.inputStream);
  return file && token && token.line > 0 ? placeAt(file.source, token.line, token.column + 1) : undefined;
}
