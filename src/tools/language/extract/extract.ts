import { wellKnown } from "../grammar/well-known.ts";
import { findHeads, WORD } from "./heads.ts";

const FENCE = /^[ \t]*(```+|~~~+)[ \t]*([\w-]*).*$/;
/** What reStructuredText and Markdown put under a heading. Three or four tildes are more likely a fence. */
const UNDERLINE = /^(?:~{5,}|={4,}|-{5,}|\^{4,})[ \t]*$/;
const DIRECTIVE = /^\.\. [\w-]+::/;
/** A bullet, a mark of what has changed, or the stars down the side of a comment. */
const MARGIN_MARK = /^ ?[*+](?= |$)/;
const MARKED_RULE = /^ ?[*+] +(?:<[^<>]+>|[\w-]+) *::=/;
/** The number of a standard's section, on a line of its own above a rule. */
const SECTION_NUMBER = /^[ \t]*(?:\d+|[A-Z])(?:\.\d+)+:[ \t]*$/;
const HEAD_IN_ITALICS = /^([ \t]*)_(\w+ ?::=)_(?=\s|$)/;
const PAGE_BREAK =
  /^.{0,100}\[Page \d+\][ \t]*$|^\f?(?:RFC \d+|Internet-Draft) {2,}.{0,100}\d{4}[ \t]*$|^[ \t]*<CODE (?:BEGINS|ENDS)>.*/gm;

/** Unusual spaces from a web page or a PDF. One that stands alone in quotes is a literal, and is kept. */
const ODD_SPACE = /[\f\r]|(?!(?<=").")(?!(?<=').')[\u00A0\u2000-\u200B\u202F\u3000\uFEFF]/g;

export interface Extract {
  /** As long as the source, so that offsets hold, with blanks in place of what is not grammar. */
  text: string;
  /** Whether this is an article or a standard, so that prose between the rules is expected. */
  isDocument: boolean;
}

const blank = (line: string): string => " ".repeat(line.length);

/** Takes the grammar out of Markdown, AsciiDoc, reStructuredText or an RFC's pages. */
export function extractGrammar(text: string): Extract {
  const lines = withoutMarkup(text.replace(PAGE_BREAK, blank).replace(ODD_SPACE, " ").split("\n"));
  const blocks = grammarBlocks(lines);
  const isDocument = text.search(PAGE_BREAK) >= 0 || /^\.\. code(?:-block)?::/m.test(text);
  if (blocks.length === 0) return { text: lines.join("\n"), isDocument };
  const kept = new Set(blocks.flatMap(({ numbers }) => numbers));
  return { text: lines.map((line, at) => (kept.has(at) ? line : blank(line))).join("\n"), isDocument: true };
}

function withoutMarkup(lines: string[]): string[] {
  const isUnderline = (at: number) => {
    const [above = "", title = "", line = ""] = [lines[at - 2], lines[at - 1], lines[at]];
    const isTitle = above.trim() === "" && /^\p{L}[^=:|>]*$/u.test(title);
    return UNDERLINE.test(line) && isTitle && Math.abs(line.trimEnd().length - title.trimEnd().length) <= 2;
  };
  const hasMarks = lines.filter((line) => MARKED_RULE.test(line)).length > 2;
  const hasComments = lines.some((line) => /^\s*[(/]\*(?!.*\*[)/])/.test(line));
  return lines.map((line, at) => {
    if (isUnderline(at) || isUnderline(at + 1) || DIRECTIVE.test(line)) return blank(line);
    if (SECTION_NUMBER.test(line) && lines[at + 1]?.includes("::=")) return blank(line);
    if (HEAD_IN_ITALICS.test(line)) return line.replace(HEAD_IN_ITALICS, "$1$2  ");
    return hasMarks && !hasComments ? line.replace(MARGIN_MARK, blank) : line;
  });
}

interface Block {
  tag: string;
  numbers: number[];
}

function grammarBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  let opener: string | undefined;
  const isAsciiDoc = lines.some((line) => /^={1,4} \p{Lu}[^;|"]*$/u.test(line)) && lines.includes("----");
  const fenceAt = (line: string, at: number) =>
    isAsciiDoc && line === "----"
      ? [line, line, /^\[source, ?([\w-]+)/.exec(lines[at - 1] ?? "")?.[1]]
      : FENCE.exec(line);
  lines.forEach((line, at) => {
    const [, fence, tag = ""] = fenceAt(line, at) ?? [];
    if (opener === undefined) {
      if (fence) blocks.push({ tag, numbers: [] });
      opener = fence?.[0];
    } else if (fence?.[0] === opener) opener = undefined;
    else blocks.at(-1)?.numbers.push(at);
  });
  const textOf = ({ numbers }: Block) => numbers.map((at) => lines[at]).join("\n");
  const plain = blocks.filter(({ tag }) => /^(?:te?xt|plain|)$/.test(tag));
  const tagged = blocks.filter(({ tag }) => /bnf|grammar/i.test(tag));
  if (tagged.length > 0) return withNeeded(tagged, plain, textOf);
  const marked = blocks.filter((block) => textOf(block).includes("::="));
  return marked.length > 0 ? marked : plain.filter((block) => /=|->|→/.test(textOf(block)));
}

/** A manual may tag only some of its blocks. This adds those that define what the tagged ones lack, largest first. */
function withNeeded(tagged: Block[], others: Block[], textOf: (block: Block) => string): Block[] {
  const namesIn = (text: string) =>
    findHeads(text).heads.flatMap(({ name, sign }) => (sign === ":" ? [] : name));
  const [defined, mentioned] = [new Set<string>(), new Set<string>()];
  const take = (block: Block) => {
    const text = textOf(block);
    for (const name of namesIn(text)) defined.add(name);
    for (const [word] of text.replace(/"[^"\n]*"|'[^'\n]*'/g, " ").matchAll(new RegExp(WORD, "gu")))
      mentioned.add(word);
    return block;
  };
  const kept = tagged.map(take);
  const candidates = others.map((block) => ({ block, names: namesIn(textOf(block)) }));
  for (const { block, names } of candidates.sort((a, b) => b.names.length - a.names.length)) {
    const isLacking = (name: string) =>
      name.length > 1 && mentioned.has(name) && !defined.has(name) && !wellKnown(name, false);
    if (names.some(isLacking)) kept.push(take(block));
  }
  return kept;
}
