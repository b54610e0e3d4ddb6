import type { Entity } from "../model/domain.ts";
import type { FieldType } from "../syntax/field-types.ts";
import type { Filter, FilterOperator } from "./api.ts";
import { fieldMember } from "./payloads.ts";

const EXACT: FilterOperator[] = ["eq"];
const TEXT: FilterOperator[] = ["eq", "contains"];
const ORDERED: FilterOperator[] = ["eq", "gt", "gte", "lt", "lte"];

const OPERATORS: Record<FieldType, FilterOperator[]> = {
  string: TEXT,
  text: TEXT,
  email: TEXT,
  url: TEXT,
  int: ORDERED,
  bigint: ORDERED,
  decimal: ORDERED,
  float: ORDERED,
  boolean: EXACT,
  date: ORDERED,
  datetime: ORDERED,
  time: ORDERED,
  uuid: EXACT,
  json: [],
  bytes: [],
  enum: EXACT,
};

/** A field of one of these names is filtered by `name.eq`. */
const PAGING_PARAMETERS = ["limit", "offset", "sort", "include"];

export function filtersOf({ columns }: Entity): Filter[] {
  return columns.flatMap((column) => {
    const { type, member, list, secret, optional } = column;
    if (list || secret || OPERATORS[type].length === 0) return [];
    const parameters = [...OPERATORS[type], ...(optional ? ["null"] : [])].map((operator) => [
      operator,
      operator === "eq" && !PAGING_PARAMETERS.includes(member) ? member : `${member}.${operator}`,
    ]);
    return { member: fieldMember(column), parameters: Object.fromEntries(parameters) };
  });
}
