import { ParserRuleContext, TerminalNode, Token, type Vocabulary } from "antlr4ng";
import { quoteInFull } from "./explain.ts";
import { Refusal, tooDeep } from "./limits.ts";

/** What a rule matched, as plain JSON. */
export interface Tree {
  rule: string;
  children: (Tree | Leaf)[];
}

export interface Leaf {
  /** The token's name. A literal that the grammar does not name has none. */
  token?: string;
  text: string;
  /** From 1. */
  line: number;
  /** From 1, in code points. */
  column: number;
}

interface TreeOptions {
  ruleNames: readonly string[];
  vocabulary: Vocabulary;
  depth: number;
  step: () => void;
}

/**
 * A left-recursive rule nests once for each item of what is really a list. Where that would pass the depth
 * limit, each such chain becomes one node with its parts in a row.
 */
export function toTree(root: ParserRuleContext, options: TreeOptions): Tree {
  try {
    return convert(root, options, (context) => context.children);
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "too-deep")) throw error;
    return convert(root, options, childrenOfChain);
  }
}

type Children = ParserRuleContext["children"];

function convert(
  root: ParserRuleContext,
  { ruleNames, vocabulary, depth, step }: TreeOptions,
  childrenOf: (context: ParserRuleContext) => Children,
): Tree {
  const visit = (context: ParserRuleContext, level: number): Tree => {
    if (level > depth) throw tooDeep(depth);
    step();
    const all = childrenOf(context);
    const kept = all.some(isEnd) ? all.filter((child) => !isEnd(child)) : all;
    // A copy is filled in. `push` leaves spare room, which would be most of a large tree's memory. `flat` and a
    // hot `map` give arrays on which `JSON.stringify` needs more stack than the depth limit leaves.
    const children: unknown[] = kept.slice();
    for (let index = 0; index < kept.length; index++) {
      const child = kept[index];
      children[index] =
        child instanceof TerminalNode
          ? toLeaf(child.symbol, vocabulary)
          : visit(child as ParserRuleContext, level + 1);
    }
    return { rule: ruleNames[context.ruleIndex] ?? "", children: children as Tree["children"] };
  };
  return visit(root, 1);
}

function isEnd(child: Children[number]): boolean {
  return child instanceof TerminalNode && child.symbol.type === Token.EOF;
}

function childrenOfChain(context: ParserRuleContext): Children {
  const [first, ...rest] = context.children;
  const tails = [rest];
  let head = first;
  while (head instanceof ParserRuleContext && head.ruleIndex === context.ruleIndex) {
    tails.push(head.children.slice(1));
    head = head.children[0];
  }
  const parts = head ? [head] : [];
  for (const tail of tails.reverse()) for (const part of tail) parts.push(part);
  return parts;
}

function toLeaf({ type, text = "", line, column }: Token, vocabulary: Vocabulary): Leaf {
  const token = vocabulary.getSymbolicName(type);
  return token ? { token, text, line, column: column + 1 } : { text, line, column: column + 1 };
}

const DEEPEST_INDENT = 60;

/** A tree as indented lines. A rule that holds only tokens takes one line. */
export function formatTree(tree: Tree): string {
  const lines: string[] = [];
  const visit = (node: Tree | Leaf, level: number): void => {
    const indent =
      "  ".repeat(Math.min(level, DEEPEST_INDENT)) + (level > DEEPEST_INDENT ? `[${level}] ` : "");
    if (isLeaf(node)) lines.push(indent + quoteInFull(node.text));
    else if (node.children.every(isLeaf)) {
      lines.push([indent + node.rule, ...node.children.map((leaf) => quoteInFull(leaf.text))].join(" "));
    } else {
      lines.push(indent + node.rule);
      for (const child of node.children) visit(child, level + 1);
    }
  };
  visit(tree, 0);
  return lines.join("\n");
}

function isLeaf(node: Tree | Leaf): node is Leaf {
  return "text" in node;
}
