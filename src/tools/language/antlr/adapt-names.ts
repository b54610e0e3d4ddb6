import { rename } from "./antlr-ng/edit.ts";
import { ANTLRv4Lexer } from "./antlr-ng/modules.ts";
import type { G4File } from "./antlr-ng/outline.ts";
import type { Linked } from "./link.ts";
import { capitalised, type Role, type TargetLanguage } from "./target-languages/target-language.ts";

const REFERENCE = /\$(\w+)/g;

/** Gives a trailing `_` to each name that would break the generated code. Returns the new names, by the old. */
export function adaptNames(linked: Linked, targetLanguage: TargetLanguage): Map<string, string> {
  const { files } = linked;
  const { reserved, reservedFamilies, reservedForGrammars, identifiersOf } = targetLanguage;
  const tokens = files
    .flatMap((file) => file.tokens.getTokens())
    .filter(({ type }) => type === ANTLRv4Lexer.RULE_REF || type === ANTLRv4Lexer.TOKEN_REF);
  const taken = new Set(tokens.map(({ text }) => text));
  const adapt = (name: string, isFree: (name: string) => boolean, wanted = name): string => {
    let safe = wanted.replace(identifiersOf ? /[^\p{L}\p{Nd}_]/gu : /\P{ID_Continue}/gu, "_");
    if (safe === name && isFree(name)) return name;
    while (taken.has(safe) || !isFree(safe)) safe += "_";
    taken.add(safe);
    return safe;
  };

  const claimed = new Set<string>();
  const isUnclaimed = (id: string): boolean =>
    !reserved.has(id) && !claimed.has(id) && !reservedFamilies?.test(id);
  for (const file of files) {
    const wanted = targetLanguage.exportsByCapital ? capitalised(file.name) : file.name;
    const name = adapt(file.name, (name) => !reservedForGrammars.has(name), wanted);
    rename(file.nameToken, name);
    if (!identifiersOf) continue;
    for (const suffix of file.kind === "combined" ? ["Lexer", "Parser"] : [""]) claimed.add(name + suffix);
    for (const suffix of ["Listener", "Visitor"]) claimed.add(name + suffix);
  }

  const renamed = new Map<string, string>();
  for (const [name, roles] of namesIn(linked, targetLanguage)) {
    const made = (name: string) => roles.flatMap((role) => identifiersOf?.(name, role) ?? name);
    const safe = adapt(name, (name) => made(name).every(isUnclaimed));
    for (const id of made(safe)) claimed.add(id);
    if (safe !== name) renamed.set(name, safe);
  }
  const notNames = new Set(files.flatMap((file) => [file.nameToken, ...file.imports, ...file.commands]));
  for (const token of tokens) {
    const safe = renamed.get(token.text ?? "");
    if (safe && !notNames.has(token)) rename(token, safe);
  }
  renameInCode(files, renamed);
  return renamed;
}

function renameInCode(files: G4File[], renamed: ReadonlyMap<string, string>): void {
  const attributes = attributesOf(files);
  const follow = (reference: string, name: string): string =>
    attributes.has(name) ? reference : `$${renamed.get(name) ?? name}`;
  for (const token of files.flatMap((file) => file.tokens.getTokens())) {
    if (token.type === ANTLRv4Lexer.ACTION) rename(token, (token.text ?? "").replace(REFERENCE, follow));
  }
}

/** What `$name` can mean besides an element: what every rule has, and any word in square brackets of code. */
function attributesOf(files: G4File[]): Set<string> {
  const declarations = files.flatMap((file) => file.code).filter(({ text }) => text.startsWith("["));
  const declared = declarations.flatMap(({ text }) => text.match(/\w+/g) ?? []);
  return new Set(["ctx", "parser", "start", "stop", "text", ...declared]);
}

/** Shorter names go first, so that if `statement` and `emptyStatement` clash, the longer one is renamed. */
function namesIn({ files, rules }: Linked, { identifiersOf }: TargetLanguage): [string, Role[]][] {
  const names = new Map<string, Role[]>();
  const add = (name: string, ...roles: Role[]) => names.set(name, [...(names.get(name) ?? []), ...roles]);
  for (const [name, { kind }] of rules) add(name, kind === "parser" ? "rule" : "token");
  for (const file of files) {
    for (const { text = "" } of file.labels) add(text, file.kind === "lexer" ? "token" : "alternative");
  }
  if (!identifiersOf) return [...names];

  for (const file of files) {
    for (const name of [...file.declared, ...file.channels]) add(name, "token");
    for (const name of file.fields) add(name, "field");
  }
  // In code, `$start` may mean the label in one rule and the attribute in another.
  const attributes = attributesOf(files);
  for (const { text } of files.flatMap((file) => file.code)) {
    for (const [, name = ""] of text.matchAll(REFERENCE)) {
      if (attributes.has(name) && names.get(name)?.includes("field")) names.delete(name);
    }
  }
  // ANTLR's own, which a lexer may name to add rules to it.
  names.delete("DEFAULT_MODE");
  return [...names].sort(([a], [b]) => a.length - b.length);
}
