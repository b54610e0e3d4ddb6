import { byPosition, isNode, type Node, shapeOf } from "./node.ts";
import {
  type Element,
  elementsOf,
  follow,
  itemsOf,
  type Pattern,
  type Syntax,
  type Trail,
} from "./pattern.ts";

interface Word {
  text: string;
  /** How many lists of statements it is in. */
  depth: number;
  beginsLine?: boolean;
  joinsLeft?: boolean;
  joinsRight?: boolean;
}

type Part = { element: Element; value: Node | string };

/** How many values of each field have been printed, and as what. */
interface Progress {
  used: number[];
  parts: Trail<Part>;
}

/**
 * A tree as text that `read` turns into the same tree. Whether a space or a line break is allowed, needed or
 * neither is the lexer's secret, so the layouts are tried from the best looking down.
 */
export function printAst(syntax: Syntax, root: Node, read: (text: string) => Node | undefined): string {
  const wanted = shapeOf(root);
  for (const join of [inLines, spaced, tight]) {
    for (const eager of [false, true]) {
      const text = join(wordsOf(syntax, root, -1, eager));
      const again = read(text);
      if (again && shapeOf(again) === wanted) return text;
    }
  }
  throw new TypeError("No text has this tree. Does an operand need the node for parentheses around it?");
}

function wordsOf(syntax: Syntax, node: Node, depth: number, eager: boolean): Word[] {
  const { parts, pattern } = spelt(syntax, node, eager);
  const lists = syntax.lists[node.$type] ?? [];
  const isSeparated = elementsOf(pattern).some(isComma);
  const isItem = (part: Part | undefined): boolean =>
    !isSeparated && isNode(part?.value) && lists.includes(part.element.field ?? "");
  const own = Math.max(depth, 0);
  return parts.flatMap((part, index): Word[] => {
    const { element, value } = part;
    const before = parts[index - 1];
    if (typeof value !== "string") {
      const words = wordsOf(syntax, value, isItem(part) ? depth + 1 : own, eager);
      if (words[0] && isItem(part)) words[0].beginsLine = true;
      return words;
    }
    const isMark = "literal" in element;
    const isCall = /^[([]$/.test(value) && before?.element.field !== undefined && !isSymbol(before.value);
    return [
      {
        text: value,
        depth: own,
        beginsLine: isItem(before) && /^[\p{L}}]/u.test(value),
        joinsLeft:
          isMark &&
          (/^[,;:.)\]]$/.test(value) || isCall || (index === 1 && parts.length === 2 && isSymbol(value))),
        joinsRight:
          isMark && (/^[.([]$/.test(value) || (index === 0 && parts.length === 2 && isSymbol(value))),
      },
    ];
  });
}

function isSymbol(value: Node | string): boolean {
  return typeof value === "string" && /^[^\p{L}\p{N}{]+$/u.test(value);
}

function isComma(pattern: Pattern): boolean {
  return "literal" in pattern && pattern.literal === ",";
}

/** The first alternative that uses up the node's fields. Commas that may be left out are written between items. */
function spelt(syntax: Syntax, node: Node, eager: boolean): { parts: Part[]; pattern: Pattern } {
  const alternatives = Object.values(syntax.rules).flat();
  // The positions in a tree that was put together by hand may be in an order that no text has.
  for (const inOrder of [true, false]) {
    for (const { type, pattern } of alternatives) {
      const fewest = type === node.$type && partsOf(node, pattern, { syntax, inOrder, eager: () => eager });
      if (!fewest) continue;
      if (eager || !elementsOf(pattern).some(isComma)) return { parts: fewest, pattern };
      const parts = partsOf(node, pattern, { syntax, inOrder, eager: isComma }) ?? fewest;
      return {
        parts: [...parts.slice(0, endOfFields(parts)), ...fewest.slice(endOfFields(fewest))],
        pattern,
      };
    }
  }
  throw new TypeError(`No ${node.$type} of the grammar has these fields.`);
}

function endOfFields(parts: Part[]): number {
  return parts.map(({ element }) => element.field !== undefined).lastIndexOf(true) + 1;
}

interface Way {
  syntax: Syntax;
  /** Whether the nodes of lists that mingle, as in `(rule | fact)*`, keep the order of their positions. */
  inOrder: boolean;
  eager(repeated: Pattern): boolean;
}

function partsOf(node: Node, pattern: Pattern, { syntax, inOrder, eager }: Way): Part[] | undefined {
  const fields = Object.entries(node).filter(([name, value]) => !name.startsWith("$") && value !== undefined);
  const values = fields.map(([, value]): (Node | string)[] => [value].flat());
  const isEarly = (value: Node, used: number[]): boolean =>
    used.some((count, field) => {
      const other = values[field]?.[count];
      return isNode(other) && other.$at && value.$at && byPosition(other, value) < 0;
    });
  const step = (element: Element, { used, parts }: Progress): Progress | undefined => {
    const index = fields.findIndex(([name]) => name === element.field);
    const value = element.field === undefined ? spellingOf(element) : values[index]?.[used[index] ?? 0];
    if (value === undefined || !canBe(syntax, element, value)) return undefined;
    if (inOrder && isNode(value) && isEarly(value, used)) return undefined;
    const next = used.map((count, field) => (field === index ? count + 1 : count));
    return { used: next, parts: { item: { element, value }, before: parts } };
  };
  const start: Progress = { used: values.map(() => 0), parts: undefined };
  const ends = follow(pattern, [start], { step, key: ({ used }) => used.join(), eager });
  const whole = ends.find(({ used }) => used.every((count, field) => count === values[field]?.length));
  return whole && itemsOf(whole.parts);
}

function spellingOf(element: Element): string | undefined {
  return "literal" in element ? element.literal : "token" in element ? element.spelling : undefined;
}

function canBe(syntax: Syntax, element: Element, value: Node | string): boolean {
  if ("literal" in element) return element.literal === value;
  if (!("rule" in element)) return typeof value === "string";
  return (syntax.rules[element.rule] ?? []).some(({ type, pattern }) =>
    type === undefined ? canBe(syntax, pattern as Element, value) : isNode(value) && value.$type === type,
  );
}

function inLines(words: Word[]): string {
  const pieces = words.map((word, index) => {
    const before = words[index - 1];
    if (!before || word.text.trim() === "") return word.text;
    const indent = "  ".repeat(word.depth);
    if (before.text.endsWith("\n")) return indent + word.text;
    if (word.beginsLine) return `\n${indent}${word.text}`;
    return before.joinsRight || word.joinsLeft ? word.text : ` ${word.text}`;
  });
  return pieces.join("");
}

const spaced = (words: Word[]): string => words.map(({ text }) => text).join(" ");
const tight = (words: Word[]): string => words.map(({ text }) => text).join("");
