import { plainly } from "./mill/syntax-errors.ts";
import { all, firstLeaf, has, maybe, one, parseMill, type Tree, tokens, wordOf } from "./mill/tree.ts";

/** An expression as it was written. `offset` counts code points from its start. */
export type Syntax = { offset: number } & (
  | { form: "number"; text: string }
  | { form: "constant"; value: string | boolean | null }
  | { form: "path"; names: string[] }
  | { form: "call"; name: string; operands: Syntax[] }
  | { form: "operator"; name: Operator; operands: Syntax[] }
);

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Arithmetic = "+" | "-" | "*" | "/" | "%";
/** The first operand of `in` is the value, and the others are the list. */
export type Operator = Comparison | Arithmetic | "and" | "or" | "not" | "in" | "if" | "negate";

/** A word that names nothing, for tools that mend a spec. */
export interface UnknownWord {
  word: string;
  /** The known word that it is nearest to. */
  nearest?: string | undefined;
  /** Whether it stands where a field of the row could. */
  isField?: boolean;
}

/** Something wrong at a place in an expression. */
export class ExpressionError extends Error {
  offset: number;
  readonly hint: string | undefined;
  readonly unknown: UnknownWord | undefined;

  constructor(message: string, { offset }: { offset: number }, hint?: string, unknown?: UnknownWord) {
    super(message);
    this.offset = offset;
    this.hint = hint ?? (unknown?.nearest === undefined ? undefined : `Did you mean "${unknown.nearest}"?`);
    this.unknown = unknown;
  }
}

const MAX_DEPTH = 128;
const MAX_LENGTH = 1000;
const SYNONYMS: Record<string, string> = { "&&": "and", "||": "or" };
const CONSTANTS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** Throws a `ExpressionError` if it does not parse. */
export function parseExpression(text: string): Syntax {
  const parsed = parseMill(text, "formula");
  if (parsed.ok) return withinDepth(read(one(parsed.tree, "expression")));
  const { message, column } = parsed.error;
  throw new ExpressionError(
    plainly(message),
    { offset: column - 1 },
    /found "="|expect "="/.test(message) ? 'Compare with "==".' : undefined,
  );
}

/** Every later stage recurses. `a + b + c` is two levels deep, and a row of `and` or of `or` is one, but has a length. */
function withinDepth(root: Syntax): Syntax {
  const waiting = [{ node: root, depth: 1, length: 1 }];
  for (const { node, depth, length } of waiting) {
    if (depth > MAX_DEPTH || length > MAX_LENGTH)
      throw new ExpressionError(
        depth > MAX_DEPTH
          ? `This is more than ${MAX_DEPTH} operations deep.`
          : `This has more than ${MAX_LENGTH} conditions in a row.`,
        { offset: 0 },
        'Split it into several rules, or compare with a list: "n in [1, 2, 3]".',
      );
    if (!("operands" in node)) continue;
    for (const operand of node.operands) {
      const isSameRow =
        operand.form === "operator" && operand.name === node.name && ["and", "or"].includes(node.name);
      waiting.push({ node: operand, depth: depth + (isSameRow ? 0 : 1), length: length + 1 });
    }
  }
  return root;
}

function read(tree: Tree): Syntax {
  const offset = firstLeaf(tree).column - 1;
  if (tree.rule === "atom") return readAtom(tree, offset);
  const operators = tokens(tree).filter(({ token }) => token !== "NEWLINE");
  const operands = all(tree)
    .flatMap((child) => (child.rule === "items" ? all(child) : child))
    .map(read);
  const apply = (name: Operator, of = operands): Syntax => ({ form: "operator", name, operands: of, offset });
  if (operators.length === 0 && operands[0]) return operands[0];
  if (tree.rule === "expression") return apply("if");
  if (tree.rule === "negation") return apply("not");
  if (tree.rule === "unary") {
    const [operand] = operands;
    return operand?.form === "number" && !operand.text.startsWith("-")
      ? { form: "number", text: `-${operand.text}`, offset }
      : apply("negate");
  }
  if (has(tree, "in")) return has(tree, "not") ? apply("not", [apply("in")]) : apply("in");
  return operands.reduce((left, right, index) => {
    const { text = "", column = 1 } = operators[index - 1] ?? {};
    return {
      form: "operator",
      name: (SYNONYMS[text] ?? text) as Operator,
      operands: [left, right],
      offset: column - 1,
    };
  });
}

function readAtom(tree: Tree, offset: number): Syntax {
  const inner = maybe(tree, "expression");
  if (inner) return read(inner);
  const { token, text } = firstLeaf(tree);
  if (token === "NUMBER") return { form: "number", text, offset };
  if (token === "STRING") return { form: "constant", value: wordOf(tree), offset };
  if (has(tree, "("))
    return { form: "call", name: wordOf(tree), operands: all(maybe(tree, "items")).map(read), offset };
  const names = all(tree, "name").map(wordOf);
  const constant = names.length === 1 ? CONSTANTS.get(text) : undefined;
  return constant === undefined
    ? { form: "path", names, offset }
    : { form: "constant", value: constant, offset };
}
