import { type Expr, isEmpty, isNothing, optionsOf, type Rule } from "../grammar/tree.ts";
import { type Spelling, Unspellable, unrolled } from "./spellings.ts";

/** How tightly a printed expression holds together. */
const [CHOICE, SEQUENCE, REPEAT, ATOM] = [0, 1, 2, 3];

/** Rules in a notation. `names` gives each its name there. Throws `Unspellable` for what the notation cannot say. */
export function printRules(rules: Rule[], spelling: Spelling, names: ReadonlyMap<string, string>): string {
  const print = (expr: Expr, least: number): string => {
    const [written, holds] = spell(expr);
    return holds < least ? `( ${written} )` : written;
  };
  const orRestated = (spelt: string | Expr): [string, number] =>
    typeof spelt === "string" ? [spelt, ATOM] : spell(spelt);
  const spell = (expr: Expr): [string, number] => {
    if (isEmpty(expr)) return [spelling.empty, ATOM];
    if (isNothing(expr)) return [spelling.prose("nothing"), ATOM];
    switch (expr.type) {
      case "ref":
        return [names.get(expr.name) ?? spelling.name(expr.name), ATOM];
      case "text":
        return orRestated(spelling.text(expr));
      case "set":
        return orRestated(spelling.set(expr.set));
      case "prose":
        return [spelling.prose(expr.text), ATOM];
      case "seq":
        return [expr.items.map((item) => print(item, SEQUENCE)).join(spelling.and), SEQUENCE];
      case "alt":
        return [expr.items.map((item) => print(item, CHOICE)).join(` ${spelling.or} `), CHOICE];
      case "repeat": {
        const written = spelling.repeat(expr.min, expr.max, print(expr.item, CHOICE), print(expr.item, ATOM));
        return written === undefined ? spell(unrolled(expr.item, expr.min, expr.max)) : [written, REPEAT];
      }
      case "except":
        if (!spelling.except) throw new Unspellable("an exception");
        return [`( ${print(expr.item, ATOM)} ${spelling.except} ${print(expr.without, ATOM)} )`, ATOM];
    }
  };
  const printRule = ({ name, body, comments, notes }: Rule): string => {
    const said = [...comments, ...notes.map(({ text }) => text)].filter(Boolean).map(spelling.comment);
    try {
      const options = (isNothing(body) ? [body] : optionsOf(body)).map((option) => print(option, CHOICE));
      return [...said, spelling.rule(names.get(name) ?? name, options)].join("\n");
    } catch (error) {
      throw error instanceof Unspellable ? new Unspellable(`${error.message}, in "${name}"`) : error;
    }
  };
  return rules.map(printRule).join("\n\n");
}

/** Each rule's name in a notation. No two are the same, in any letter case. */
export function namesIn(rules: Rule[], spelling: Spelling): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    rules.map(({ name }) => {
      let spelt = spelling.name(name);
      for (let n = 2; taken.has(spelt.toLowerCase()); n++) spelt = spelling.name(`${name} ${n}`);
      taken.add(spelt.toLowerCase());
      return [name, spelt];
    }),
  );
}
