import type { Report } from "../../../core/blueprint.ts";
import type { Source } from "../../../core/source.ts";
import { WORD } from "../extract/heads.ts";
import { LIMITS } from "../grammar/limits.ts";
import { problems, Refusal } from "../grammar/problems.ts";
import { alt, EMPTY, type Expr, type Origin, optional, repeat, seq, star, text } from "../grammar/tree.ts";
import { boundsOf } from "./pattern.ts";
import type { RuleCollector } from "./rule-collector.ts";

const HEAD = new RegExp(String.raw`^([ \t]*)(${WORD})[ \t]*:{1,3}(?:[ \t]+|$)`, "u");
const ONE_OF = /^\(?one of\)?$/;
const NAME = new RegExp(`^${WORD}$`, "u");

interface Line {
  text: string;
  offset: number;
}

interface Entry {
  name: string;
  offset: number;
  lines: Line[];
}

/** Whether a file is laid out as the standards of C, Java and GraphQL are: `name:`, and then one alternative a line. */
export function isListing(content: string): boolean {
  const entries = entriesOf(content, () => {});
  const lines = entries.flatMap((entry) => entry.lines.map((line) => line.text.trim()));
  const stacked = entries.filter(({ lines: [first, ...rest] }) => !first?.text.trim() && rest.length > 1);
  const marked = lines.filter((line) => /^\| |^;$|'[^' ]+'|"[^" ]+"/.test(line));
  return stacked.length > 1 && marked.length < stacked.length / 2 && !content.includes("::=");
}

/** Reads such a listing. A sign with space around it is literal, and brackets that touch a symbol are notation. */
export function readListing(
  source: Source,
  content: string,
  collector: RuleCollector,
  known: ReadonlySet<string>,
  report: Report,
): void {
  report({
    summary: "Each line of a rule is one alternative, and a sign that stands alone is literal text",
    reason: "Rules are lists of lines, with no bars between them.",
  });
  const entries = entriesOf(content, (offset) => collector.skipLine(offset));
  const names = new Set([...known, ...entries.map(({ name }) => name)]);
  for (const { name, offset, lines } of entries) {
    collector.rule(name, offset, () => {
      const rows = lines.map((line) => wordsOf(line, source)).filter((row) => row.length > 0);
      const opening = rows[0]?.slice(0, 2).map(({ word }) => word) ?? [];
      if (!ONE_OF.test(opening.join(" "))) return alt(rows.map((row) => sequenceOf(row, names)));
      return alt(
        rows
          .flat()
          .slice(2)
          .map(({ word }) => text(unquoted(word))),
      );
    });
  }
}

function entriesOf(content: string, skip: (offset: number) => void): Entry[] {
  const entries: Entry[] = [];
  let [offset, indent] = [0, Infinity];
  for (const line of content.split("\n")) {
    const head = HEAD.exec(line);
    const depth = line.search(/\S/);
    if (head && depth <= indent) {
      const rest = { text: line.slice(head[0].length), offset: offset + head[0].length };
      entries.push({ name: head[2] ?? "", offset: offset + depth, lines: [rest] });
      indent = depth;
    } else if (depth > indent || (depth === indent && /^\s*- /.test(line))) {
      entries.at(-1)?.lines.push({ text: line, offset });
    } else if (depth >= 0) skip(offset + depth);
    offset += line.length + 1;
  }
  return entries.map((entry) => ({ ...entry, lines: withoutBullets(entry.lines) }));
}

/** A dash is a bullet if every line has one, and otherwise a minus. */
function withoutBullets(lines: Line[]): Line[] {
  const [, ...below] = lines;
  if (!below.every((line) => /^\s*- /.test(line.text))) return lines;
  return lines.map((line, at) => (at > 0 ? { ...line, text: line.text.replace("-", " ") } : line));
}

function wordsOf({ text, offset }: Line, source: Source): { word: string; at: Origin }[] {
  return [...text.matchAll(/\S+/g)].map((found) => ({
    word: found[0],
    at: { source, offset: offset + found.index },
  }));
}

function sequenceOf(row: { word: string; at: Origin }[], names: ReadonlySet<string>): Expr {
  const whole: Expr[] = [];
  const open: { items: Expr[]; at: Origin }[] = [];
  const add = (item: Expr) => (open.at(-1)?.items ?? whole).push(item);
  for (const { word, at } of row) {
    const [, openers = "", symbol = "", closers = ""] = /^([[{]*)(.+?)([\]}]*)$/u.exec(word) ?? [];
    if (/^(?:\[\]|\{\})$/.test(word) || closers.length > open.length + openers.length) {
      add(text(word));
      continue;
    }
    for (const _ of openers) open.push({ items: [], at });
    if (open.length > LIMITS.nesting)
      throw new Refusal(problems.limit("Brackets are nested too deeply", LIMITS.nesting), at);
    add(symbolOf(symbol, at, names));
    for (const closer of closers) add((closer === "]" ? optional : star)(seq(open.pop()?.items ?? [])));
  }
  if (open[0]) throw new Refusal(problems.syntax("This bracket is never closed."), open[0].at);
  return seq(whole);
}

function symbolOf(written: string, at: Origin, names: ReadonlySet<string>): Expr {
  if (names.has(written)) return { type: "ref", name: written, at };
  if (written === "ε") return EMPTY;
  const [, stem = written, suffix = ""] = /^(.*[^?*+_-])([_-]?opt|[?*+])$/u.exec(written) ?? [];
  const isName =
    names.has(stem) ||
    (NAME.test(stem) &&
      (/\p{Ll}-\p{Ll}|^\p{Lu}\p{Ll}/u.test(stem) || /^(?:identifier|constant|literal)$/.test(stem)));
  if (!isName && suffix === "opt" && NAME.test(stem)) return text(written);
  const [min, max] = suffix ? (boundsOf(suffix) ?? [0, 1]) : [1, 1];
  if (isName) return repeat({ type: "ref", name: stem, at }, min, max);
  return suffix.endsWith("opt") || stem.startsWith("`")
    ? repeat(text(unquoted(stem)), min, max)
    : text(written);
}

function unquoted(word: string): string {
  return word.replace(/^`(.+)`$/, "$1");
}
