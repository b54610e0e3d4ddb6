import type { ValueType } from "../../../../mapping/index.ts";
import { type Binding, toTypeScript } from "../../../../mapping/index.ts";
import type { Column, Formula, Reads, Relation } from "../../../model/domain.ts";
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
export function formulaCode({ expression, reads, circumstances }: Formula): FormulaCode {
  const variables: Record<string, Binding> = {
    now: { code: "now", type: "string" },
    today: { code: "today", type: "string" },
    caller: { code: "caller", type: "string?" },
    ...Object.fromEntries(bindings(reads, "row", "row", false)),
  };
  const { code, type, uses } = toTypeScript(expression, { variables });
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
    ...[...columns].map((column) => bind(column.property, mappingType(column))),
    ...[...relations].flatMap(([relation, inner]) => {
      const { property, many } = relation;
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

export function isOptional(relation: Relation): boolean {
  return !relation.many && (relation.kind !== "reference" || relation.column.optional);
}

export function mappingType({ type, list, optional }: Pick<Column, "type" | "list" | "optional">): ValueType {
  if (type === "json") return "unknown";
  const kind = list
    ? "list"
    : type === "int" || type === "float"
      ? "number"
      : type === "boolean"
        ? "boolean"
        : "string";
  return optional ? `${kind}?` : kind;
}

/** All that some formulas read between them. */
export function readsOf(formulas: (Formula | undefined)[]): Reads {
  const merge = (all: Reads[]): Reads => {
    const relations = new Set(all.flatMap((reads) => [...reads.relations.keys()]));
    return {
      columns: new Set(all.flatMap(({ columns }) => [...columns])),
      relations: new Map(
        [...relations].map((relation) => [
          relation,
          merge(all.flatMap((reads) => reads.relations.get(relation) ?? [])),
        ]),
      ),
    };
  };
  return merge(formulas.flatMap((formula) => formula?.reads ?? []));
}

/** The members of a type that holds just what is read. */
export function factMembers({ columns, relations }: Reads): string[] {
  return [
    ...[...columns].map((column) => `${column.property}: ${typeCode(column, { wide: true })}`),
    ...[...relations].map(([relation, inner]) => {
      const members = factMembers(inner);
      const type = members.length > 0 ? `{ ${members.join("; ")} }` : "object";
      return `${relation.property}: ${type}${relation.many ? "[]" : isOptional(relation) ? " | null" : ""}`;
    }),
  ];
}

/** Whether it reads rows that refer to a row, which this very change may add to. */
export function readsLists({ relations }: Reads): boolean {
  return [...relations].some(([{ kind }, inner]) => kind !== "reference" || readsLists(inner));
}
