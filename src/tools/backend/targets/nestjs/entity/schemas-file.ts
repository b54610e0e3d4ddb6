import type { ProjectFile } from "../../../../../core/file.ts";
import {
  type Column,
  type Computed,
  changeableColumns,
  type Entity,
  givenColumns,
  linksOf,
} from "../../../model/domain.ts";
import { isTextual } from "../../../syntax/vocabulary.ts";
import { lines, literal, moduleText, object, paragraphs, tall } from "../code.ts";
import { distinctTargets, waysFrom } from "../layout.ts";
import { filterCode, inputSchema, outputSchema } from "./value-code.ts";

/** The members of a row as the API shows it, with the timestamps last. */
export function shownFields({ columns, computed }: Entity): { first: (Column | Computed)[]; last: Column[] } {
  const shown = columns.filter(({ secret }) => !secret);
  const last = shown.filter(({ origin }) => origin === "created" || origin === "updated");
  return { first: [...shown.filter((column) => !last.includes(column)), ...computed], last };
}

const choicesOf = ({ property }: Column | Computed): string => `choices.${property}`;
const described = ({ description }: { description?: string | undefined }): string =>
  description ? `.describe(${literal(description)})` : "";

/** One schema for each thing that crosses HTTP. Each gives a type, its validation and its OpenAPI. */
export function schemasFile(entity: Entity): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "schemas");
  const { typeName: type, relations, workflow } = entity;
  const declare = (suffix: string, schema: string, typeOf = "Input"): string =>
    lines(
      0,
      `export const ${type}${suffix} = ${schema};`,
      `export type ${type}${suffix} = ${typeOf}<typeof ${type}${suffix}>;`,
    );
  const named = (suffix: string): string => `.meta({ id: ${literal(type + suffix)} })`;
  const enums = [...entity.columns, ...entity.computed].filter(({ values }) => values);
  const included = literal(relations.map(({ name }) => name));
  const { first, last } = shownFields(entity);

  const links = linksOf(entity);
  const changeable = [
    ...changeableColumns(entity).map((column) => `${column.member}: ${fieldSchema(column)}`),
    ...links.map(
      ({ link, description }) =>
        `${link.member}: value.list(${inputSchema(link.far.key, literal(link.far.key.values ?? []))})${described({ description })}`,
    ),
  ];
  const onCreate = [
    ...givenColumns(entity).flatMap((column) => createMember(column, entity)),
    ...links.map(({ link }) => `${link.member}: fields.${link.member}.default([])`),
  ];
  const output = (field: Column | Computed): string =>
    `${field.member}: ${outputSchema(field, choicesOf(field))}${described(field)}`;
  const view = [
    ...first.map(output),
    ...links.map(
      ({ link }) =>
        `${link.member}: ${outputSchema({ ...link.far.key, list: true }, literal(link.far.key.values ?? []))}`,
    ),
    ...last.map(output),
  ];
  const related = relations.map(({ name, target, many }) => {
    const one = `z.lazy(() => ${target.typeName}View)`;
    return `${name}: ${many ? `z.array(${one})` : `${one}.nullable()`}.optional()`;
  });
  const filters = entity.columns.flatMap((column) => {
    const code = column.secret ? undefined : filterCode(column, choicesOf(column));
    return code ? [`${column.member}: ${code}`] : [];
  });

  const body = paragraphs(
    enums.length > 0 &&
      `const choices = ${tall(enums.map(({ property, values }) => `${property}: ${literal(values, 2)}`))} as const;`,
    `const fields = ${tall(changeable)};`,
    declare(
      "Create",
      `z\n  .strictObject(${object(["...fields", ...onCreate], 2, 20)})\n  ${named("Create")}`,
    ),
    declare("Update", `z.strictObject(fields).partial()${named("Update")}`),
    workflow && declare("Move", `z.strictObject({ state: z.enum(${choicesOf(workflow.column)}) })`),
    declare("Key", `z.object(${object(entity.key.map(keyMember))})`),
    declare("View", `z\n  .object(${tall(view, 2)})\n  ${named("View")}`, "z.infer"),
    lines(
      0,
      "/** A row with what `include` asks for. A related row that the caller may not see is null, or left out. */",
      declare(
        "Detail",
        related.length > 0 ? `${type}View.extend(${tall(related)})${named("Detail")}` : `${type}View`,
        "z.infer",
      ),
    ),
    `export const ${type}Page = pageOf(${type}Detail);`,
    lines(
      0,
      `const relations = ${included} as const;`,
      `export type ${type}Relation = (typeof relations)[number];`,
    ),
    declare("Options", "rowQuery(relations)", "z.infer"),
    declare("Query", `listQuery(relations, ${tall(filters)})`, "z.infer"),
  );
  const targets = distinctTargets(
    entity,
    relations.map(({ target }) => target),
  );
  const imports = {
    zod: ["z"],
    [platform("http/list-query")]: ["filter", "listQuery", "pageOf", "rowQuery"],
    [platform("http/validation.pipe")]: ["type Input"],
    [platform("matching")]: ["matching"],
    [platform("values")]: ["* as value"],
    ...Object.fromEntries(targets.map((target) => [to("schemas", target), [`${target.typeName}View`]])),
  };
  return { path, content: moduleText(imports, body) };
}

function fieldSchema(column: Column): string {
  return inputSchema(column, choicesOf(column)) + (column.optional ? ".nullable()" : "") + described(column);
}

/** What differs on creation: a default applies, and a key can be given. */
function createMember(column: Column, { key }: Entity): string[] {
  const { member, list, optional, defaultsToNow } = column;
  const value = column.default ?? (list ? [] : optional ? null : undefined);
  const fallback = defaultsToNow
    ? ".optional()"
    : value === undefined
      ? ""
      : `.default(${literal(value, 4)})`;
  // An empty key would have no path.
  if (key.includes(column))
    return [
      `${member}: ${fieldSchema(isTextual(column.type) ? { ...column, min: column.min || 1 } : column)}${fallback}`,
    ];
  return fallback ? [`${member}: fields.${member}${fallback}`] : [];
}

function keyMember(column: Column): string {
  const { type, values, member } = column;
  const schema = inputSchema({ type: isTextual(type) ? "text" : type, values }, choicesOf(column));
  return `${member}: ${type === "int" || type === "boolean" ? `value.fromText(${schema})` : schema}`;
}
