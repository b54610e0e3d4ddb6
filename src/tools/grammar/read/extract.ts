const FENCE = /^[ \t]*(?:```+|~~~+)[ \t]*([\w-]*).*$/;
const PAGE_BREAK =
  /^.{0,100}\[Page \d+\][ \t]*$|^\f?(?:RFC \d+|Internet-Draft) {2,}.{0,100}\d{4}[ \t]*$|^[ \t]*<CODE (?:BEGINS|ENDS)>.*/gm;

/** As copied from a web page or a PDF. Alone in quotes, such a space is meant. */
const ODD_SPACE = /[\f\r]|(?!(?<=").")(?!(?<=').')[\u00A0\u2000-\u200B\u202F\u3000\uFEFF]/g;

export interface Extract {
  /** As long as the source, so that offsets hold, with blanks in place of what is not grammar. */
  text: string;
  /** Whether this is an article or a standard, in which prose is no surprise. */
  isDocument: boolean;
}

const blank = (line: string): string => " ".repeat(line.length);

/** Takes the grammar out of Markdown or of an RFC's pages. */
export function extractGrammar(text: string): Extract {
  const lines = text.replace(PAGE_BREAK, blank).replace(ODD_SPACE, " ").split("\n");
  const blocks = grammarBlocks(lines);
  if (blocks.length === 0) return { text: lines.join("\n"), isDocument: text.search(PAGE_BREAK) >= 0 };
  const kept = new Set(blocks.flatMap(({ numbers }) => numbers));
  return { text: lines.map((line, at) => (kept.has(at) ? line : blank(line))).join("\n"), isDocument: true };
}

function grammarBlocks(lines: string[]): { numbers: number[] }[] {
  const blocks: { tag: string; numbers: number[] }[] = [];
  let inside = false;
  lines.forEach((line, at) => {
    const fence = FENCE.exec(line);
    if (fence && !inside) blocks.push({ tag: fence[1] ?? "", numbers: [] });
    if (fence) inside = !inside;
    else if (inside) blocks.at(-1)?.numbers.push(at);
  });
  const holding = (sign: RegExp) =>
    blocks.filter(({ numbers }) => numbers.some((at) => sign.test(lines[at] ?? "")));
  const tagged = blocks.filter(({ tag }) => /bnf|grammar/i.test(tag));
  if (tagged.length > 0) return tagged;
  const marked = holding(/::=/);
  return marked.length > 0 ? marked : holding(/=|->|→/).filter(({ tag }) => /^(?:te?xt|plain|)$/.test(tag));
}
