import { asList, asRecord, asText } from "../document/members.ts";
import type { Api } from "./api.ts";
import type { Schema } from "./json-schema.ts";

/** A schema as one object: its reference followed, `allOf` merged, and the first of any alternatives taken. */
export interface Shape extends Schema {
  type?: string;
  properties: Record<string, unknown>;
  required: string[];
  /** Other alternatives would be valid too, so what this one refuses need not be invalid. */
  oneOfSeveral?: boolean;
}

export function shapeOf(given: unknown, api: Api, open: string[] = []): Shape {
  const { $ref, allOf, oneOf, anyOf, ...own } = asRecord(given);
  const name = asText($ref);
  const below = name === undefined ? open : [...open, name];
  const choices = asList(oneOf ?? anyOf).filter((one) => asRecord(one).type !== "null");
  const target = name === undefined || open.includes(name) ? [] : [api.schemas.get(name)];
  const parts = [...target, ...asList(allOf), ...choices.slice(0, 1)].map((part) =>
    shapeOf(part, api, below),
  );
  const types = [own.type ?? []].flat().filter((type) => type !== "null");
  const properties = Object.assign({}, ...parts.map((part) => part.properties), asRecord(own.properties));
  const merged: Schema = Object.assign({}, ...parts, own);
  const implied = Object.keys(properties).length > 0 ? "object" : merged.items ? "array" : undefined;
  return {
    ...merged,
    type: asText(types[0]) ?? parts.find(({ type }) => type)?.type ?? implied,
    properties,
    required: [
      ...new Set([...parts.flatMap(({ required }) => required), ...asList(own.required).map(String)]),
    ],
    oneOfSeveral: choices.length > 1 || types.length > 1 || parts.some((part) => part.oneOfSeveral),
  };
}

export function membersOf(shape: Shape, api: Api): [name: string, shape: Shape][] {
  return Object.entries(shape.properties).map(([name, schema]) => [name, shapeOf(schema, api)]);
}

export function numberIn(shape: Shape, keyword: string): number | undefined {
  const value = shape[keyword];
  return typeof value === "number" && Number.isSafeInteger(Math.trunc(value)) ? value : undefined;
}
