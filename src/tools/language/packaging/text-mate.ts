import type { ProjectFile } from "../../../core/file.ts";
import { jsonText } from "../../../core/file.ts";
import { slugOf } from "../../code/names.ts";
import { isWord, keywordsOf, literalsOf, textsOf, tokensOf } from "../docs/vocabulary.ts";
import { reachableRules } from "../grammar/analysis.ts";
import { ANY, type CharSet, complement, has, isSubset, LAST_CODE_POINT, union } from "../grammar/char-set.ts";
import { bodyOf, type Expr, itemsOf, nodesOf, optionsOf, type Rule, type Rules } from "../grammar/tree.ts";
import type { WholeLanguage } from "../interpreter/whole-language.ts";
import { isBlank } from "../print/plain-tokens.ts";

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("\n", "\\n");

/** A TextMate grammar, in the smallest VS Code extension that can hold it. */
export function editorFiles(project: WholeLanguage): ProjectFile[] {
  const id = slugOf(project.name);
  const { rules, tokens } = tokensOf(project);
  const anyOf = (texts: string[]): string =>
    texts
      .toSorted((a, b) => b.length - a.length)
      .map(escaped)
      .join("|");
  const keywords = anyOf(keywordsOf(project));
  const symbols = anyOf(literalsOf(project).filter((text) => !isWord(text) && text.trim() !== ""));
  // TextMate takes the first match and a lexer the longest, so a date goes before a number.
  const open = tokens
    .filter((rule) => textsOf(rule).length === 0)
    .sort((a, b) => shortestOf(b.body, rules, [b.name]) - shortestOf(a.body, rules, [a.name]))
    .flatMap((rule) => patternOf(rule, rules) ?? []);
  const isName = ({ name }: { name: string }): boolean => name === "variable.other";
  const names = open.filter(isName);
  // A keyword is not the start of a longer name, and names may have hyphens.
  const hyphen = tokens.some(
    (rule) => isName(patternOf(rule, rules) ?? { name: "" }) && canHold("-", rule, rules),
  );
  const keyword = `${project.ast.syntax.caseless ? "(?i)" : ""}\\b(?:${keywords})\\b${hyphen ? "(?!-\\w)" : ""}`;
  const patterns = [
    ...open.filter((token) => !isName(token)),
    ...(keywords ? [{ name: "keyword.control", match: keyword }] : []),
    ...names,
    ...(symbols ? [{ name: "keyword.operator", match: symbols }] : []),
  ].map((pattern) => ({ ...pattern, name: `${pattern.name}.${id}` }));
  const [scopeName, path] = [`source.${id}`, `${id}.tmLanguage.json`];
  const contributes = {
    languages: [{ id, extensions: [`.${id}`] }],
    grammars: [{ language: id, scopeName, path: `./${path}` }],
  };
  const manifest = { name: `${id}-syntax`, version: "0.1.0", engines: { vscode: "^1.60.0" }, contributes };
  return Object.entries({
    [path]: { name: project.name, scopeName, fileTypes: [id], patterns },
    "package.json": manifest,
  }).map(([file, value]) => ({ path: `editor/${file}`, content: jsonText(value) }));
}

/** A token's scope is told by what it can begin with. */
function patternOf(rule: Rule, rules: Rules) {
  const { name, body, marked } = rule;
  const first = union([firstOf(body, rules, [name])]);
  const begins = (characters: string): boolean =>
    [...characters].some((one) => has(first, one.charCodeAt(0)));
  // Free text, as between the tags of a template, would hide every token after it.
  if (isBlank(rule, rules) || (begins(" ") && begins("a"))) return undefined;
  const scopes: [string, boolean][] = [
    ["comment", marked === "skip"],
    ["variable.other", begins("aA")],
    ["string.quoted", begins("\"'`")],
    ["constant.numeric", begins("0123456789")],
    [
      "keyword.operator",
      !canHold("a", rule, rules) && !canHold("A", rule, rules) && !canHold("1", rule, rules),
    ],
  ];
  const scope = scopes.find(([, fits]) => fits)?.[0] ?? "constant.other";
  const items = itemsOf(body);
  const [open, close] = [items[0], items.at(-1)];
  const isEnclosed = items.length > 2 && open?.type === "text" && close?.type === "text" && close.text.trim();
  // A match cannot go past the end of a line.
  if (!isEnclosed || !canHold("\n", rule, rules)) return { name: scope, match: regexOf(body, rules, [name]) };
  const ends = { begin: escaped(open.text), end: escaped(close.text) };
  if (marked === "skip") return { name: "comment.block", ...ends };
  // What is inside is matched too, so that an escaped quote does not end it.
  const inside = items.slice(1, -1).map((item) => (item.type === "repeat" ? item.item : item));
  return { name: scope, ...ends, patterns: inside.map((item) => ({ match: regexOf(item, rules, [name]) })) };
}

