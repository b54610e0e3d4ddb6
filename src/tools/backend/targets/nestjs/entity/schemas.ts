import type { Filter, InputMember, Member, Resource } from "../../../api/api.ts";
import type { Relation } from "../../../model/domain.ts";
import { maxLength } from "../../../model/values.ts";
import { FIELD_TYPES } from "../../../syntax/field-types.ts";
import {
  type Code,
  lines,
  literal,
  object,
  type Part,
  paragraphs,
  tallObject,
  ts,
} from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { platform, type Suffix, symbolOf, z } from "../symbols.ts";
import { NEST_TYPES } from "../types.ts";

/** One schema for each thing that crosses HTTP. Each gives a type, its validation and its OpenAPI. */
export function schemasCode({ entity, key, payloads, filters, includes }: Resource): Code {
  const name = (suffix: Suffix): Code => symbolOf(entity, suffix);
  const declare = (suffix: Suffix, schema: Code, typeOf: Part): Code =>
    lines(
      ts`export const ${name(suffix)} = ${schema};`,
      ts`export type ${name(suffix)} = ${typeOf}<typeof ${name(suffix)}>;`,
    );
  const input = (suffix: Suffix, schema: Code): Code => declare(suffix, schema, platform.Input);
  const output = (suffix: Suffix, schema: Code): Code => declare(suffix, schema, ts`${z}.infer`);
  /** OpenAPI lists a schema that has an id under that name. */
  const id = (suffix: Suffix): string => `.meta({ id: ${literal(name(suffix).text)} })`;

  const enums = [...entity.columns, ...entity.computed].flatMap((field) =>
    field.values ? `${propertyOf(field)}: ${literal(field.values)}` : [],
  );
  const onCreate = payloads.create.map((member) => createMember(member, payloads.update));
  const detail = ts`${name("View")}.extend(${tallObject(includes.map(includedMember))})${id("Detail")}`;
  return paragraphs(
    enums.length > 0 && ts`const choices = ${tallObject(enums)} as const;`,
    ts`const fields = ${tallObject(payloads.update.map(inputMember))};`,
    input("Create", ts`${z}.strictObject(${object("...fields", onCreate)})${id("Create")}`),
    input("Update", ts`${z}.strictObject(fields).partial()${id("Update")}`),
    payloads.move.length > 0 &&
      input(
        "Move",
        ts`${z}.strictObject(${object(payloads.move.map((member) => ts`${member.name}: ${inputSchema(member)}`))})`,
      ),
    input("Key", ts`${z}.object(${object(key.map(keyMember))})`),
    output("View", ts`${z}.object(${tallObject(payloads.view.map(outputMember))})${id("View")}`),
    lines(
      "/** A row with what `include` asks for. A related row that the caller may not see is null, or left out. */",
      output("Detail", includes.length > 0 ? detail : name("View")),
    ),
    ts`export const ${name("Page")} = ${platform.pageOf}(${name("Detail")});`,
    ts`const relations = ${literal(includes.map((relation) => relation.name))} as const;
      export type ${name("Relation")} = (typeof relations)[number];`,
    output("Options", ts`${platform.rowQuery}(relations)`),
    output("Query", ts`${platform.listQuery}(relations, ${tallObject(filters.map(filterMember))})`),
  );
}

/** The code of an enum's values. */
function choicesOf({ source, type }: Member): string {
  return "link" in source ? literal(type.values ?? []) : `choices.${propertyOf(source)}`;
}

const described = ({ description }: Member): string =>
  description ? `.describe(${literal(description)})` : "";

function inputSchema(member: Member): Code {
  const { type, min, max, precision, scale, pattern, list, values } = member.type;
  const bounds = { min, max: maxLength(member.type) ?? max, precision, scale };
  const hasBounds = Object.values(bounds).some((bound) => bound !== undefined);
  const plain = NEST_TYPES[type].input(values ? choicesOf(member) : hasBounds ? literal(bounds) : "");
  const one = pattern === undefined ? plain : ts`${platform.matching}(${plain}, ${literal(pattern)})`;
  return list ? ts`${platform.value}.list(${one})` : one;
}

function inputMember(member: Member): Code {
  return ts`${member.name}: ${inputSchema(member)}${member.nullable && ".nullable()"}${described(member)}`;
}

/** What differs on creation: a default applies, and a key can be given. */
function createMember(member: InputMember, update: Member[]): Part | undefined {
  const { name, required, default: value } = member;
  const fallback = required ? "" : value === undefined ? ".optional()" : `.default(${literal(value)})`;
  if (!update.some(({ source }) => source === member.source)) return ts`${inputMember(member)}${fallback}`;
  return fallback ? `${name}: fields.${name}${fallback}` : undefined;
}

function keyMember(member: Member): Code {
  const schema = inputSchema(member);
  const isText = FIELD_TYPES[member.type.type].json === "string";
  return ts`${member.name}: ${isText ? schema : ts`${platform.value}.fromText(${schema})`}`;
}

function outputMember(member: Member): Code {
  const { type, list } = member.type;
  const one = NEST_TYPES[type].output(choicesOf(member));
  // A schema of any value takes null already.
  const nullable = member.nullable && FIELD_TYPES[type].json !== "any" && ".nullable()";
  return ts`${member.name}: ${list ? ts`${z}.array(${one})` : one}${nullable}${!("link" in member.source) && described(member)}`;
}

function includedMember({ name, target, many }: Relation): Code {
  const one = ts`${z}.lazy(() => ${symbolOf(target, "View")})`;
  return ts`${name}: ${many ? ts`${z}.array(${one})` : ts`${one}.nullable()`}.optional()`;
}

function filterMember({ member, parameters }: Filter): Code {
  const { type, values } = member.type;
  const plain = ts`${platform.filter}.${NEST_TYPES[type].filter}${values && `(${choicesOf(member)})`}`;
  return ts`${member.name}: ${parameters.null ? ts`${platform.filter}.optional(${plain})` : plain}`;
}
