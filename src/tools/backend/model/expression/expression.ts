import type { Arithmetic, Comparison } from "../../syntax/expression.ts";
import type { ValueKind } from "../../syntax/field-types.ts";
import type { Column, Json, Relation } from "../domain.ts";

// The typed form of an expression. It has three back ends: the reference evaluator (evaluate.ts), SQL
// (sql/condition.ts) and each target's language. Names are resolved, functions and computed fields are inlined,
// and every conversion is a node of its own.

export type Kind = ValueKind | "null" | "list";

/** What an expression knows besides its row. They are fixed for the length of a request. */
export type Global = "now" | "today" | "caller";

/** A row that an expression reads: a variable, and the relations to one row that are followed from it. */
export interface RowPath {
  /** `ROW`, or the variable of an enclosing list. */
  variable: string;
  relations: Relation[];
}

/** The variable of the row that a formula is about. */
export const ROW = "row";

export type FunctionName =
  | "length"
  | "lower"
  | "upper"
  | "trim"
  | "startsWith"
  | "endsWith"
  | "contains"
  | "matches"
  | "text"
  | "abs"
  | "round"
  | "floor"
  | "ceil"
  | "min"
  | "max"
  | "date"
  | "years"
  | "days"
  | "hours"
  | "minutes"
  | "addMonths"
  | "addDays"
  | "addHours"
  | "addMinutes"
  // What `+` and `-` mean for text and dates.
  | "concat"
  | "subtractDates";

export type Aggregate = "count" | "sum" | "any" | "all";

interface Typed {
  kind: Kind;
  /** Whether it can be null. Unless a form says otherwise, it is null when an operand is, as in SQL. */
  nullable: boolean;
  /** Code points from the start of the text. */
  offset: number;
  /** All that an enum, or a choice between known texts, can be. */
  values?: string[] | undefined;
  /** The function or computed field that this is the body of. */
  inlined?: string;
}

export type Expression = Typed &
  (
    | { form: "literal"; value: Json }
    | { form: "global"; name: Global }
    /** An item of a list of values, or a parameter of a function whose examples are being run. */
    | { form: "variable"; name: string }
    | { form: "column"; row: RowPath; column: Column }
    | List
    /** The same number as a wider kind, so that two operands agree. */
    | { form: "widen"; operand: Expression }
    /** To a declared type: a datetime to its date, or a number to a float or to a decimal of `scale` places. */
    | { form: "convert"; operand: Expression; scale?: number | undefined }
    /** Both operands have its kind, but for `/` on ints, which gives a decimal. Null on a division by zero. */
    | { form: "arithmetic"; operator: Arithmetic; left: Expression; right: Expression }
    /** `==` and `!=` are never null: null equals null and nothing else. */
    | { form: "comparison"; operator: Comparison; left: Expression; right: Expression }
    | { form: "in"; comparisons: Expression[] }
    /** The operands of `and`, `or` and `not`, and the condition of `if`, are never null. */
    | { form: "and" | "or"; operands: Expression[] }
    | { form: "not"; operand: Expression }
    /** A condition that is `value` where it would be null. */
    | { form: "unknownAs"; operand: Expression; value: boolean }
    | { form: "if"; condition: Expression; yes: Expression; no: Expression }
    | { form: "coalesce"; operands: [Expression, Expression] }
    | { form: "call"; name: FunctionName; operands: [Expression, ...Expression[]] }
    /** Null only if the list is. An item whose `body` is null is not counted or added, and fails `all`. */
    | { form: "aggregate"; name: Aggregate; list: List; body?: Expression }
    /** Whether `item` equals `value` for some item of the list. */
    | { form: "includes"; list: List; item: Expression; value: Expression }
  );

export type Form<Name extends Expression["form"]> = Expression & { form: Name };

/** Related rows, or a list column. `variable` stands for each, and `item` is the value that it gives. */
export interface List extends Typed {
  form: "list";
  row: RowPath;
  source: Column | Relation;
  variable: string;
  item?: Expression;
}

/** The expressions that are evaluated directly inside one. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.form) {
    case "literal":
    case "global":
    case "variable":
    case "column":
    case "list":
      return [];
    case "widen":
    case "convert":
    case "not":
    case "unknownAs":
      return [node.operand];
    case "arithmetic":
    case "comparison":
      return [node.left, node.right];
    case "in":
      return node.comparisons;
    case "and":
    case "or":
    case "coalesce":
    case "call":
      return node.operands;
    case "if":
      return [node.condition, node.yes, node.no];
    case "aggregate":
      return node.body ? [node.list, node.body] : [node.list];
    case "includes":
      return [node.list, node.value, node.item];
  }
}

export function everyNode(node: Expression): Expression[] {
  return [node, ...operandsOf(node).flatMap(everyNode)];
}

/** What a row's JSON calls a column or a relation. */
export function memberOf(part: Column | Relation): string {
  return "member" in part ? part.member : part.name;
}

/** A value's place below its variable, such as `row.room.capacity`. */
export function pathOf(
  { variable, relations }: RowPath,
  last: Column | Relation,
  rename = (member: string) => member,
): string {
  return [variable, ...[...relations, last].map((part) => rename(memberOf(part)))].join(".");
}
