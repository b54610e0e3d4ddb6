import type { ProjectFile } from "../../core/file.ts";
import {
  ANY,
  BLANKS,
  type CharSet,
  complement,
  has,
  isSubset,
  LAST_CODE_POINT,
} from "../grammar/char-set.ts";
import { bodyOf, type Expr, itemsOf, type Rule, type Rules } from "../grammar/tree.ts";
import { slugOf } from "../language/names.ts";
import type { LanguageProject } from "./project.ts";

const isWord = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(text);
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("\n", "\\n");

export function keywordsOf({ prepared }: Pick<LanguageProject, "prepared">): string[] {
  return prepared.compiled.literals.filter(isWord).sort();
}

/** A TextMate grammar, in the smallest VS Code extension that can hold it. */
export function editorFiles(project: LanguageProject): ProjectFile[] {
  const id = slugOf(project.name);
  const { rules, syntax } = project.ast;
  const anyOf = (texts: string[]): string =>
    texts
      .toSorted((a, b) => b.length - a.length)
      .map(escaped)
      .join("|");
  const keywords = anyOf(keywordsOf(project));
  const symbols = anyOf(
    project.prepared.compiled.literals.filter((text) => !isWord(text) && text.trim() !== ""),
  );
  const fragments = project.prepared.compiled.rules
    .filter(({ kind }) => kind === "fragment")
    .map(({ name }) => name);
  const tokens = [...rules.values()]
    .filter(({ name, marked, body }) => marked && body.type !== "text" && !fragments.includes(name))
    .flatMap((rule) => patternOf(rule, rules) ?? []);
  const isName = ({ name }: { name: string }): boolean => name === "variable.other";
  const patterns = [
    ...tokens.filter((token) => !isName(token)),
    ...(keywords
      ? [{ name: "keyword.control", match: `${syntax.caseless ? "(?i)" : ""}\\b(?:${keywords})\\b` }]
      : []),
    ...tokens.filter(isName),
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
  }).map(([file, value]) => ({ path: `editor/${file}`, content: `${JSON.stringify(value, null, 2)}\n` }));
}

/** A token's scope is told by what it can begin with. */
function patternOf({ name, body, marked }: Rule, rules: Rules) {
  const first = firstOf(body, rules, [name]);
  if (isSubset(first, BLANKS)) return undefined;
  const begins = (characters: string): boolean =>
    [...characters].some((one) => has(first, one.charCodeAt(0)));
  const scope =
    marked === "skip"
      ? "comment"
      : begins("aA")
        ? "variable.other"
        : begins("\"'`")
          ? "string.quoted"
          : "constant.numeric";
  const items = itemsOf(body);
  const [open, close] = [items[0], items.at(-1)];
  // A match cannot go past the end of a line.
  if (
    marked === "skip" &&
    items.length > 2 &&
    open?.type === "text" &&
    close?.type === "text" &&
    close.text.trim()
  )
    return { name: "comment.block", begin: escaped(open.text), end: escaped(close.text) };
  return { name: scope, match: regexOf(body, rules, [name]) };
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
      const isLazy = expr.item.type === "set" && isSubset(ANY, expr.item.set);
      const item =
        expr.item.type === "set" || expr.item.type === "alt" ? inner(expr.item) : `(?:${inner(expr.item)})`;
      return `${item}${expr.max === 1 ? "?" : expr.min === 0 ? "*" : "+"}${isLazy ? "?" : ""}`;
    }
    case "ref":
      return within.includes(expr.name)
        ? ""
        : regexOf(bodyOf(rules, expr.name), rules, [...within, expr.name]);
    default:
      return "\\w";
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
