import { stringLiteral } from "../../code/string-literal.ts";
import { resultTypes } from "../program/functions.ts";
import { type Expression, everyPart, type Form, type Json, type Variable } from "../program/program.ts";
import {
  BINDING,
  type Code,
  enclosed,
  fits,
  identifier,
  indent,
  literalText,
  objectText,
  RESERVED,
  typed,
  within,
} from "./code.ts";
import { runtimeNames } from "./runtime.ts";

const OPERATORS = new Map(Object.entries({ lessThan: "<", atMost: "<=", greaterThan: ">", atLeast: ">=" }));

/** The code for a path below a free variable, and the keys that it leaves to be looked up. */
export type Resolve = (variable: Variable, keys: string[]) => [Code, string[]];

/** Writes a program as TypeScript. An operator is native only where the types show that it means the same. */
export class Writer {
  /** The runtime's functions that the code calls. */
  readonly uses = new Set<string>();
  readonly #bound = new Map<number, Code>();
  readonly #read = new Set<number>();
  readonly #taken: Set<string>;
  readonly #resolve: Resolve;
  readonly #prefix: string;

  constructor(resolve: Resolve, taken: Iterable<string>, prefix = "") {
    this.#resolve = resolve;
    this.#taken = new Set(taken);
    this.#prefix = prefix;
  }

