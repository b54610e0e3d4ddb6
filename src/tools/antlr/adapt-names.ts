import { rename } from "./antlr-ng/edit.ts";
import { ANTLRv4Lexer } from "./antlr-ng/modules.ts";
import type { Dialect } from "./dialect.ts";
import type { Linked } from "./link.ts";

/** Gives a trailing `_` to each name that would break the generated code. Returns the new names, by the old. */
export function adaptNames({ files, rules }: Linked, dialect: Dialect): Map<string, string> {
  const tokens = files
    .flatMap((file) => file.tokens.getTokens())
    .filter(({ type }) => type === ANTLRv4Lexer.RULE_REF || type === ANTLRv4Lexer.TOKEN_REF);
  const taken = new Set(tokens.map(({ text }) => text));
  const renamed = new Map<string, string>();
  const adapt = (name: string, reserved: ReadonlySet<string>): string => {
    let safe = name.replace(/\P{ID_Continue}/gu, "_");
    if (safe === name && !reserved.has(name)) return name;
    while (taken.has(safe) || reserved.has(safe)) safe += "_";
    taken.add(safe);
    return safe;
  };

  const labels = files.flatMap((file) => file.labels.map(({ text = "" }) => text));
  for (const name of new Set([...rules.keys(), ...labels])) {
    const safe = adapt(name, dialect.reserved);
    if (safe !== name) renamed.set(name, safe);
  }
  const notNames = new Set(files.flatMap((file) => [file.nameToken, ...file.imports, ...file.commands]));
  for (const token of tokens) {
    const safe = renamed.get(token.text ?? "");
    if (safe && !notNames.has(token)) rename(token, safe);
  }
  for (const file of files) rename(file.nameToken, adapt(file.name, dialect.reservedForGrammars));
  return renamed;
}
