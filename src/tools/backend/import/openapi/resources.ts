import { asList, asRecord, asText } from "../../../document/members.ts";
import type { Api } from "../../../openapi/api.ts";
import { membersOf, type Shape, shapeOf } from "../../../openapi/shape.ts";
import { pascalCase, singular } from "../../syntax/names.ts";

const BEFORE = /^(New|Create|Update|Patch(ed)?|Add|Edit|Login|Register|Partial|Get|Put|Post|Base)(?=\p{Lu})/u;
const AFTER =
  /(?<=.)(Create|Update|Patch|Request|Input|Payload|Body|Params|Response|Output|In|Out|Read|Write|Public|Base|Dto|DTO|Schema)$/;
const ERROR =
  /(Error|Errors|Exception|Problem|ProblemDetails?|Fault)(Model|Response|Message|Body|Object|Details?)?$/;
const MESSAGE = /(Response|Result|Request|Input|Payload|Params)$/;
const WRAPPER = /(List|Page|Collection|Envelope)|^(Paginated|Paged)/;

/** A kind of thing that the API keeps, and the schemas that are forms of it. */
export interface Resource {
  name: string;
  /** The one that describes it best. */
  schema: string;
  forms: string[];
}

export const isObject = (shape: Shape): boolean =>
  shape.type === "object" && Object.keys(shape.properties).length > 0;

/** Sorts an API's object schemas into resources, and those that only describe a message. */
export function resourcesOf(api: Api): { resources: Resource[]; messages: string[] } {
  const shapes = new Map([...api.schemas.keys()].map((name) => [name, shapeOf({ $ref: name }, api)]));
  const objects = [...shapes].filter(([, shape]) => isObject(shape)).map(([name]) => name);
  const hasId = (name: string): boolean =>
    Object.keys(shapes.get(name)?.properties ?? {}).some((key) => /^_?id$/i.test(key));
  const wraps = (name: string): boolean => {
    const members = membersOf(shapeOf({ $ref: name }, api), api);
    const lists = members.filter(
      ([, shape]) => shape.type === "array" && isObject(shapeOf(shape.items, api)),
    );
    const paging = members.filter(([key]) =>
      /count|total|page|next|prev|limit|offset|cursor|more|meta|links|size/i.test(key),
    );
    return lists.length === 1 && (WRAPPER.test(name) || lists.length + paging.length >= members.length);
  };
  const [failures, parts] = [failuresOf(api), partsOf(api)];
  const isUnion = (name: string): boolean =>
    shapes.get(name)?.oneOfSeveral === true && !api.schemas.get(name)?.properties;
  const candidates = objects
    .filter((name) => !isUnion(name))
    .filter((name) =>
      hasId(name) ? !failures.has(name) : !(ERROR.test(name) || failures.has(name) || wraps(name)),
    );

  const groups = new Map<string, string[]>();
  for (const name of candidates) groups.set(stemOf(name), [...(groups.get(stemOf(name)) ?? []), name]);
  const resources = [...groups].flatMap(([stem, forms]): Resource[] => {
    const size = (name: string): number =>
      Number(hasId(name)) * 2000 +
      Number(pascalCase(name) === stem) * 1000 +
      Object.keys(shapes.get(name)?.properties ?? {}).length;
    const [schema = ""] = forms.toSorted((a, b) => size(b) - size(a));
    const alone = forms.length === 1;
    if (alone && (parts.has(schema) || (!hasId(schema) && MESSAGE.test(schema)))) return [];
    return [{ name: alone && !MESSAGE.test(schema) && !/dto$/i.test(schema) ? schema : stem, schema, forms }];
  });
  // An API of nothing but messages still has something to store.
  if (resources.length === 0)
    return { resources: objects.map((name) => ({ name, schema: name, forms: [name] })), messages: [] };
  const kept = new Set(resources.flatMap(({ forms }) => forms));
  return { resources, messages: objects.filter((name) => !kept.has(name)) };
}

function stemOf(name: string): string {
  return pascalCase(name).replace(AFTER, "").replace(AFTER, "").replace(BEFORE, "");
}

/** The schema that a value refers to, also through a wrapper that only makes it nullable or describes it. */
export function targetOf(schema: unknown): string | undefined {
  const { $ref, allOf, anyOf, oneOf } = asRecord(schema);
  const choices = asList(anyOf ?? oneOf).filter((one) => asRecord(one).type !== "null");
  const inner = [...asList(allOf), ...(choices.length === 1 ? choices : [])];
  return asText($ref) ?? inner.map(targetOf).find((name) => name !== undefined);
}

/** The schemas that are only ever the answer to a request that failed. */
function failuresOf({ operations }: Api): Set<string | undefined> {
  const answers = operations.flatMap(({ responses }) => [...responses]);
  const of = (status: RegExp) =>
    answers.filter(([code]) => status.test(code)).map(([, { schema }]) => targetOf(schema));
  const successes = new Set([...of(/^2/), ...operations.map(({ body }) => targetOf(body?.schema))]);
  return new Set(of(/^[45]/).filter((name) => !successes.has(name)));
}

/** The schemas that are only ever a part of another's `allOf`. */
function partsOf({ schemas, operations }: Api): Set<string> {
  const own = [...schemas.values()].map(({ allOf, ...rest }) => [
    rest,
    asList(allOf).filter((part) => !asRecord(part).$ref),
  ]);
  const used = JSON.stringify([own, operations.map(({ body, responses }) => [body, [...responses]])]);
  const bases = [...schemas.values()].flatMap(({ allOf }) =>
    asList(allOf).flatMap((part) => asText(asRecord(part).$ref) ?? []),
  );
  return new Set(bases.filter((name) => !used.includes(`"$ref":${JSON.stringify(name)}`)));
}

/** Names the schemas that are written out in an operation, after its path, if the API names no object at all. */
export function nameInlineSchemas(api: Api): void {
  if ([...api.schemas.keys()].some((name) => isObject(shapeOf({ $ref: name }, api)))) return;
  for (const { path, body, responses } of api.operations) {
    const noun = pascalCase(singular(path.split("/").findLast((part) => /^\p{L}/u.test(part)) ?? "item"));
    const answer = shapeOf([...responses].find(([status]) => status.startsWith("2"))?.[1].schema, api);
    const shapes = {
      [noun]: answer.type === "array" ? shapeOf(answer.items, api) : answer,
      [`New${noun}`]: shapeOf(body?.schema, api),
    };
    for (const [name, shape] of Object.entries(shapes))
      if (isObject(shape) && !api.schemas.has(name)) api.schemas.set(name, shape);
  }
}