  expression(node: Expression): Code {
    switch (node.op) {
      case "literal":
        return constant(node.value);
      case "var":
        return this.#path(node, []);
      case "path":
        return this.#path(node.from, node.keys);
      case "array":
        return typed(enclosed("[", this.#texts(node.items), "]"), "list");
      case "object": {
        const members = node.members.map(([name, part]): [string, string] => [
          name,
          this.expression(part).text,
        ]);
        return { ...typed(objectText(members), "unknown"), mayBeNull: false };
      }
      case "let":
        return typed(`(${this.#arrow([], node)})()`, "unknown");
      case "if": {
        const test = within(this.#test(node.condition), BINDING.logic);
        const [yes, no] = [this.expression(node.yes), this.expression(node.no)];
        const text = chain([test, `? ${within(yes, BINDING.logic)}`, `: ${no.text}`]);
        return { ...either([yes, no]), text, binding: BINDING.choice };
      }
      case "enum":
        return this.#enum(node);
      case "coalesce":
        return this.#coalesce(node.items.map((item) => () => this.expression(item)));
      case "and":
      case "or": {
        const operator = node.op === "and" ? "&&" : "||";
        const terms = node.items.map((item) => within(this.#boolean(item), BINDING.comparison));
        const text = chain(terms.map((term, index) => (index > 0 ? `${operator} ${term}` : term)));
        return { ...typed(text, "boolean", BINDING.logic), isNarrow: true };
      }
      case "loop":
        return this.#loop(node);
      case "reduce": {
        const [over, start] = [this.#list(node.over), this.expression(node.start).text];
        const step = this.#arrow([node.total, node.item], node.body);
        return typed(over + enclosed(".reduce<unknown>(", [step, start], ")"), "unknown");
      }
      case "call":
        return this.#operator(node) ?? this.#apply(node.name, this.#operands(node));
      case "custom":
        throw new Error(`The custom operation ${node.name} cannot be written as TypeScript.`);
    }
  }

  /** The statements of a function that returns the expression. */
  statements(node: Expression): string {
    if (node.op !== "let") return `return ${this.expression(node).text};`;
    const values = node.bindings.map(([variable, value]) => {
      const code = this.expression(value);
      return { value, code, slot: variable.slot, name: this.#declare(variable, code) };
    });
    const rest = this.statements(node.body);
    const lines = values.map(({ value, code, slot, name }) => {
      this.#taken.delete(name);
      if (this.#read.has(slot))
        return `const ${name}${code.text === "[]" ? ": unknown[]" : ""} = ${code.text};`;
      // A variable that nothing reads is still worked out, as that may fail.
      return everyPart(value).every(({ op }) => op === "literal")
        ? ""
        : `void ${within(code, BINDING.atom)};`;
    });
    return [...lines.filter(Boolean), rest].join("\n");
  }

  #texts(nodes: Expression[]): string[] {
    return nodes.map((node) => this.expression(node).text);
  }

  #runtime(name: string, args: string[]): string {
    this.uses.add(name);
    return enclosed(`${this.#prefix}${name}(`, args, ")");
  }

  #declare({ name, slot }: Variable, like: Code): string {
    const wanted = identifier(name, "item");
    const isFree = (word: string) => !this.#taken.has(word) && !RESERVED.has(word) && !runtimeNames.has(word);
    let text = wanted;
    for (let n = 2; !isFree(text); n++) text = `${wanted}${n}`;
    this.#taken.add(text);
    this.#bound.set(slot, { ...like, text, binding: BINDING.atom });
    return text;
  }

  #path(from: Expression, keys: string[]): Code {
    let [code, rest]: [Code | undefined, string[]] = [undefined, keys];
    if (from.op === "var") {
      this.#read.add(from.variable.slot);
      code = this.#bound.get(from.variable.slot);
      if (!code) [code, rest] = this.#resolve(from.variable, keys);
    } else code = this.expression(from);
    return rest.length === 0
      ? code
      : typed(this.#runtime("get", [code.text, ...rest.map(stringLiteral)]), "unknown");
  }

  #arrow(parameters: Variable[], body: Expression, index?: Variable): string {
    const all = index ? [...parameters, index] : parameters;
    const names = all.map((one) => this.#declare(one, typed("", one === index ? "number" : "unknown")));
    const text = body.op === "let" ? `{\n${indent(this.statements(body))}\n}` : this.expression(body).text;
    for (const name of names) this.#taken.delete(name);
    const isRead = all.map(({ slot }) => this.#read.has(slot));
    const listed = names
      .slice(0, isRead.lastIndexOf(true) + 1)
      .map((name, at) => (isRead[at] ? name : `_${name}`));
    return `(${listed.join(", ")}) => ${body.op !== "let" && text.startsWith("{") ? `(${text})` : text}`;
  }

  #list(over: Expression): string {
    const code = this.expression(over);
    return code.kind === "list" && !code.mayBeNull
      ? within(code, BINDING.atom)
      : this.#runtime("asList", [code.text]);
  }

  #loop({ loop, over, item, index, body }: Form<"loop">): Code {
    const isNative = loop === "map" || loop === "filter";
    const items = isNative ? this.#list(over) : this.expression(over).text;
    const callback = this.#arrow([item], body, index);
    if (isNative) return typed(items + enclosed(`.${loop}(`, [callback], ")"), "list");
    return typed(this.#runtime(loop, [items, callback]), loop === "indexBy" ? "unknown" : "list");
  }

  #enum({ value, cases, otherwise }: Form<"enum">): Code {
    const subject = this.expression(value).text;
    if (
      cases.every(
        ([, part]) => part.op === "literal" && part.value !== null && typeof part.value !== "object",
      )
    ) {
      const table = objectText(cases.map(([name, part]) => [name, this.expression(part).text]));
      const found = typed(this.#runtime("caseOf", [subject, table]), "unknown");
      return this.#coalesce([() => found, () => this.expression(otherwise)]);
    }
    const table = objectText(cases.map(([name, part]) => [name, this.#arrow([], part)]));
    return typed(this.#runtime("choose", [subject, table, this.#arrow([], otherwise)]), "unknown");
  }

  /** What follows a value that is never null is not written at all, so that it reads no variable. */
  #coalesce(items: (() => Code)[]): Code {
    const codes: Code[] = [];
    for (const item of items) if (codes.at(-1)?.mayBeNull !== false) codes.push(item());
    const kept = codes.filter(({ text }) => text !== "null");
    if (kept.length <= 1) return kept[0] ?? constant(null);
    const text = chain(kept.map((code, index) => (index > 0 ? "?? " : "") + within(code, BINDING.prefix)));
    return { ...either(kept), mayBeNull: kept.at(-1)?.mayBeNull ?? true, text, binding: BINDING.logic };
  }

  /** TypeScript refuses a condition that it can see through, such as an object. */
  #test(node: Expression): Code {
    const code = this.expression(node);
    if (code.kind === "boolean" || ["var", "path", "call", "loop", "reduce"].includes(node.op)) return code;
    return typed(`!${this.#runtime("not", [code.text])}`, "boolean", BINDING.prefix);
  }

  #boolean(node: Expression): Code {
    const code = this.#test(node);
    if (code.kind === "boolean" && !code.mayBeNull) return code;
    return typed(`!!${within(code, BINDING.prefix)}`, "boolean", BINDING.prefix);
  }

  #operands({ args }: Form<"call">): Code[] {
    return args.map((argument) => this.expression(argument));
  }

  #operator({ name, args: [operand] }: Form<"call">): Code | undefined {
    if (name !== "not" || !operand) return undefined;
    if (operand.op === "call" && operand.name === "equal")
      return this.#equality(this.#operands(operand), "!");
    return typed(`!${within(this.#test(operand), BINDING.prefix)}`, "boolean", BINDING.prefix);
  }

  #equality(operands: Code[], negation: "!" | ""): Code {
    const [left, right] = operands as [Code, Code];
    const isPlain = ({ kind, isNarrow }: Code) => (kind === "string" || kind === "number") && !isNarrow;
    const isAlike =
      left.kind === right.kind && isPlain(left) && (isPlain(right) || /^["\d-]/.test(right.text));
    if (isAlike || (right.text === "null" && left.mayBeNull))
      return infix(left, `${negation || "="}==`, right);
    const text = negation + this.#runtime("equal", [left.text, right.text]);
    return typed(text, "boolean", negation ? BINDING.prefix : BINDING.atom);
  }

  #apply(name: string, operands: Code[]): Code {
    const [first, second] = operands;
    if (name === "equal") return this.#equality(operands, "");
    const operator = OPERATORS.get(name);
    const isOrdered = (code: Code) => !code.mayBeNull && (code.kind === "number" || code.kind === "string");
    if (operator && first && second && isOrdered(first) && isOrdered(second) && first.kind === second.kind) {
      return infix(first, operator, second);
    }
    if (name === "lengthOf" && first?.kind === "list" && !first.mayBeNull) {
      return typed(`${within(first, BINDING.atom)}.length`, "number");
    }
    const texts = operands.map(({ text }) => text);
    const result = typed(this.#runtime(name, texts), resultTypes.get(name) ?? "unknown");
    const passesNull = result.kind !== "unknown" && result.mayBeNull;
    return passesNull && first ? { ...result, mayBeNull: first.mayBeNull } : result;
  }
}

function constant(value: Json): Code {
  const type = typeof value;
  const kind = Array.isArray(value)
    ? "list"
    : type === "string" || type === "number" || type === "boolean"
      ? type
      : "unknown";
  const binding = type === "number" ? BINDING.prefix : BINDING.atom;
  return { text: literalText(value), binding, kind, mayBeNull: value === null, isNarrow: true };
}

/** What is known of a value that is one of these. A union of lists has no methods that can be called. */
function either(codes: Code[]): Pick<Code, "kind" | "mayBeNull" | "isNarrow"> {
  const [kind = "unknown", other] = new Set(
    codes.filter(({ text }) => text !== "null").map((code) => code.kind),
  );
  return {
    kind: other || kind === "list" ? "unknown" : kind,
    mayBeNull: codes.some(({ mayBeNull }) => mayBeNull),
    isNarrow: true,
  };
}

function infix(left: Code, operator: string, right: Code): Code {
  const text = `${within(left, BINDING.prefix)} ${operator} ${within(right, BINDING.prefix)}`;
  return typed(text, "boolean", BINDING.comparison);
}

/** Terms on one line if they fit, and else each but the first on a line of its own. */
function chain([first = "", ...rest]: string[]): string {
  const line = [first, ...rest].join(" ");
  return fits(line.split("\n").at(-1) ?? "") && rest.every(fits)
    ? line
    : [first, ...rest.map(indent)].join("\n");
}
