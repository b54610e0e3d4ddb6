import type { Token } from "antlr4ng";
import type { Report } from "../../../core/blueprint.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { addRules, rename } from "./antlr-ng/edit.ts";
import type { G4File } from "./antlr-ng/outline.ts";
import { type Linked, placeIn } from "./link.ts";
import { problems } from "./problems.ts";

const COMMANDS = ["skip", "more", "type", "channel", "mode", "pushMode", "popMode"];

/**
 * Reports names that are undefined or defined twice. ANTLR would stop at them, so each is patched over in the
 * syntax tree, and its other checks still run.
 */
export function checkNames(linked: Linked, report: Report): void {
  const { files, rules } = linked;
  const at = (token: Token, problem: Diagnostic): void => report({ ...problem, ...placeIn(files, token) });
  const declared = new Set(["EOF", ...files.flatMap((file) => file.declared)]);
  const known = [...rules.keys()];
  const missing = new Set<string>();

  for (const file of files) {
    checkDuplicates(file, at);
    for (const token of file.commands) {
      if (!COMMANDS.includes(token.text ?? ""))
        at(token, problems.unknownCommand(token.text ?? "", COMMANDS));
    }
  }
  for (const rule of rules.values()) {
    for (const token of rule.uses) {
      const name = token.text ?? "";
      const inParser = rule.kind === "parser";
      if (name === "EOF" || (inParser && declared.has(name))) continue;
      if (inParser && rules.get(name)?.kind === "fragment") at(token, problems.fragmentInParser(name));
      if (rules.has(name) || missing.has(name)) continue;
      missing.add(name);
      const isToken = /^\p{Lu}/u.test(name);
      at(
        token,
        (isToken && inParser ? problems.undefinedToken : problems.undefinedRule)(
          name,
          name.length > 2 ? known : [],
        ),
      );
      if (isToken) addRules(linked.lexer ?? linked.parser, `fragment ${name} : 'x' ;`);
      else addRules(linked.parser, `${name} : . ;`);
    }
  }
}

function checkDuplicates(file: G4File, at: (token: Token, problem: Diagnostic) => void): void {
  const lines = new Map<string, number>();
  for (const { name, token } of file.rules) {
    const line = lines.get(name);
    if (line === undefined) {
      lines.set(name, token.line);
      continue;
    }
    at(token, problems.duplicateRule(name, line));
    rename(token, `${name}_${token.tokenIndex}`);
  }
}
