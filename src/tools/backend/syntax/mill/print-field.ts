import { anchors } from "../anchors.ts";
import { isNumeric, isTemporal } from "../field-types.ts";
import type { FieldSpec, Literal, TransitionSpec } from "../spec.ts";
import { NAME } from "../vocabulary.ts";
import type { Page } from "./page.ts";
import { FLAGS } from "./read-field.ts";
import { one, parseMill, quote, textOf } from "./tree.ts";

export function printField(field: FieldSpec, owner: string, page: Page): void {
  const at = anchors.field(owner, field.name);
  const after = `${field.list ? "[]" : ""}${field.optional ? "?" : ""}${modifiersOf(field)
    .map((text) => ` ${text}`)
    .join("")}`;
  if (field.type !== "workflow") {
    page.line(at, `${field.name}: ${typeText(field)}${after}`, field.description);
    return;
  }
  const fill = (): void =>
    field.transitions?.forEach((transition, index) => {
      page.line(anchors.part(at, "transition", index), transitionText(transition));
    });
  page.block(at, anchors.end(at), `${field.name}: workflow`, fill, { description: field.description, after });
}

function typeText({ type, values = [], prefix, precision, scale, list }: FieldSpec): string {
  if (type === "sequence") return `sequence ${quote(prefix ?? "")}`;
  if (type === "enum") {
    const choice = values.map(word).join(" | ");
    return list || values.length < 2 ? `(${choice})` : choice;
  }
  return precision === undefined ? type : `${type}(${precision}${scale === undefined ? "" : `, ${scale}`})`;
}

function transitionText({ from, to, by, when }: TransitionSpec): string {
  const roles = by?.length ? ` by ${by.join(", ")}` : "";
  return `${from.map(word).join(", ")} -> ${word(to)}${roles}${clause("when", when)}`;
}

function modifiersOf(field: FieldSpec): string[] {
  const value = (key: "min" | "max" | "example"): string | false =>
    field[key] !== undefined && `${key} ${literalText(field[key], field.type)}`;
  return [
    field.via && `via ${field.via}`,
    field.manyToMany && "many to many",
    field.references && `references ${field.references}`,
    ...FLAGS.map((flag) => field[flag] && flag),
    value("min"),
    value("max"),
    field.pattern !== undefined && `pattern ${quote(field.pattern)}`,
    field.onDelete && `on delete ${field.onDelete}`,
    field.default !== undefined && `= ${defaultText(field.default, field.type)}`,
    value("example"),
    field.column && `column ${quote(field.column)}`,
    field.was && `was ${field.was}`,
    ...(field.moves ?? []).map(({ from, to }) => `move ${word(from)} -> ${word(to)}`),
    clause("computed", field.computed).trim(),
  ].filter((text) => typeof text === "string" && text !== "") as string[];
}

function defaultText(value: Literal | Literal[], type: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => literalText(item, type)).join(", ")}]`;
  return isTemporal(type) && (value === "now" || value === "today") ? value : literalText(value, type);
}

export function literalText(value: Literal, type: string): string {
  if (typeof value === "number") return /e/.test(String(value)) ? quote(String(value)) : String(value);
  if (typeof value === "boolean") return String(value);
  if (isNumeric(type) && /^-?\d+(\.\d+)?$/.test(value) && String(Number(value)) !== value) return value;
  return type === "enum" ? word(value) : quote(value);
}

export function word(text: string): string {
  return NAME.test(text) && text === text.normalize("NFC") && !/^(true|false|null)$/.test(text)
    ? text
    : quote(text);
}

export function clause(keyword: string, expression: string | undefined): string {
  return expression === undefined ? "" : ` ${keyword} ${expressionText(expression)}`;
}

/** An expression from JSON may hold line breaks and comments. */
export function expressionText(expression: string): string {
  if (!/[\n\r]|\/[/*]|^\s|\s$/.test(expression)) return expression;
  const parsed = parseMill(expression, "formula");
  return parsed.ok ? textOf(one(parsed.tree, "expression")) : expression.replace(/\s+/g, " ");
}
