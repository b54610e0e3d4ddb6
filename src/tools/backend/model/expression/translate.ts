import { didYouMean } from "../../../../core/closest.ts";
import { type Arithmetic, type Comparison, Mistake, type Syntax } from "../../syntax/expression.ts";
import type { FunctionSpec } from "../../syntax/spec.ts";
import type { Entity, Json, ValueType } from "../domain.ts";
import { plainDecimal } from "../static/decimal.ts";
import { applyBuiltIn, builtIns } from "./built-ins.ts";
import { calculated, compared, oneOf } from "./operators.ts";
import { follow, hasName, namesIn, type Walker } from "./paths.ts";
import {
  chosen,
  converted,
  derived,
  inWords,
  isNumber,
  joined,
  type Kind,
  negated,
  orNull,
  type Row,
  type Term,
} from "./term.ts";

/** Functions and computed fields are written out where they are used, which could grow without end. */
const MOST_PARTS = 2000;
const CIRCUMSTANCES = new Map<string, Kind>([
  ["now", "datetime"],
  ["today", "date"],
  ["caller", "text"],
]);
const AGGREGATES = ["count", "sum", "any", "all"];

export const reservedFunctionNames: readonly string[] = [...AGGREGATES, ...builtIns.keys()];

/** What the spec defines for expressions to use. Each throws a `Mistake` if the definition does not parse. */
export interface Definitions {
  pure(name: string): { spec: FunctionSpec; body: Syntax } | undefined;
  functionNames: string[];
  computed(entity: Entity, name: string): { type: ValueType; body: Syntax } | undefined;
  computedNames(entity: Entity): string[];
}

export interface Scope {
  /** The innermost first. */
  rows: Row[];
  parameters?: Map<string, Term>;
  /** The variables that an earlier condition has shown not to be null. */
  present: ReadonlySet<string>;
  /** The definitions that are being written out. */
  within: string[];
}

type Applied = Extract<Syntax, { operands: Syntax[] }>;

/** Checks the types of one expression, and turns it into a mapping. It throws a `Mistake` at the first fault. */
export class Translation {
  readonly circumstances = new Set<string>();
  readonly #definitions: Definitions;
  readonly #onRead: Walker["onRead"];
  #parts = 0;
  #variables = 0;

  constructor(definitions: Definitions, onRead: Walker["onRead"] = () => {}) {
    this.#definitions = definitions;
    this.#onRead = onRead;
  }

  /** As in SQL, a comparison with a missing value is neither true nor false. `ifUnknown` decides it at the end. */
  condition(node: Syntax, ifUnknown: boolean, scope: Scope): Json {
    if (node.form === "operator" && node.name === "not" && node.operands[0]) {
      return negated(this.condition(node.operands[0], !ifUnknown, scope));
    }
    if (node.form === "operator" && (node.name === "and" || node.name === "or")) {
      const present = new Set(scope.present);
      const parts = node.operands.map((operand) => {
        const part = this.condition(operand, ifUnknown, { ...scope, present });
        for (const variable of presentIf(part, node.name === "and")) present.add(variable);
        return part;
      });
      return joined(`$${node.name}`, parts);
    }
    const term = this.term(node, scope);
    if (term.kind !== "boolean")
      throw new Mistake(`This is ${inWords(term)}, where a condition is needed.`, node);
    return ifUnknown
      ? joined("$or", [...term.absent, term.value])
      : joined("$and", [...term.absent.map(negated), term.value]);
  }

  term(node: Syntax, scope: Scope): Term {
    const { offset } = node;
    if (++this.#parts > MOST_PARTS)
      throw new Mistake(`Written out, this has more than ${MOST_PARTS} parts.`, { offset: 0 });
    const literal = (kind: Kind, value: Json): Term => ({ kind, value, offset, absent: [], literal: true });
    switch (node.form) {
      case "number":
        return /^-?\d{1,15}$/.test(node.text)
          ? literal("int", Number(node.text) || 0)
          : literal("decimal", plainDecimal(node.text));
      case "constant":
        return literal(
          node.value === null ? "null" : typeof node.value === "string" ? "text" : "boolean",
          node.value,
        );
      case "path":
        return this.#path(node.names, offset, scope);
      case "call":
        return AGGREGATES.includes(node.name) ? this.#aggregate(node, scope) : this.#call(node, scope);
      default:
        return this.#operator(node, scope);
    }
  }

  #operator(node: Applied, scope: Scope): Term {
    const { name, operands, offset } = node;
    if (name === "and" || name === "or" || name === "not")
      return derived("boolean", this.condition(node, false, scope), [], offset);
    if (name === "if") {
      const [test, yes, no] = operands as [Syntax, Syntax, Syntax];
      const cond = this.condition(test, false, scope);
      const knowing = (outcome: boolean): Scope => ({
        ...scope,
        present: new Set([...scope.present, ...presentIf(cond, outcome)]),
      });
      const branches = [this.term(yes, knowing(true)), this.term(no, knowing(false))];
      return oneOf(branches, offset, ([ifSo = null, ifNot = null]) => chosen(cond, ifSo, ifNot));
    }
    const [left, ...others] = operands.map((operand) => this.term(operand, scope)) as [Term, ...Term[]];
    if (name === "negate")
      return calculated("-", { kind: "int", value: 0, offset, absent: [], literal: true }, left, offset);
    if (name === "in") {
      const tests = others.map((item) => compared("==", left, item, item.offset).value);
      return derived("boolean", tests.length > 0 ? joined("$or", tests) : false, [], offset);
    }
    const right = others[0] ?? left;
    return "+-*/%".includes(name)
      ? calculated(name as Arithmetic, left, right, offset)
      : compared(name as Comparison, left, right, offset);
  }

