import { asList, asRecord, isRecord, memberOf } from "../../../document/members.ts";
import type { Api, ApiOperation } from "../../../openapi/api.ts";
import {
  KEYWORDS,
  mapSchema,
  patternFault,
  type Schema,
  strictPattern,
} from "../../../openapi/json-schema.ts";
import { membersOf, type Shape, shapeOf } from "../../../openapi/shape.ts";
import type { Expectation } from "../../suite/suite.ts";
import { isSensitive } from "../../values/sensitive.ts";

export function documented({ responses }: ApiOperation, among = /./): number[] {
  return [...responses.keys()].filter((status) => /^\d+$/.test(status) && among.test(status)).map(Number);
}

/** The schema of a success, unless there are several that differ. */
export function successSchema({ responses, method }: ApiOperation): Schema | undefined {
  const schemas = [...responses].flatMap(([status, { schema }]) =>
    status[0] === "2" ? [status === "204" ? undefined : schema] : [],
  );
  return method !== "HEAD" && new Set(schemas.map((one) => JSON.stringify(one))).size === 1
    ? schemas[0]
    : undefined;
}

export function pathTo(keys: string[]): string {
  return `$${keys.map((key) => (/^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("")}`;
}

/** The response itself, and each object in it that may be an envelope's content. */
export function holdersOf(operation: ApiOperation, api: Api): { keys: string[]; shape: Shape }[] {
  const shape = shapeOf(successSchema(operation), api);
  const inner =
    "id" in shape.properties ? [] : membersOf(shape, api).filter(([, { type }]) => type === "object");
  return [
    { keys: [], shape },
    ...(inner.length > 2 ? [] : inner).map(([key, one]) => ({ keys: [key], shape: one })),
  ];
}

/** What the operation's response should repeat of a body that was sent. */
export function echoOf(sent: unknown, operation: ApiOperation, api: Api): unknown {
  const echoes = holdersOf(operation, api).flatMap(({ keys: [key], shape }) => {
    const echo = repeated(sent, shape, api);
    return echo === undefined ? [] : [key === undefined ? echo : { [key]: echo }];
  });
  return echoes[0];
}

function repeated(sent: unknown, shape: Shape, api: Api): unknown {
  if (shape.writeOnly === true || shape.oneOfSeveral) return undefined;
  if (isRecord(sent)) {
    const members = membersOf(shape, api).flatMap(([name, member]) => {
      const echo =
        isSensitive(name) || /^_?id$/.test(name) ? undefined : repeated(memberOf(sent, name), member, api);
      return echo === undefined ? [] : [[name, echo]];
    });
    return members.length > 0 ? Object.fromEntries(members) : undefined;
  }
  // A server may write a time or a decimal in its own way, and a generated value differs at each use.
  if (/time|decimal|duration|float|binary/.test(String(shape.format)) || String(sent).includes("{{$"))
    return undefined;
  const type = shape.type === "integer" ? "number" : shape.type;
  return (typeof sent === type && type !== "object") ||
    (type === "number" && /^\{\{\w+\}\}$/.test(String(sent)))
    ? sent
    : undefined;
}

/** Writes the expectations of a suite, and gathers the schemas that they need. */
export class Responses {
  readonly #api: Api;
  readonly #used = new Set<string>();

  constructor(api: Api) {
    this.#api = api;
  }

  success(operation: ApiOperation): Expectation {
    const [own, moved] = [documented(operation, /^2/), documented(operation, /^30[^4]/)];
    const statuses = own.length > 0 ? own : moved;
    const hidden = holdersOf(operation, this.#api).flatMap(({ keys, shape }) =>
      membersOf(shape, this.#api).flatMap(([name, { writeOnly }]) =>
        writeOnly ? [pathTo([...keys, name])] : [],
      ),
    );
    return {
      status: statuses.length > 1 ? statuses : (statuses[0] ?? "2xx"),
      schema: this.#expected(successSchema(operation)),
      paths: hidden.length > 0 ? hidden.map((path) => ({ path, exists: false })) : undefined,
    };
  }

  /** Those of the statuses that the operation documents, or if none then any of them. */
  refusal(operation: ApiOperation, statuses: number[]): Expectation {
    const own = statuses.filter((status) => operation.responses.has(String(status)));
    if (own.length !== 1 || operation.method === "HEAD") return { status: own.length > 0 ? own : statuses };
    return { status: own[0], schema: this.#expected(operation.responses.get(String(own[0]))?.schema) };
  }

  /** The loop also reaches the names that it adds. */
  schemas(): { name: string; schema: Schema }[] {
    const named = [];
    for (const name of this.#used)
      named.push({ name, schema: this.#asReturned(this.#api.schemas.get(name) ?? {}) });
    return named;
  }

  #expected(given: Schema | undefined): Expectation["schema"] {
    const schema = given?.format === "binary" ? {} : this.#asReturned(given ?? {});
    const { length } = Object.keys(schema);
    return length === 1 && typeof schema.$ref === "string" ? schema.$ref : length > 0 ? schema : undefined;
  }

  /** Only the keywords that decide validity, and with nothing required that is never returned. */
  #asReturned(schema: Schema): Schema {
    const demands = mapSchema(schema, (one) => {
      const isReturned = (name: unknown) =>
        !shapeOf(asRecord(one.properties)[String(name)], this.#api).writeOnly;
      return Array.isArray(one.required)
        ? { ...one, required: asList(one.required).filter(isReturned) }
        : one;
    });
    return mapSchema(demands, ({ $id, $anchor, $defs, definitions, $recursiveRef, ...one }) => {
      if (typeof one.$ref === "string") this.#used.add(one.$ref);
      if (typeof one.pattern === "string") one.pattern = strictPattern(one.pattern);
      if (patternFault(String(one.pattern))) one.pattern = undefined;
      if (Object.keys(asRecord(one.patternProperties)).some(patternFault)) return {};
      // A discriminator tells apart alternatives that JSON Schema alone finds overlapping.
      if (one.discriminator && one.oneOf) Object.assign(one, { anyOf: one.oneOf, oneOf: undefined });
      return Object.fromEntries(
        Object.entries(one).filter(([keyword, value]) => KEYWORDS.get(keyword)?.(value)),
      );
    });
  }
}
