import { camelCase, pascalCase, plural, singular } from "../../syntax/names.ts";
import { expressionOf } from "../sql/expression.ts";
import { sqlExpression } from "../sql/lexer.ts";
import { type At, columnsIn, named, type Table } from "../tables.ts";

const RELATIONSHIP =
  /^(?:(.+?) )??(belongs to|references|refers to|has many|has one|has and belongs to many|many to many|many to one|one to many|one to one|contains|owns|has) (?:an? |many |multiple )?(.+)$/i;
const IN_SIGNS: [RegExp, string][] = [
  [/ (must|should) be positive$/i, " > 0"],
  [/ ((must not|cannot) be negative|must be non-?negative)$/i, " >= 0"],
  [/ (must not|cannot) be empty$/i, " <> ''"],
  [/ must be (greater than|more than|after) /i, " > "],
  [/ must be (less than|before) /i, " < "],
  [/ must be at least /i, " >= "],
  [/ must be at most /i, " <= "],
  [/ must be (?=between |[<>])/i, " "],
  [/"([^"']*)"/g, "'$1'"],
];

function tableCalled(words: string | undefined, tables: Table[]): Table | undefined {
  const name = pascalCase(words?.replace(/^(an?|each|the) /i, "") ?? "").toLowerCase();
  return [name, singular(name)].flatMap((one) =>
    tables.filter((table) => pascalCase(table.name).toLowerCase() === one),
  )[0];
}

/** `belongs_to Portfolio`, or with its subject, `Portfolio contains Orders`. False if it is not understood. */
export function addRelationship(
  sentence: string,
  holder: Table | undefined,
  tables: Table[],
  at: At,
): boolean {
  const [, first, given = "", second] =
    RELATIONSHIP.exec(sentence.replace(/[_\s-]+/g, " ").replace(/\.$/, "")) ?? [];
  const [subject, object] = [first ? tableCalled(first, tables) : holder, tableCalled(second, tables)];
  const verb = given.toLowerCase();
  if (!subject || !object) return false;
  const list = { name: plural(camelCase(object.name)), table: object.name, at };
  if (/belongs to many|many to many/.test(verb)) {
    const via = object.lists.find((other) => other.table === subject.name && !other.via)?.name;
    if (!named(subject.lists, list.name)) subject.lists.push({ ...list, via });
  } else if (/^(belongs to|references|refers to|many to one)$/.test(verb)) {
    const column = refer(subject, object, at);
    if (verb === "belongs to") column.value.optional = false;
  } else {
    const single = verb.endsWith("one") || (verb === "has" && second === singular(second ?? ""));
    const via = refer(object, subject, at).name;
    if (single) object.indexes.push({ columns: [via], unique: true, at });
    if (!subject.lists.some((other) => other.table === object.name && other.via === via))
      subject.lists.push({ ...list, via, single, ...(single && { name: camelCase(object.name) }) });
  }
  return true;
}

/** The column by which one table refers to another. Both ends may say so, and an attribute may hold the id. */
function refer(from: Table, to: Table, at: At): Table["columns"][number] {
  const name = camelCase(to.name);
  const key = from.foreignKeys.find(({ table }) => table === to.name);
  const given = key
    ? named(from.columns, key.columns[0] ?? "")
    : from.columns.find((one) => camelCase(one.name) === `${name}Id`);
  const column = given ?? { name: `${name}Id`, at, value: { type: "uuid", optional: true } };
  if (!given) from.columns.push(column);
  if (!key) from.foreignKeys.push({ columns: [column.name], table: to.name, to: [], at });
  return column;
}

/** `quantity > 0`, `name must be unique`, or outside an entity, `Order.price must be positive`. */
export function addConstraint(sentence: string, holder: Table | undefined, tables: Table[], at: At): boolean {
  const [, first, rest] = /^(\p{L}+)(?:\.|'s | )(.+)$/u.exec(sentence) ?? [];
  const table = holder ?? tableCalled(first, tables);
  const text = (holder ? sentence : (rest ?? "")).replace(/\.$/, "");
  if (!table) return false;
  const [, subject = "", quality = ""] =
    /^(\S+) (?:must be |should be |is )?(unique|required|optional)$/i.exec(text) ?? [];
  const column = named(table.columns, subject);
  if (column && /unique/i.test(quality)) table.indexes.push({ columns: [column.name], unique: true, at });
  else if (column) column.value.optional = /optional/i.test(quality);
  if (column) return true;

  const holds = expressionOf(
    sqlExpression(IN_SIGNS.reduce((so, [words, sign]) => so.replace(words, sign), text)),
  );
  if (holds.form !== "apply" || !columnsIn(holds).every(({ name }) => named(table.columns, name)))
    return false;
  table.checks.push({ text: sentence, holds, at });
  return true;
}