/** Whether a part of a token that repeats can begin with this character. */
function canHold(character: string, { name }: Rule, rules: Rules): boolean {
  const bodies = [...reachableRules(rules, [name])].map((used) => bodyOf(rules, used));
  return bodies
    .flatMap((body) => nodesOf(body))
    .flatMap((node) => (node.type === "repeat" ? optionsOf(node.item) : []))
    .some((item) => has(union([firstOf(item, rules, [name])]), character.charCodeAt(0)));
}

function shortestOf(expr: Expr, rules: Rules, within: string[]): number {
  const inner = (item: Expr): number => shortestOf(item, rules, within);
  if (expr.type === "text") return expr.text.length;
  if (expr.type === "seq") return expr.items.reduce((sum, item) => sum + inner(item), 0);
  if (expr.type === "alt") return Math.min(...expr.items.map(inner));
  if (expr.type === "repeat") return expr.min * inner(expr.item);
  if (expr.type !== "ref" || within.includes(expr.name)) return 1;
  return shortestOf(bodyOf(rules, expr.name), rules, [...within, expr.name]);
}

function firstOf(expr: Expr, rules: Rules, within: string[]): CharSet {
  if (expr.type === "set") return expr.set;
  if (expr.type === "text") return [[expr.text.codePointAt(0) ?? 0, expr.text.codePointAt(0) ?? 0]];
  if (expr.type === "repeat") return firstOf(expr.item, rules, within);
  if (expr.type === "ref")
    return within.includes(expr.name) ? [] : firstOf(bodyOf(rules, expr.name), rules, [...within, expr.name]);
  if (expr.type !== "seq" && expr.type !== "alt") return ANY;
  const needed = expr.items.findIndex((item) => item.type !== "repeat" || item.min > 0);
  const items = expr.type === "seq" && needed >= 0 ? expr.items.slice(0, needed + 1) : expr.items;
  return items.flatMap((item) => firstOf(item, rules, within));
}

function regexOf(expr: Expr, rules: Rules, within: string[]): string {
  const inner = (item: Expr): string => regexOf(item, rules, within);
  switch (expr.type) {
    case "text":
      return expr.caseless ? `(?i:${escaped(expr.text)})` : escaped(expr.text);
    case "set":
      return classOf(expr.set);
    case "seq":
      return expr.items.map(inner).join("");
    case "alt":
      return `(?:${expr.items.map(inner).join("|")})`;
    case "repeat": {
      const isLazy = optionsOf(expr.item).some((one) => one.type === "set" && isSubset(ANY, one.set));
      const item =
        expr.item.type === "set" || expr.item.type === "alt" ? inner(expr.item) : `(?:${inner(expr.item)})`;
      return `${item}${expr.max === 1 ? "?" : expr.min === 0 ? "*" : "+"}${isLazy ? "?" : ""}`;
    }
    case "ref":
      return within.includes(expr.name)
        ? ""
        : regexOf(bodyOf(rules, expr.name), rules, [...within, expr.name]);
    default:
      return "";
  }
}

function classOf(set: CharSet): string {
  if (isSubset(ANY, set)) return ".";
  const one = (code: number): string =>
    code < 32 || code === 127
      ? `\\x${code.toString(16).padStart(2, "0")}`
      : String.fromCodePoint(code).replace(/[\\\][^&-]/, "\\$&");
  const negated = has(set, LAST_CODE_POINT);
  const spans = (negated ? complement(set) : set).map(([a, b]) => (a === b ? one(a) : `${one(a)}-${one(b)}`));
  return `[${negated ? "^" : ""}${spans.join("")}]`;
}
