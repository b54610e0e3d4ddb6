import { closest } from "../../../../core/closest.ts";
import { ExpressionError, type Operator, type Syntax } from "../../syntax/expression.ts";
import type { FunctionSpec } from "../../syntax/spec.ts";
import { plainDecimal } from "../../syntax/static/decimal.ts";
import { isOneOf } from "../../syntax/vocabulary.ts";
import type { Entity, ValueType } from "../domain.ts";
import type { Aggregate, Expression, Global, Kind } from "./expression.ts";
import { BUILT_INS, checkBuiltIn } from "./functions.ts";
import { notNullIf } from "./narrowing.ts";
import { arithmetic, comparison, conditional, negative } from "./operators.ts";
import { hasName, namesIn, type PathContext, type RowInScope, resolvePath } from "./paths.ts";
import { assign, isNumber, kindName, literal } from "./typing.ts";

/** Functions and computed fields are inlined where they are used, which could grow without end. */
const MAX_NODES = 2000;
const GLOBALS: Record<Global, Kind> = { now: "datetime", today: "date", caller: "text" };
const GLOBAL_NAMES = Object.keys(GLOBALS) as Global[];
const AGGREGATE_FORMS: Record<Aggregate, string> = {
  count: "count(lines) or count(lines, condition)",
  sum: "sum(lines.amount) or sum(lines, expression)",
  any: "any(lines, condition)",
  all: "all(lines, condition)",
};
const AGGREGATES = Object.keys(AGGREGATE_FORMS) as Aggregate[];

export const reservedFunctionNames: readonly string[] = [...AGGREGATES, ...BUILT_INS];

/** What the spec defines for expressions to use. Each throws an `ExpressionError` if the definition does not parse. */
export interface Definitions {
  pure(name: string): { spec: FunctionSpec; body: Syntax } | undefined;
  functionNames: string[];
  computed(entity: Entity, name: string): { type: ValueType; body: Syntax } | undefined;
  computedNames(entity: Entity): string[];
}

export interface Scope {
  /** The innermost first. */
  rows: RowInScope[];
  /** Set inside a function, which sees nothing else. */
  parameters?: Map<string, Expression>;
  /** The paths that an earlier condition has shown not to be null. */
  notNull: ReadonlySet<string>;
  /** The definitions that are being inlined. */
  inlining: string[];
}

/** Gives one expression its types. It throws an `ExpressionError` at the first fault. */
export class Checker {
  readonly globals = new Set<Global>();
  readonly #definitions: Definitions;
  readonly #onRead: PathContext["onRead"];
  /** By a list's variable. */
  readonly #itemRows = new Map<string, RowInScope>();
  #nodes = 0;
  #variables = 0;

  constructor(definitions: Definitions, onRead: PathContext["onRead"] = () => {}) {
    this.#definitions = definitions;
    this.#onRead = onRead;
  }

  /** As in SQL, a comparison with null is neither true nor false. Such a condition is `ifUnknown`. */
  condition(syntax: Syntax, ifUnknown: boolean, scope: Scope): Expression {
    const type = { kind: "boolean", nullable: false, offset: syntax.offset } as const;
    if (syntax.form === "operator" && syntax.name === "not" && syntax.operands[0])
      return { form: "not", operand: this.condition(syntax.operands[0], !ifUnknown, scope), ...type };
    if (syntax.form === "operator" && (syntax.name === "and" || syntax.name === "or")) {
      const notNull = new Set(scope.notNull);
      const operands = syntax.operands.map((part) => {
        const operand = this.condition(part, ifUnknown, { ...scope, notNull });
        for (const path of notNullIf(operand, syntax.name === "and")) notNull.add(path);
        return operand;
      });
      return { form: syntax.name, operands, ...type };
    }
    const operand = this.value(syntax, scope);
    if (operand.kind !== "boolean")
      throw new ExpressionError(`This is ${kindName(operand)}, where a condition is needed.`, syntax);
    return operand.nullable ? { form: "unknownAs", operand, value: ifUnknown, ...type } : operand;
  }

  value(syntax: Syntax, scope: Scope): Expression {
    const { offset } = syntax;
    if (++this.#nodes > MAX_NODES)
      throw new ExpressionError(`Written out, this has more than ${MAX_NODES} parts.`, { offset: 0 });
    switch (syntax.form) {
      case "number":
        return /^-?\d{1,15}$/.test(syntax.text)
          ? literal("int", Number(syntax.text) || 0, offset)
          : literal("decimal", plainDecimal(syntax.text), offset);
      case "constant": {
        const { value } = syntax;
        return literal(
          value === null ? "null" : typeof value === "string" ? "text" : "boolean",
          value,
          offset,
        );
      }
      case "path":
        return this.#path(syntax.names, offset, scope);
      case "call":
        return isOneOf(AGGREGATES, syntax.name)
          ? this.#aggregate(syntax.name, syntax.operands, offset, scope)
          : this.#call(syntax.name, syntax.operands, offset, scope);
      case "operator":
        return this.#operator(syntax, scope);
    }
  }

  #operator(syntax: Syntax & { name: Operator; operands: Syntax[] }, scope: Scope): Expression {
    const { name, operands, offset } = syntax;
    if (name === "and" || name === "or" || name === "not") return this.condition(syntax, false, scope);
    if (name === "if") {
      const [test, yes, no] = operands as [Syntax, Syntax, Syntax];
      const condition = this.condition(test, false, scope);
      const branch = (part: Syntax, outcome: boolean): Expression =>
        this.value(part, {
          ...scope,
          notNull: new Set([...scope.notNull, ...notNullIf(condition, outcome)]),
        });
      return conditional(condition, branch(yes, true), branch(no, false), offset);
    }
    const [left, ...others] = operands.map((part) => this.value(part, scope)) as [
      Expression,
      ...Expression[],
    ];
    const [right = left] = others;
    if (name === "negate") return negative(left, offset);
    if (name === "in") {
      const comparisons = others.map((item) => comparison("==", left, item, item.offset));
      return { form: "in", kind: "boolean", comparisons, nullable: false, offset };
    }
    return isOneOf(["+", "-", "*", "/", "%"], name)
      ? arithmetic(name, left, right, offset)
      : comparison(name, left, right, offset);
  }

