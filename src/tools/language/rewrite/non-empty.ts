import { isNullable, nullableRules } from "../grammar/analysis.ts";
import { LIMITS } from "../grammar/limits.ts";
import { problems, Refusal } from "../grammar/problems.ts";
import {
  addRule,
  alt,
  type Expr,
  isEmpty,
  NOTHING,
  nodesOf,
  optional,
  type Rule,
  type Rules,
  ref,
  repeat,
  seq,
  setBody,
} from "../grammar/tree.ts";

export function checkSize(expr: Expr, rule: Rule): Expr {
  if (nodesOf(expr).length <= LIMITS.ruleSize) return expr;
  throw new Refusal(
    problems.limit(`Rewritten for ANTLR, "${rule.name}" has too many parts`, LIMITS.ruleSize),
    rule.at,
  );
}

/** Takes the empty text out of expressions. It changes `rules`: `a` may become `a_nonempty?`. */
export class NonEmpty {
  readonly nullable: ReadonlySet<string>;
  private readonly rules: Rules;
  private readonly made = new Map<string, string>();

  constructor(rules: Rules) {
    this.rules = rules;
    this.nullable = nullableRules(rules);
  }

  canBeEmpty(expr: Expr): boolean {
    return isNullable(expr, this.nullable);
  }

  /** What matches the same texts as `expr`, but for the empty one. */
  of(expr: Expr): Expr {
    if (!this.canBeEmpty(expr)) return expr;
    switch (expr.type) {
      case "alt":
        return alt(expr.items.map((item) => this.of(item)));
      case "seq":
        return alt(expr.items.map((item, at) => seq([this.of(item), ...expr.items.slice(at + 1)])));
      case "repeat":
        return repeat(this.of(expr.item), 1, expr.max);
      case "ref": {
        const body = this.rules.get(expr.name)?.body ?? NOTHING;
        const isShort =
          isEmpty(body) ||
          (body.type === "repeat" && !this.canBeEmpty(body.item) && nodesOf(body).length <= 4);
        return isShort ? this.of(body) : this.ruleFor(expr.name);
      }
      default:
        return NOTHING;
    }
  }

  /** A reference to a new rule that matches what the rule `name` does, but for the empty text. */
  ruleFor(name: string): Expr {
    const rule = this.rules.get(name);
    const known = this.made.get(name);
    if (known !== undefined || !rule) return known === undefined ? NOTHING : ref(known);
    const made = addRule(this.rules, `${name} nonempty`, NOTHING, rule);
    this.made.set(name, made);
    this.rules.set(name, { ...rule, body: optional(ref(made)) });
    setBody(this.rules, made, checkSize(this.of(rule.body), rule));
    return ref(made);
  }
}
