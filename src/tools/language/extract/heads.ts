/** The start of a rule: its name and the sign that defines it. */
export interface Head {
  name: string;
  sign: string;
  angled: boolean;
  /** The offset of its line, or of the rule itself if another comes before it on that line. */
  from: number;
  offset: number;
  /** Where its body begins. */
  end: number;
}

export const WORD = String.raw`[\p{L}_][\p{L}\p{M}\d_]*(?:-[\p{L}\d_]+)*`;
const NUMBERING = String.raw`(?:\[\w{1,6}\]|\(?\d{1,4}(?:\.\d{1,3})*[a-z]?[.):]?(?=\s))`;
const ANGLED = String.raw`[<⟨]([^<>⟨⟩\n]{1,100})[>⟩]`;
const PLAIN = String.raw`(${WORD}['′´]{0,3}(?: [\p{L}\d_-]{1,40}){0,7})`;
const SIGN = "(:: =|::?==?|⩴|≔|=>|=|-{1,2}>|→|⟶|::?)";
const HEAD = String.raw`([ \t]{0,200}(?:${NUMBERING}[ \t]{0,200})?)(?:${ANGLED}|${PLAIN})[ \t]{0,200}(?:\n[ \t]{0,200})?${SIGN}`;
const HEAD_ON_A_LINE = new RegExp(`^${HEAD}`, "gmu");
const HEAD_HERE = new RegExp(HEAD, "uy");

export const tidyName = (name: string): string => name.trim().replace(/\s+/g, " ");

function toHead(match: RegExpExecArray): Head {
  const [all, lead = "", angled, plain = "", sign = ""] = match;
  const from = match.index;
  const name = tidyName(angled ?? plain);
  return {
    name,
    sign,
    angled: angled !== undefined,
    from,
    offset: from + lead.length,
    end: from + all.length,
  };
}

export function headAt(text: string, offset: number): Head | undefined {
  HEAD_HERE.lastIndex = offset;
  const match = HEAD_HERE.exec(text);
  return match ? toHead(match) : undefined;
}

/** The lines that start a rule in the way that most of the file's rules start, or nearly so. */
export function findHeads(text: string): { heads: Head[]; sign: string } {
  const all = [...text.matchAll(HEAD_ON_A_LINE)].map(toHead);
  const scores = new Map<string, number>();
  for (const { sign, angled, name } of all) {
    // Prose and comments have lines such as "Note: ..." and "x = 1", but none with "::=".
    const weight = sign.startsWith("::=") || angled ? 10 : sign === ":" ? (name.includes(" ") ? 0 : 0.4) : 1;
    scores.set(sign, (scores.get(sign) ?? 0) + weight);
  }
  const sign = [...scores].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "::=";
  const usual = all.filter(
    (head) => head.sign === sign && !(sign === ":" && /^[^<]+ /.test(head.name) && !head.angled),
  );
  const angled = usual.filter((head) => head.angled).length > usual.length / 2;
  const indent = usual.reduce((least, head) => Math.min(least, head.offset - head.from), Infinity);
  const typical = new Set(usual);
  const heads = all.filter((head) => {
    const isSpaced = !head.angled && head.name.includes(" ");
    if (typical.has(head)) return !angled || head.angled || (!isSpaced && sign !== "=" && sign !== ":");
    const isSlip = head.sign.includes("=") || (head.angled && head.sign !== ":");
    return isSlip && !isSpaced && head.angled === angled && head.offset - head.from <= indent;
  });
  return { heads: angled && sign === "::=" ? withRunOn(text, heads) : heads, sign };
}

/** Text that was copied from a page may have lost the line end before a rule that another one needs. */
function withRunOn(text: string, heads: Head[]): Head[] {
  const names = new Set(heads.map(({ name }) => name));
  const used = new Set([...text.matchAll(/<([^<>\n]{1,100})>(?! ?::=)/g)].map(([, name]) => name));
  const all = heads.flatMap((head) => {
    const [line = ""] = text.slice(head.end, head.end + 1000).split(/["'\n]|\/[/*]|\(\*|--|!!|#/, 1);
    const later = [...line.matchAll(/(?<=\S )<[^<>]+> ?::=/g)]
      .flatMap(({ index }) => headAt(text, head.end + index) ?? [])
      .filter(({ name }) => !names.has(name) && used.has(name));
    return [head, ...later];
  });
  // A single "::=" in the middle of a line is more likely a literal, as in a grammar of BNF itself.
  return new Set(all.map(({ name }) => name)).size > names.size + 1 ? all : heads;
}
