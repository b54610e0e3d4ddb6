import type { Rule } from "../tree.ts";

const WIDTH = 100;
const PART = /(?:'(?:\\.|[^'\\])*'|\[(?:\\.|[^\]\\])*\]|[^ '[])+/g;

export const commentLine = (text: string): string => (text ? `// ${text}` : "");

function wrapped(opening: string, text: string): string[] {
  const lines = [opening];
  for (const part of text.match(PART) ?? []) {
    const line = lines.at(-1) ?? "";
    if (line.length + part.length >= WIDTH && line.trim().length > 1)
      lines.push(
        `${part === "|" ? "   " : "     "} ${part}`.replace(
          /^ {4}\|/,
          text.includes("(") ? "      |" : "    |",
        ),
      );
    else lines[lines.length - 1] = `${line} ${part}`;
  }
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
    options.length > 4 && options.every((option) => option.match(PART)?.length === 1) && beside.size === 0;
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
