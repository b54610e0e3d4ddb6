import type { ValueType } from "../../../../mapping/index.ts";
import { type Binding, toTypeScript } from "../../../../mapping/index.ts";
import type { Column, Formula, Reads } from "../../../model/domain.ts";
import { isOptional } from "../../../model/domain.ts";
import { toMapping } from "../../../model/expression/to-mapping.ts";
import { FIELD_TYPES } from "../../../syntax/field-types.ts";
import { propertyName, propertyOf } from "../names.ts";
import { typeCode } from "./value-code.ts";

export interface FormulaCode {
  /** As in `(row, { now })`, with no types. */
  parameters: string[];
  code: string;
  type: ValueType;
  /** The functions of the expressions' runtime that it calls. */
  uses: string[];
}

/** A formula as the body of a function of the row and the circumstances. */
export function formulaCode({ expression, reads, globals: circumstances }: Formula): FormulaCode {
  const variables: Record<string, Binding> = {
    now: { code: "now", type: "string" },
    today: { code: "today", type: "string" },
    caller: { code: "caller", type: "string?" },
    ...Object.fromEntries(bindings(reads, "row", "row", false)),
  };
  const { code, type, uses } = toTypeScript(toMapping(expression, propertyName), { variables });
  // Folding constants may have taken a variable out.
  const words = new Set(
    code.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/(?<![\p{ID_Continue}.])\p{ID_Continue}+/gu),
  );
  const given = [...circumstances].filter((name) => words.has(name)).sort();
  const parameters =
    given.length > 0
      ? [words.has("row") ? "row" : "_row", `{ ${given.join(", ")} }`]
      : words.has("row")
        ? ["row"]
        : [];
  return { parameters, code, type, uses };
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
      ? { code: `${code}.${property} ?? null`, type: type.replace(/(?<!\?|unknown)$/, "?") as ValueType }
      : { code: `${code}.${property}`, type },
  ];
  return [
    ...[...columns].map((column) => bind(propertyOf(column), mappingType(column))),
    ...[...relations].flatMap(([relation, inner]) => {
      const { many } = relation;
      const property = propertyOf(relation);
      const optional = isOptional(relation);
      return many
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

export function mappingType({ type, list, optional }: Pick<Column, "type" | "list" | "optional">): ValueType {
  const { json } = FIELD_TYPES[type];
  if (json === "any") return "unknown";
  const kind = list ? "list" : json;
  return optional ? `${kind}?` : kind;
}

/** The members of a type that holds just what is read. */
export function factMembers({ columns, relations }: Reads): string[] {
  return [
    ...[...columns].map((column) => `${propertyOf(column)}: ${typeCode(column, { wide: true })}`),
    ...[...relations].map(([relation, inner]) => {
      const members = factMembers(inner);
      const type = members.length > 0 ? `{ ${members.join("; ")} }` : "object";
      return `${propertyOf(relation)}: ${type}${relation.many ? "[]" : isOptional(relation) ? " | null" : ""}`;
    }),
  ];
}
