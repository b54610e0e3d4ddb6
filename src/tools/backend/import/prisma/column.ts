import { misspelling } from "../../../../core/closest.ts";
import type { File } from "../file.ts";
import { problems } from "../problems.ts";
import { setDefault } from "../sql/default.ts";
import { expressionOf } from "../sql/expression.ts";
import { sqlExpression } from "../sql/lexer.ts";
import { isKnownType, valueOfType } from "../sql/types.ts";
import type { Expression, Table, Value } from "../tables.ts";
import { commaParts, type Token } from "../tokens.ts";
import { attribute, type Block, type Member, textOf } from "./blocks.ts";

const TYPES = new Map(
  Object.entries({
    String: "text",
    Int: "int",
    BigInt: "bigint",
    Float: "float",
    Decimal: "decimal",
    Boolean: "boolean",
    DateTime: "datetime",
    Json: "json",
    Bytes: "bytes",
  }),
);

const NATIVE_TYPES =
  "VarChar Char Text Uuid Decimal SmallInt Integer BigInt Date Time Timestamp Timestamptz".split(" ");

/** `declared` is the enum or the composite type that the field's type names. */
export function addColumn(member: Member, table: Table, declared: Block | undefined, file: File): void {
  const { name, description, at, list, optional } = member;
  const label = `${table.name}.${name}`;
  const value: Value = { ...typeOf(member, label, declared, file), optional, ...(list && { list }) };
  let called: string | undefined = /^(created|updated)_at$/.exec(name)?.[1]?.concat("At");
  for (const one of member.attributes) {
    const given = one.values.get("value") ?? one.values.get("") ?? [];
    if (one.name === "id") table.primary = [name];
    else if (one.name === "unique") table.indexes.push({ columns: [name], unique: true, at });
    else if (one.name === "default") {
      if (/^(CUID|ULID|NANOID|AUTO)$/.test(given[0]?.key ?? "") && given[1]) {
        value.generated = true;
        file.notes.adapted("The service makes UUIDs for these, not ids of another form", label, at);
      } else if (!setDefault(value, defaultOf(given, declared)))
        file.notes.leftOut(`The default ${file.quote(given)} of ${label}`, one.at);
    } else if (one.name === "updatedAt" && (called ?? name) !== "updatedAt") {
      const isFree = !table.columns.some((column) => (column.called ?? column.name) === "updatedAt");
      if (isFree) called = "updatedAt";
      else value.default = "now";
      file.notes.changed(
        label,
        isFree
          ? "is called updatedAt, which the service keeps up to date"
          : "is set only when a row is created",
        at,
      );
    } else if (!/^(map|updatedAt|ignore|\w+\.\w+)$/.test(one.name))
      file.notes.leftOut(`@${one.name} of ${label}`, one.at);
  }
  table.columns.push({
    name,
    called,
    description,
    at,
    value,
    stored: textOf(attribute(member, "map"), "name") ?? name,
  });
}

function typeOf(member: Member, label: string, declared: Block | undefined, { notes }: File): Value {
  if (declared?.kind === "enum") return { type: "enum", values: declared.members.map(storedValue) };
  if (declared) notes.adapted("These composite types are kept as json", label, member.at);
  if (declared) return { type: "json" };
  if (member.type === "Unsupported")
    return valueOfType({ name: member.detail?.split("(")[0] ?? "", sizes: [] }, label, member, notes);
  const type = TYPES.get(member.type);
  if (!type) notes.syntax(`${label} has the type ${member.type}, which is not declared`, member.at);
  const native = member.attributes.find(({ name }) => name.includes("."));
  const name = native?.name.replace(/^\w+\.(Unsigned)?/, "") ?? "";
  const meant = isKnownType(name) ? undefined : misspelling(name, NATIVE_TYPES);
  if (native && meant) notes.tell(problems.misspelt(name, meant), native.at);
  if (!native || type === "boolean" || !isKnownType(name)) return { type: type ?? "text" };
  const sizes = native.tokens.filter(({ kind }) => kind === "number").map(({ text }) => Number(text));
  return valueOfType({ name, sizes, unsigned: native.name.includes(".Unsigned") }, label, member, notes);
}

const storedValue = (member: Member): string => textOf(attribute(member, "map"), "name") ?? member.name;

function defaultOf(tokens: Token[], declared: Block | undefined): Expression {
  const [first, brackets] = tokens;
  const value = declared?.members.find(({ name }) => name === first?.text);
  if (value) return { form: "value", value: storedValue(value) };
  if (first?.key === "[")
    return {
      form: "apply",
      name: "array",
      operands: commaParts(first.items).map((item) => defaultOf(item, declared)),
    };
  if (first?.key === "DBGENERATED") return expressionOf(sqlExpression(brackets?.items[0]?.text ?? ""));
  if (/^(AUTOINCREMENT|SEQUENCE)$/.test(first?.key ?? ""))
    return { form: "apply", name: "nextval", operands: [] };
  return expressionOf(tokens);
}
