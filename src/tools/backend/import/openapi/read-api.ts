import { count } from "../../../../core/count.ts";
import type { Source } from "../../../../core/source.ts";
import { asRecord, asText, memberOf } from "../../../document/members.ts";
import type { Api } from "../../../openapi/api.ts";
import { parseApiText } from "../../../openapi/parse-api-text.ts";
import { readOpenApi } from "../../../openapi/read-openapi.ts";
import { shapeOf } from "../../../openapi/shape.ts";
import type { Notes } from "../notes.ts";
import { pairLists } from "../pair-lists.ts";
import { type At, emptyTable, type Schema, type Table } from "../tables.ts";
import { nameInlineSchemas, type Resource, resourcesOf, targetOf } from "./resources.ts";
import { valueOfShape } from "./value.ts";

interface Reading {
  api: Api;
  notes: Notes;
  /** By the name of each of its forms. */
  resources: Map<string | undefined, Resource>;
  at(schema: string, property?: string): At;
}

/** The resources of OpenAPI descriptions. The service has routes of its own, so operations are not kept. */
export async function readApi(sources: Source[], notes: Notes): Promise<Schema> {
  const schema: Schema = { tables: [] };
  for (const source of sources) {
    const document = await parseApiText(source);
    const api = readOpenApi(document, (problem) => notes.tell(problem, () => ({})), { schemasSuffice: true });
    if (!api) continue;
    nameInlineSchemas(api);
    const holder = memberOf(document.value, "definitions") ? ["definitions"] : ["components", "schemas"];
    const at: Reading["at"] = (name, property) => () =>
      document.placeOf([...holder, name, ...(property ? ["properties", property] : [])], "key");
    const { resources, messages } = resourcesOf(api);
    for (const name of messages)
      notes.passedOver("the shape of a message and not of something stored", name, at(name));
    if (api.operations.length > 0) {
      const how =
        "give way to the service's own routes and sign-in: create, list, read, update and delete for each entity";
      notes.changed(`The ${count(api.operations.length, "operation")} under paths`, how, () =>
        document.placeOf(["paths"], "key"),
      );
    }
    const byForm = new Map(resources.flatMap((resource) => resource.forms.map((form) => [form, resource])));
    const tables = resources.map((resource) => tableOf(resource, { api, notes, resources: byForm, at }));
    pairLists(tables);
    schema.name ??= api.title;
    schema.tables.push(...tables);
  }
  return schema;
}

function tableOf({ name, schema, forms }: Resource, reading: Reading): Table {
  const { api, notes, resources, at } = reading;
  const table = emptyTable({
    name,
    at: at(schema),
    description: asText(api.schemas.get(schema)?.description),
  });
  const seen = new Set<string>();
  for (const form of [schema, ...forms.filter((other) => other !== schema)]) {
    if (form !== schema)
      notes.adapted(
        "These are forms of another schema, whose entity has their properties",
        `${form} (${name})`,
        at(form),
      );
    const { properties, required, oneOfSeveral } = shapeOf({ $ref: form }, api);
    if (oneOfSeveral) notes.changed(form, "has the properties of its first alternative only", at(form));
    for (const [key, given] of Object.entries(properties).filter(([one]) => !seen.has(one))) {
      seen.add(key);
      const shape = shapeOf(given, api);
      const many = shape.type === "array";
      const target = shape.oneOfSeveral ? undefined : resources.get(targetOf(many ? shape.items : given));
      const part = { name: key, at: at(form, key), description: asText(asRecord(given).description) };
      const optional =
        form !== schema || !required.includes(key) || shape.readOnly === true || isNullable(given);
      if (target && many) table.lists.push({ ...part, table: target.name });
      else if (target) {
        table.columns.push({ ...part, value: { type: "uuid", optional } });
        table.foreignKeys.push({ columns: [key], table: target.name, to: [], at: part.at });
      } else {
        const value = valueOfShape(shape, `${name}.${key}`, part.at, api, notes);
        const called = /^(created|updated)_at$/.exec(key)?.[1]?.concat("At");
        if (key === "id")
          value.generated = /^(string|int|bigint)$/.test(value.type) && !value.pattern && !value.list;
        else if (shape.readOnly && !called && !/^(created|updated)At$/.test(key))
          notes.adapted(
            "These are readOnly, and become optional values that can be written",
            `${name}.${key}`,
            part.at,
          );
        table.columns.push({
          ...part,
          called,
          value: { ...value, optional: optional && value.default === undefined },
        });
      }
    }
  }
  return { ...table, keyless: true };
}

function isNullable(schema: unknown): boolean {
  const { type, anyOf, oneOf } = asRecord(schema);
  return [type].flat().includes("null") || [anyOf ?? oneOf ?? []].flat().some(isNullable);
}
