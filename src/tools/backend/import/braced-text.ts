import type { File } from "./file.ts";
import { nest, type Token, token } from "./tokens.ts";

const PART =
  /(\s+)|(\/\/.*|^[ \t]*#.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S])))|"((?:[^"\\\n]|\\.)*)"|(?<=pattern ?\( ?)\/(.*?)\/(?= ?\))|(-?\d+(?:\.\d+)?(?![\p{L}_]))|([\p{L}\p{Nd}_][\p{L}\p{M}\p{Nd}_-]*)|(@@|[\s\S])/gmu;

/** The tokens of Prisma and JDL, which are written alike. Nothing if the brackets do not match. */
export function bracedTokens(text: string, file: File): Token[] | undefined {
  const flat: Token[] = [];
  let docs: string[] = [];
  let startsLine = true;
  for (const match of text.matchAll(PART)) {
    const [whole, space, comment, string, pattern, number, word] = match;
    const last = flat.at(-1);
    if (space) startsLine ||= space.includes("\n");
    else if (comment && !/^\/(\/\/|\*\*[^/])/.test(comment)) continue;
    else if (comment) {
      const doc = comment.replace(/^\/\/\/|^\/\*+|\*+\/$|^[ \t]*\*/gm, "").replace(/[ \t]*\n[ \t]*/g, "\n");
      const endsLine = /^[ \t,]*(\n|$)/.test(
        text.slice(match.index + whole.length, match.index + whole.length + 80),
      );
      // One that follows a declaration on its line is about that declaration.
      const owner = last && !startsLine && endsLine ? flat.findLast((item) => item.startsLine) : undefined;
      if (owner) owner.doc ??= doc.trim();
      else docs.push(doc.trim());
    } else {
      const kind = (string ?? pattern) !== undefined ? "string" : number ? "number" : word ? "word" : "sign";
      const content = string === undefined ? (pattern ?? whole) : unescaped(string);
      const made = token(kind, content, match.index, match.index + whole.length, startsLine);
      flat.push(docs.length > 0 ? { ...made, doc: docs.join("\n") } : made);
      [docs, startsLine] = [[], false];
    }
  }
  const { tokens, fault } = nest(flat);
  if (fault) file.notes.syntax(fault.message, file.at(fault));
  return fault ? undefined : tokens;
}

function unescaped(text: string): string {
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}
