// The part of TypeScript that targets write. It keeps only what decides the layout, and no parentheses.

export type Node =
  | { type: "word" | "number" | "string" | "template"; text: string }
  | { type: "array"; items: Node[] }
  /** Also a pattern. It is `tall` if its first member was on a line of its own. */
  | { type: "object"; members: Commented<Node>[]; tall: boolean }
  | { type: "property"; key: Node; value: Node }
  | { type: "spread"; operand: Node }
  /** `access` is `.name` or `?.name`. */
  | { type: "member"; object: Node; access: string }
  | { type: "call"; callee: Node; typeArguments: Type[]; operands: Node[]; isNew: boolean }
  | { type: "unary"; operator: string; operand: Node }
  | { type: "binary"; operator: string; left: Node; right: Node }
  | { type: "conditional"; test: Node; yes: Node; no: Node }
  | { type: "as"; operand: Node; annotation: Type }
  | { type: "arrow"; isAsync: boolean; signature: Signature; body: Node }
  | { type: "block"; statements: Commented<Statement>[] };

export type NodeOf<Name extends Node["type"]> = Extract<Node, { type: Name }>;

export type Type =
  /** A keyword, a literal, `typeof x` or a reference. */
  | { type: "named"; name: string; typeArguments: Type[] }
  /** `T[]`, or with an index, `T[K]`. */
  | { type: "indexed"; object: Type; index?: Type | undefined }
  | { type: "union"; members: Type[] }
  | { type: "members"; members: Commented<Statement>[] };

export interface Parameter {
  decorators: Node[];
  /** Such as `private readonly `. */
  modifiers: string;
  target: Node;
  optional: boolean;
  annotation?: Type | undefined;
  default?: Node | undefined;
}

export interface Signature {
  parameters: Parameter[];
  returns?: Type | undefined;
}

/** A `head` is the words up to the name, and a `?` or `!` after it, such as `export class Name`. */
export type Statement =
  | { type: "variable"; head: string; target: Node; annotation?: Type | undefined; value: Node }
  | { type: "alias"; head: string; value: Type }
  /** Also an interface. */
  | {
      type: "class";
      decorators: Node[];
      head: string;
      heritage?: [string, Type];
      members: Commented<Statement>[];
    }
  /** Also a method. */
  | { type: "function"; decorators: Node[]; head: string; signature: Signature; body: Node }
  | {
      type: "field";
      decorators: Node[];
      head: string;
      annotation?: Type | undefined;
      value?: Node | undefined;
    }
  | { type: "if"; test: Node; body: Statement }
  | { type: "for"; head: string; items: Node; body: Statement }
  | { type: "return" | "expression"; value: Node }
  /** Printed as it is. */
  | { type: "text"; text: string };

export interface Commented<Item> {
  item: Item;
  comments: string[];
  /** Whether an empty line comes before it. */
  apart: boolean;
}

const PRECEDENCE = new Map(
  [["??"], ["||"], ["&&"], ["===", "!=="], ["<", "<=", ">", ">=", "as"]].flatMap((operators, index) =>
    operators.map((operator) => [operator, index + 1]),
  ),
);

/** Higher for one that binds more tightly, and zero for what is no binary operator. */
export const precedenceOf = (operator: string): number => PRECEDENCE.get(operator) ?? 0;

export const isLogical = (node: Node): boolean =>
  node.type === "binary" && precedenceOf(node.operator) <= precedenceOf("&&");
