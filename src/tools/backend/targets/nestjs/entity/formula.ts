import { type Binding, toTypeScript, type ValueType } from "../../../../mapping/index.ts";
import { type Column, type Formula, isOptional, type Reads } from "../../../model/domain.ts";
import { type Global, ROW } from "../../../model/expression/expression.ts";
import { toMapping } from "../../../model/expression/to-mapping.ts";
import { FIELD_TYPES } from "../../../syntax/field-types.ts";
import type { Code } from "../../typescript/code.ts";
import { propertyName, propertyOf } from "../names.ts";
import { EXPRESSIONS_FILE } from "../symbols.ts";

export interface FormulaCode {
  /** As in `(row, { now })`, with no types. */
  parameters: string[];
  code: Code;
  /** What TypeScript can tell of its value. */
  type: ValueType;
}

const GLOBALS: Record<Global, Binding> = {
  caller: { code: "caller", type: "string?" },
  now: { code: "now", type: "string" },
  today: { code: "today", type: "string" },
};

/** The TypeScript back end of expressions: a formula as the body of a function of the row and the globals. */
export function formulaCode({ expression, reads }: Formula): FormulaCode {
  const variables = { ...GLOBALS, ...Object.fromEntries(bindings(reads, ROW, "row", false)) };
  const { code, type, uses, reads: used } = toTypeScript(toMapping(expression, propertyName), { variables });
  // Folding constants may have removed a variable, and an unused parameter does not compile.
  const globals = Object.keys(GLOBALS).filter((name) => used.includes(name));
  const row = used.includes(ROW) ? ["row"] : [];
  return {
    parameters: globals.length > 0 ? [row[0] ?? "_row", `{ ${globals.join(", ")} }`] : row,
    code: { text: code, imports: uses.map((name) => ({ from: EXPRESSIONS_FILE, name, how: "value" })) },
    type,
  };
}

function bindings(
  { columns, relations }: Reads,
  variable: string,
  code: string,
  mayBeMissing: boolean,
): [string, Binding][] {
  const bind = (property: string, type: ValueType): [string, Binding] => [
    `${variable}.${property}`,
    mayBeMissing
      ? { code: `${code}.${property} ?? null`, type: orNull(type) }
      : { code: `${code}.${property}`, type },
  ];
  return [
    ...[...columns].map((column) => bind(propertyOf(column), mappingType(column))),
    ...[...relations].flatMap(([relation, inner]) => {
      const [property, optional] = [propertyOf(relation), isOptional(relation)];
      return relation.many
        ? [bind(property, "list")]
        : bindings(
            inner,
            `${variable}.${property}`,
            `${code}.${property}${optional ? "?" : ""}`,
            mayBeMissing || optional,
          );
    }),
  ];
}

const orNull = (type: ValueType): ValueType =>
  type === "unknown" || type.endsWith("?") ? type : (`${type}?` as ValueType);

export function mappingType({ type, list, optional }: Pick<Column, "type" | "list" | "optional">): ValueType {
  const { json } = FIELD_TYPES[type];
  const kind = json === "any" ? "unknown" : list ? "list" : json;
  return optional ? orNull(kind) : kind;
}
