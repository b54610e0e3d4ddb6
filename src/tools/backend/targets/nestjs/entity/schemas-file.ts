import type { ProjectFile } from "../../../../../core/file.ts";
import type { InputMember, Member, Resource } from "../../../api/api.ts";
import { FIELD_TYPES } from "../../../syntax/field-types.ts";
import { lines, literal, moduleText, object, paragraphs, tall } from "../code.ts";
import { distinctTargets, waysFrom } from "../layout.ts";
import { namesOf, propertyOf } from "../names.ts";
import { filterCode, inputSchema, outputSchema } from "./value-code.ts";

const choicesOf = (source: Member["source"]): string =>
  "link" in source ? literal(source.link.far.key.values ?? []) : `choices.${propertyOf(source)}`;
const described = ({ description }: { description?: string | undefined }): string =>
  description ? `.describe(${literal(description)})` : "";

/** One schema for each thing that crosses HTTP. Each gives a type, its validation and its OpenAPI. */
export function schemasFile({ entity, key, payloads, ...resource }: Resource): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "schemas");
  const { relations, workflow } = entity;
  const { type } = namesOf(entity);
  const declare = (suffix: string, schema: string, typeOf = "Input"): string =>
    lines(
      0,
      `export const ${type}${suffix} = ${schema};`,
      `export type ${type}${suffix} = ${typeOf}<typeof ${type}${suffix}>;`,
    );
  const named = (suffix: string): string => `.meta({ id: ${literal(type + suffix)} })`;
  const enums = [...entity.columns, ...entity.computed].filter(({ values }) => values);
  const included = literal(relations.map(({ name }) => name));
  const changeable = payloads.update.map((member) => `${member.name}: ${fieldSchema(member)}`);
  const onCreate = payloads.create.flatMap((member) => createMember(member, payloads.update));
  const view = payloads.view.map(
    (member) =>
      `${member.name}: ${outputSchema({ ...member.type, optional: member.nullable }, choicesOf(member.source))}${"link" in member.source ? "" : described(member)}`,
  );
  const related = relations.map(({ name, target, many }) => {
    const one = `z.lazy(() => ${namesOf(target).type}View)`;
    return `${name}: ${many ? `z.array(${one})` : `${one}.nullable()`}.optional()`;
  });
  const filters = resource.filters.map(
    (filter) => `${filter.member.name}: ${filterCode(filter, choicesOf(filter.member.source))}`,
  );

  const body = paragraphs(
    enums.length > 0 &&
      `const choices = ${tall(enums.map((field) => `${propertyOf(field)}: ${literal(field.values, 2)}`))} as const;`,
    `const fields = ${tall(changeable)};`,
    declare(
      "Create",
      `z\n  .strictObject(${object(["...fields", ...onCreate], 2, 20)})\n  ${named("Create")}`,
    ),
    declare("Update", `z.strictObject(fields).partial()${named("Update")}`),
    workflow && declare("Move", `z.strictObject({ state: z.enum(${choicesOf(workflow.column)}) })`),
    declare("Key", `z.object(${object(key.map(keySchema))})`),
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
    ...Object.fromEntries(targets.map((target) => [to("schemas", target), [`${namesOf(target).type}View`]])),
  };
  return { path, content: moduleText(imports, body) };
}

function fieldSchema(member: Member): string {
  return (
    inputSchema(member.type, choicesOf(member.source)) +
    (member.nullable ? ".nullable()" : "") +
    described(member)
  );
}

/** What differs on creation: a default applies, and a key can be given. */
function createMember(member: InputMember, update: InputMember[]): string[] {
  const { name, required, default: value } = member;
  const fallback = required ? "" : value === undefined ? ".optional()" : `.default(${literal(value, 4)})`;
  if (!update.some(({ source }) => source === member.source))
    return [`${name}: ${fieldSchema(member)}${fallback}`];
  return fallback ? [`${name}: fields.${name}${fallback}`] : [];
}

function keySchema({ name, type, source }: Member): string {
  const schema = inputSchema(type, choicesOf(source));
  return `${name}: ${FIELD_TYPES[type.type].json === "string" ? schema : `value.fromText(${schema})`}`;
}
