import { didYouMean } from "../../../../core/closest.ts";
import type { File } from "../file.ts";
import { problems } from "../problems.ts";
import { numberOf, type Table, type Value } from "../tables.ts";
import type { Cursor, Token } from "../tokens.ts";

export interface Declarations {
  enums: Map<string, string[]>;
  constants: Map<string, string>;
}

const TYPES = new Map(
  Object.entries({
    string: "String",
    text: "TextBlob",
    int: "Integer",
    bigint: "Long Duration",
    decimal: "BigDecimal",
    float: "Float Double",
    boolean: "Boolean",
    date: "LocalDate Date",
    datetime: "ZonedDateTime Instant",
    time: "LocalTime",
    uuid: "UUID",
    bytes: "Blob AnyBlob ImageBlob ByteBuffer",
  }).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours])),
);
const VALIDATION = /^(REQUIRED|UNIQUE|(MIN|MAX)(LENGTH|BYTES)?|PATTERN)$/;

const VALIDATIONS = ["required", "unique", "min", "max", "minlength", "maxlength", "pattern"];

export function takeAnnotations(cursor: Cursor): Token[] {
  const names: Token[] = [];
  while (cursor.take("@")) {
    const name = cursor.name();
    if (name) names.push(name);
    cursor.group();
  }
  return names;
}

export function addFields(
  cursor: Cursor,
  table: Table,
  { enums, constants }: Declarations,
  file: File,
): void {
  const { notes } = file;
  while (!cursor.done) {
    const description = cursor.peek()?.doc;
    const annotations = takeAnnotations(cursor);
    const isApart = cursor.index === 0 || cursor.peek()?.startsLine || cursor.sees(/^[,;]$/, -1);
    const [name, type] = [cursor.next(), cursor.name()];
    const isDeclared = TYPES.has(type?.text ?? "") || enums.has(type?.text ?? "");
    // A misspelt validation would otherwise become a field, with the next word for its type.
    if (name && !isDeclared && (!(isApart || annotations.length > 0) || type?.startsLine)) {
      const hint = didYouMean(name.text, VALIDATIONS) ?? 'A field is written as "title String required".';
      return void notes.tell(problems.unexpected(`"${name.text}"`, `in ${table.name}`, hint), file.at(name));
    }
    if (name?.kind !== "word" || !type)
      return void notes.syntax('A field such as "title String" is expected here', file.at(name));
    const [label, at] = [`${table.name}.${name.text}`, file.at(name)];
    const values = enums.get(type.text);
    const ours = values ? "enum" : TYPES.get(type.text);
    if (!ours) notes.changed(label, `is text, because its type ${type.text} is not declared`, at);
    if (type.text === "Duration") notes.adapted("These durations are whole numbers", label, at);
    const value: Value = { type: ours ?? "text", values, optional: true };
    for (const annotation of annotations) {
      if (annotation.key === "ID") table.primary = [name.text];
      else notes.passedOver("JHipster's own options", `@${annotation.text}`, at);
    }
    // A field may itself be called `min` or `required`.
    const isField = (): boolean =>
      TYPES.has(cursor.peek(1)?.text ?? "") || enums.has(cursor.peek(1)?.text ?? "");
    while (cursor.sees(VALIDATION) && !isField()) {
      const word = cursor.next()?.key ?? "";
      const inside = cursor.group();
      if (!/^(REQUIRED|UNIQUE)$/.test(word) && inside?.length !== 1)
        return void notes.syntax(`${word.toLowerCase()} of ${label} takes one value, in brackets`, at);
      const given = inside?.[0]?.text ?? "";
      const bound = constants.get(given) ?? given;
      if (word === "REQUIRED") value.optional = false;
      else if (word === "UNIQUE") table.indexes.push({ columns: [name.text], unique: true, at });
      else if (word === "PATTERN") value.pattern = given;
      else if (word.endsWith("BYTES")) notes.leftOut(`${word.toLowerCase()} of ${label}`, at);
      else value[word.startsWith("MIN") ? "min" : "max"] = /^-?[\d.]+$/.test(bound) ? numberOf(bound) : bound;
    }
    cursor.take(",", ";");
    table.columns.push({ name: name.text, description, at, value });
  }
}