  #path(names: string[], offset: number, scope: Scope): Term {
    const [first = ""] = names;
    const walker = this.#walker(offset, scope);
    const row = scope.rows.find((candidate) => hasName(candidate, first, walker));
    if (row) return follow(row, names, walker);
    const parameter = scope.parameters?.get(first);
    const kind = scope.parameters ? undefined : CIRCUMSTANCES.get(first);
    if (names.length === 1 && parameter) return { ...parameter, offset };
    if (names.length === 1 && kind) {
      this.circumstances.add(first);
      return {
        kind,
        value: { $var: first },
        offset,
        absent: first === "caller" ? walker.absent(first) : [],
        plain: true,
      };
    }
    const known = [
      ...scope.rows.flatMap((one) => namesIn(one, walker)),
      ...(scope.parameters ?? CIRCUMSTANCES).keys(),
    ];
    const isValue = scope.rows.some(({ entity }) =>
      entity.columns.some(({ values }) => values?.includes(first)),
    );
    throw new Mistake(
      `Nothing is called "${names.join(".")}".`,
      { offset },
      isValue ? `For that value, write "${first}" in quotes.` : didYouMean(first, known),
    );
  }

  #walker(offset: number, scope: Scope): Walker {
    return {
      offset,
      newVariable: () => (++this.#variables === 1 ? "item" : `item${this.#variables}`),
      computedNames: this.#definitions.computedNames,
      onRead: this.#onRead,
      absent: (variable) => (scope.present.has(variable) ? [] : [{ $eq: [{ $var: variable }, null] }]),
      computed: (row, name) => {
        const field = this.#definitions.computed(row.entity, name);
        const inner = { rows: [row], present: scope.present, within: scope.within };
        return field && this.#writtenOut(`${row.entity.name}.${name}`, field.body, field.type, inner, offset);
      },
    };
  }

  #writtenOut(label: string, body: Syntax, type: ValueType, scope: Scope, offset: number): Term {
    if (scope.within.includes(label)) throw new Mistake(`${label} depends on itself.`, { offset });
    try {
      return { ...converted(this.term(body, { ...scope, within: [...scope.within, label] }), type), offset };
    } catch (error) {
      throw error instanceof Mistake ? new Mistake(error.message, { offset }, error.hint) : error;
    }
  }

  #call({ name, operands, offset }: Applied, scope: Scope): Term {
    if ((name === "now" || name === "today") && operands.length === 0)
      return this.#path([name], offset, scope);
    const terms = operands.map((operand) => this.term(operand, scope));
    const builtIn = builtIns.get(name);
    if (builtIn) return applyBuiltIn(name, builtIn, terms, offset);
    const pure = this.#definitions.pure(name);
    if (!pure) {
      throw new Mistake(
        `There is no function "${name}".`,
        { offset },
        didYouMean(name, [...reservedFunctionNames, ...this.#definitions.functionNames]),
      );
    }
    const { parameters: declared, returns } = pure.spec;
    if (terms.length !== declared.length)
      throw new Mistake(`The form is ${name}(${declared.map((one) => one.name).join(", ")}).`, { offset });
    const parameters = new Map(
      declared.map(({ name: key, type }, index) => [key, converted(terms[index] as Term, { type })]),
    );
    return this.#writtenOut(name, pure.body, { type: returns }, { ...scope, rows: [], parameters }, offset);
  }

  #aggregate({ name, operands: [subject, body, extra], offset }: Applied, scope: Scope): Term {
    const list = subject && !extra ? this.term(subject, scope) : undefined;
    if (!list?.each || (body ? !list.each.row : name !== "count" && !list.each.item)) {
      const forms = {
        count: "count(lines) or count(lines, condition)",
        sum: "sum(lines.amount) or sum(lines, expression)",
      };
      throw new Mistake(
        `The form is ${Reflect.get(forms, name) ?? `${name}(lines, condition)`}, for a list such as lines.`,
        { offset },
      );
    }
    const { variable: as, row, item } = list.each;
    const inner = { ...scope, rows: row ? [row, ...scope.rows] : scope.rows };
    const over = list.value;
    if (name === "sum") {
      const each = body ? this.term(body, inner) : (item as Term);
      if (!isNumber(each)) throw new Mistake(`Only numbers can be added up, not ${inWords(each)}.`, each);
      const values = { over: { $map: { over, as, to: orNull(each) } } };
      return derived(
        each.kind,
        each.kind === "decimal" ? { $decimalSum: values } : { $sum: values },
        [list],
        offset,
      );
    }
    if (name === "count" && !body) return derived("int", { $length: over }, [list], offset);
    const where = body
      ? this.condition(body, false, inner)
      : orNull(converted(item as Term, { type: "boolean" }));
    if (name === "count")
      return derived("int", { $length: { $filter: { over, as, where } } }, [list], offset);
    return derived("boolean", { [name === "any" ? "$some" : "$every"]: { over, as, where } }, [list], offset);
  }
}

/** The variables that cannot be null if a condition has this outcome. */
function presentIf(condition: Json, outcome: boolean): string[] {
  const parts: unknown = Reflect.get(Object(condition), outcome ? "$and" : "$or");
  if (Array.isArray(parts)) return parts.flatMap((part) => presentIf(part, outcome));
  const [subject, other] = Reflect.get(Object(condition), outcome ? "$ne" : "$eq") ?? [];
  return other === null && typeof subject?.$var === "string" ? [subject.$var] : [];
}
