import { z } from "zod";
import type { Condition, Operator, Selection } from "../database/selection.js";
import { propertyName } from "../logic/property-names.js";
import * as value from "../values.js";

const USUAL_PAGE = 50;
const LARGEST_PAGE = 200;

/** The operators that a field can be filtered with, and the value that each takes. */
type Filter = Partial<Record<Operator, z.ZodType>>;

const exactly = (schema: z.ZodType): Filter => ({ eq: schema });
const ordered = (schema: z.ZodType): Filter => ({
  eq: schema,
  gt: schema,
  gte: schema,
  lt: schema,
  lte: schema,
});

export const filter = {
  text: { eq: value.text(), contains: value.text() },
  uuid: exactly(value.uuid()),
  boolean: exactly(value.fromText(z.boolean())),
  int: ordered(value.fromText(value.int())),
  float: ordered(value.fromText(value.float())),
  bigint: ordered(value.bigint()),
  decimal: ordered(value.decimal()),
  date: ordered(value.date()),
  datetime: ordered(value.datetime()),
  time: ordered(value.time()),
  oneOf: (values: readonly string[]): Filter => exactly(z.enum(values)),
  optional: (inner: Filter): Filter => ({ ...inner, null: value.fromText(z.boolean()) }),
};

/** `a,b`, each of them one of the choices. */
function commaList<Name extends string>(choices: readonly Name[], meaning: string) {
  const isChoice = (name: string): name is Name => choices.includes(name as Name);
  const listed = choices.filter((name) => !name.startsWith("-")).join(", ") || "none";
  const pattern = `(${choices.join("|")})`;
  return z
    .string()
    .refine((text) => text.split(",").every(isChoice), `The choices are: ${listed}`)
    .meta({ description: `${meaning} The choices are: ${listed}.`, pattern: `^${pattern}(,${pattern})*$` })
    .transform((text) => [...new Set(text.split(","))].filter(isChoice))
    .optional();
}

function includeShape<Relation extends string>(relations: readonly Relation[]) {
  const shape = { include: commaList(relations, "Related rows to add, with commas between.") };
  return (relations.length > 0 ? shape : {}) as typeof shape;
}

/** The query of a request for one row. */
export function rowQuery<const Relation extends string = never>(relations: readonly Relation[]) {
  return z.strictObject(includeShape(relations)).transform(({ include = [] }) => ({ include }));
}

/** The query of a request for a page. `name=x` filters by a field, and `name.gte=x` uses another operator. */
export function listQuery<const Relation extends string = never>(
  relations: readonly Relation[],
  fields: Record<string, Filter>,
) {
  const paging = {
    limit: value
      .fromText(z.int().min(1))
      .optional()
      .describe(`${USUAL_PAGE} by default. No page has more than ${LARGEST_PAGE}.`),
    offset: value.fromText(z.int().min(0)).optional(),
    sort: commaList(
      Object.keys(fields).flatMap((name) => [name, `-${name}`]),
      'Fields with commas between, and "-" for descending.',
    ),
    ...includeShape(relations),
  };
  const parameters = Object.entries(fields).flatMap(([field, operators]) =>
    Object.entries(operators).map(([operator, schema]) => ({
      name:
        operator === "eq" && !/^(limit|offset|sort|include)$/.test(field) ? field : `${field}.${operator}`,
      property: propertyName(field),
      operator: operator as Operator,
      schema,
    })),
  );
  const filters: Record<never, never> = Object.fromEntries(
    parameters.map(({ name, schema }) => [name, schema.optional()]),
  );

  return z
    .strictObject({ ...paging, ...filters })
    .transform((query): Selection & { include: Relation[] } => ({
      limit: Math.min(query.limit ?? USUAL_PAGE, LARGEST_PAGE),
      offset: query.offset ?? 0,
      order: (query.sort ?? []).map((name) => ({
        property: propertyName(name.replace(/^-/, "")),
        descending: name.startsWith("-"),
      })),
      conditions: parameters
        .filter(({ name }) => Object.hasOwn(query, name))
        .map(
          ({ name, property, operator }): Condition => ({
            property,
            operator,
            value: Reflect.get(query, name),
          }),
        ),
      include: query.include ?? [],
    }));
}

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), total: z.int().describe("The rows that match, on all pages.") });
}