  #path(names: string[], offset: number, scope: Scope): Expression {
    const [first = ""] = names;
    const context = this.#pathContext(offset, scope);
    const row = scope.rows.find((candidate) => hasName(candidate, first, context));
    if (row) return resolvePath(row, names, context);
    const parameter = scope.parameters?.get(first);
    if (names.length === 1 && parameter) return { ...parameter, offset };
    if (names.length === 1 && !scope.parameters && isOneOf(GLOBAL_NAMES, first)) {
      this.globals.add(first);
      const nullable = first === "caller" && !scope.notNull.has(first);
      return { form: "global", name: first, kind: GLOBALS[first], nullable, offset };
    }
    const known = [
      ...scope.rows.flatMap((one) => namesIn(one, context)),
      ...(scope.parameters?.keys() ?? GLOBAL_NAMES),
    ];
    const isValue = scope.rows.some(({ entity }) =>
      entity.columns.some(({ values }) => values?.includes(first)),
    );
    throw new ExpressionError(
      `Nothing is called "${names.join(".")}".`,
      { offset },
      isValue ? `For that value, write "${first}" in quotes.` : undefined,
      { word: first, nearest: isValue ? undefined : closest(first, known), isField: true },
    );
  }

  #pathContext(offset: number, { notNull, inlining }: Scope): PathContext {
    return {
      offset,
      notNull,
      newVariable: () => (++this.#variables === 1 ? "item" : `item${this.#variables}`),
      onList: ({ variable }, item) => this.#itemRows.set(variable, item),
      computedNames: this.#definitions.computedNames,
      onRead: this.#onRead,
      computed: (row, name) => {
        const field = this.#definitions.computed(row.entity, name);
        const scope = { rows: [row], notNull, inlining };
        return field && this.#inline(`${row.entity.name}.${name}`, field.body, field.type, scope, offset);
      },
    };
  }

  /** A fault inside the definition is reported where it is used. */
  #inline(label: string, body: Syntax, type: ValueType, scope: Scope, offset: number): Expression {
    if (scope.inlining.includes(label)) throw new ExpressionError(`${label} depends on itself.`, { offset });
    try {
      const value = this.value(body, { ...scope, inlining: [...scope.inlining, label] });
      return { ...assign(value, type), offset, inlined: label };
    } catch (error) {
      if (error instanceof ExpressionError) error.offset = offset;
      throw error;
    }
  }

  #call(name: string, given: Syntax[], offset: number, scope: Scope): Expression {
    if ((name === "now" || name === "today") && given.length === 0) return this.#path([name], offset, scope);
    const operands = given.map((operand) => this.value(operand, scope));
    if (isOneOf(BUILT_INS, name)) return checkBuiltIn(name, operands, offset);
    const pure = this.#definitions.pure(name);
    if (!pure) {
      const nearest = closest(name, [...reservedFunctionNames, ...this.#definitions.functionNames]);
      throw new ExpressionError(`There is no function "${name}".`, { offset }, undefined, {
        word: name,
        nearest,
      });
    }
    const { parameters: declared, returns } = pure.spec;
    if (operands.length !== declared.length)
      throw new ExpressionError(`The form is ${name}(${declared.map((one) => one.name).join(", ")}).`, {
        offset,
      });
    const parameters = new Map(
      declared.map(({ name: key, type }, index) => [key, assign(operands[index] as Expression, { type })]),
    );
    return this.#inline(name, pure.body, { type: returns }, { ...scope, rows: [], parameters }, offset);
  }

  #aggregate(name: Aggregate, [subject, given, extra]: Syntax[], offset: number, scope: Scope): Expression {
    const list = subject && !extra ? this.value(subject, scope) : undefined;
    const row = list?.form === "list" ? this.#itemRows.get(list.variable) : undefined;
    if (list?.form !== "list" || (given ? !row : name !== "count" && !list.item))
      throw new ExpressionError(`The form is ${AGGREGATE_FORMS[name]}, for a list such as lines.`, {
        offset,
      });
    const inner = { ...scope, rows: row ? [row, ...scope.rows] : scope.rows };
    const node = { form: "aggregate", name, list, nullable: list.nullable, offset } as const;
    if (name === "count")
      return { ...node, kind: "int", ...(given && { body: this.condition(given, false, inner) }) };
    const item = list.item as Expression;
    if (name !== "sum") {
      const body = given ? this.condition(given, false, inner) : assign(item, { type: "boolean" });
      return { ...node, kind: "boolean", body };
    }
    const body = given ? this.value(given, inner) : item;
    if (!isNumber(body))
      throw new ExpressionError(`Only numbers can be added up, not ${kindName(body)}.`, body);
    return { ...node, kind: body.kind, body };
  }
}
