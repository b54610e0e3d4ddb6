import type { Rule } from "../../grammar/tree.ts";

const WIDTH = 100;
const PART = /(?:'(?:\\.|[^'\\])*'|\[(?:\\.|[^\]\\])*\]|[^ '[])+/g;

export const commentLine = (text: string): string => (text ? `// ${text}` : "");

/** Breaks a long alternative, before a bar where it can. */
function wrapped(opening: string, text: string): string[] {
  const lines = [opening];
  const parts: string[] = text.match(PART) ?? [];
  let depth = 0;
  parts.forEach((part, at) => {
    const line = lines.at(-1) ?? "";
    const nextBar = parts.indexOf("|", at + 1);
    const ahead = part === "|" ? parts.slice(at, nextBar < 0 ? undefined : nextBar).join(" ") : part;
    const indent = " ".repeat(part === "|" && depth === 0 ? 4 : 6 + 2 * depth);
    if (line.length + ahead.length >= WIDTH && line.trim().length > 1) lines.push(indent + part);
    else lines[lines.length - 1] = `${line} ${part}`;
    depth +=
      (/^~?(\(*)/.exec(part)?.[1]?.length ?? 0) -
      (/[)?*+]*$/.exec(part)?.[0].replace(/[^)]/g, "").length ?? 0);
  });
  return lines;
}

/** One rule in the usual layout of ANTLR grammars. Its notes stay beside their alternatives if those are unchanged. */
export function formatRule(
  head: string,
  options: string[],
  notes: Rule["notes"],
  notesFit: boolean,
): string[] {
  const beside = new Map<number, string>();
  const above: string[] = [];
  for (const { text, option } of notes) {
    const isAlone = notes.length < 200 && notes.filter((other) => other.option === option).length === 1;
    if (isAlone && option >= 0 && (notesFit || (options.length === 1 && notes.length === 1)))
      beside.set(notesFit ? option : 0, text);
    else if (text) above.push(commentLine(text));
  }
  const noted = (line: string, option: number) =>
    `${line} ${commentLine(beside.get(option) ?? "")}`.trimEnd();
  const areWords =
    options.length > 4 &&
    options.every((option) => /^[A-Z']/.test(option) && option.match(PART)?.length === 1) &&
    beside.size === 0;
  const line = `${head} : ${options.join(" | ")} ;`.replace(/: {2};$/, ": ;");
  const isShort =
    options.length === 1 ||
    (beside.size === 0 && options.every((option) => option.match(PART)?.length === 1));
  if (isShort && line.length <= WIDTH) return [...above, noted(line, 0)];
  const body = (areWords ? [options.join(" | ")] : options).flatMap((option, index) => {
    const lines = wrapped(index === 0 ? "    :" : "    |", option);
    if (option === "" && !beside.has(index)) return [`${lines[0]} // empty`];
    return lines.map((text, at) => (at === lines.length - 1 ? noted(text, index) : text));
  });
  return [...above, head, ...body, "    ;"];
}
