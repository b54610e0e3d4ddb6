import {
  asCharSet,
  charSetRules,
  flatRules,
  isNullable,
  nullableRules,
  usesOf,
} from "../../grammar/analysis.ts";
import { type CharSet, setsOfText, union } from "../../grammar/char-set.ts";
import { toLoops } from "../../grammar/loops.ts";
import { bodyOf, childrenOf, type Expr, type Rules } from "../../grammar/tree.ts";

/** Facts about the characters that the parts of a grammar match. */
export class Shapes {
  /** With lists as loops, so that `digits = digit | digits digit` is seen for what it is. */
  readonly rules: Rules;
  /** The rules that do not nest, and so could be tokens. */
  readonly flat: ReadonlySet<string>;
  private readonly sets: ReadonlyMap<string, CharSet>;
  private readonly nullable: ReadonlySet<string>;

  constructor(rules: Rules) {
    this.rules = toLoops(rules, true);
    this.flat = flatRules(this.rules);
    this.sets = charSetRules(this.rules);
    this.nullable = nullableRules(this.rules);
  }

  isFlat = (expr: Expr): boolean => usesOf(expr).every((name) => this.flat.has(name));
  setOf = (expr: Expr): CharSet | undefined => asCharSet(expr, this.sets);
  canBeEmpty = (expr: Expr): boolean => isNullable(expr, this.nullable);

  /** Every character that it may hold. */
  alphabet = this.through<CharSet>([], (expr, self) => {
    if (expr.type === "text") return union(setsOfText(expr));
    return this.setOf(expr) ?? (expr.type === "except" ? self(expr.item) : union(childrenOf(expr).map(self)));
  });

  /** Every character that it may start with. */
  first = this.through<CharSet>([], (expr, self) => {
    if (expr.type === "text") return setsOfText(expr)[0] ?? [];
    if (expr.type === "repeat" || expr.type === "except") return this.setOf(expr) ?? self(expr.item);
    const parts = childrenOf(expr);
    const solid = expr.type === "seq" ? parts.findIndex((item) => !this.canBeEmpty(item)) : -1;
    return this.setOf(expr) ?? union(parts.slice(0, solid < 0 ? undefined : solid + 1).map(self));
  });

  /** A memoised question that looks through references to flat rules. For the others the answer is `otherwise`. */
  protected through<T>(otherwise: T, ask: (expr: Expr, self: (expr: Expr) => T) => T): (expr: Expr) => T {
    const known = new WeakMap<Expr, T>();
    const self = (expr: Expr): T => {
      if (expr.type === "ref") {
        return this.flat.has(expr.name) ? self(bodyOf(this.rules, expr.name)) : otherwise;
      }
      const answer = known.get(expr) ?? ask(expr, self);
      known.set(expr, answer);
      return answer;
    };
    return self;
  }
}
