import { setsOfText } from "../grammar/char-set.ts";
import { bodyOf, chars, childrenOf, type Expr, type Rules } from "../grammar/tree.ts";

/** A part of a grammar, linked to its own parts. A reference's one part is the body of its rule. */
export interface Part {
  id: number;
  expr: Expr;
  /** The rule that it is written in. */
  rule: string;
  parts: Part[];
}

/** The source's rules as a graph, built as far as it is asked for. */
export class Graph {
  readonly all: Part[] = [];
  private readonly bodies = new Map<string, Part>();
  private readonly rules: Rules;

  constructor(rules: Rules) {
    this.rules = rules;
  }

  add(expr: Expr): Part {
    const from = this.all.length;
    const root = this.create(expr, "");
    for (let at = from, part = this.all[at]; part; part = this.all[++at]) {
      const { expr, rule } = part;
      if (expr.type === "ref") {
        const body = this.bodies.get(expr.name) ?? this.create(bodyOf(this.rules, expr.name), expr.name);
        this.bodies.set(expr.name, body);
        part.parts = [body];
      } else {
        const children = expr.type === "text" ? setsOfText(expr).map(chars) : childrenOf(expr);
        part.parts = children.map((child) => this.create(child, rule));
      }
    }
    return root;
  }

  private create(expr: Expr, rule: string): Part {
    const part = { id: this.all.length, expr, rule, parts: [] };
    this.all.push(part);
    return part;
  }
}
