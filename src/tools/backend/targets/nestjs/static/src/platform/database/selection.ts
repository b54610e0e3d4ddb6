import {
  Equal,
  type FindOperator,
  ILike,
  IsNull,
  LessThan,
  LessThanOrEqual,
  MoreThan,
  MoreThanOrEqual,
  Not,
} from "typeorm";

const OPERATORS = {
  eq: Equal,
  gt: MoreThan,
  gte: MoreThanOrEqual,
  lt: LessThan,
  lte: LessThanOrEqual,
  contains: (part: unknown) => ILike(`%${String(part).replace(/[\\%_]/g, "\\$&")}%`),
  null: (isNull: unknown) => (isNull ? IsNull() : Not(IsNull())),
};

export type Operator = keyof typeof OPERATORS;

export interface Condition {
  property: string;
  operator: Operator;
  value: unknown;
}

/** Which rows a page holds. */
export interface Selection {
  limit: number;
  offset: number;
  order: { property: string; descending: boolean }[];
  conditions: Condition[];
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

export function whereOf({ property, operator, value }: Condition): Record<string, FindOperator<unknown>> {
  return { [property]: (OPERATORS[operator] as (value: unknown) => FindOperator<unknown>)(value) };
}
