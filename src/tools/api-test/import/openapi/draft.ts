import { asRecord } from "../../../document/members.ts";
import type { Api, ApiOperation } from "../../../openapi/api.ts";
import { JSON_TYPE } from "../../../openapi/read-openapi.ts";
import { membersOf, shapeOf } from "../../../openapi/shape.ts";
import type { Field, Method, Step, Test, Variable } from "../../suite/suite.ts";
import { toText } from "../../values/json.ts";
import type { Credentials } from "./credentials.ts";
import { plain, type Resource, routeOf } from "./resources.ts";
import type { Responses } from "./responses.ts";
import { IS_REFERENCE, type SampleContext, sampleOf } from "./values.ts";

export interface SuiteContext {
  api: Api;
  resources: Map<string, Resource>;
  credentials: Credentials;
  responses: Responses;
  next(): number;
}

/** Each parameter of a path, with the route that ends in it. */
export function parametersOf({ path }: ApiOperation): { name: string; route: string }[] {
  return [...path.matchAll(/\{([^{}]*)\}/g)].map(({ 0: whole, 1: name = "", index }) => ({
    name,
    route: routeOf(path.slice(0, index + whole.length)),
  }));
}

/** A test as it is being written. Whatever a step needs is made before it, and removed after the test. */
export class Draft {
  readonly steps: Step[] = [];
  readonly #teardown: Step[] = [];
  readonly #variables: Variable[] = [];
  readonly #made = new Map<Resource, string | undefined>();
  readonly #taken = new Set<string>();
  readonly #writing: SuiteContext;

  constructor(writing: SuiteContext) {
    this.#writing = writing;
  }

  test(name: string, tags: string[]): Test {
    const text = JSON.stringify(this.steps);
    const variables = this.#variables.filter(
      (one) => text.includes(`{{${one.name}}}`) || one.value !== "{{$unique}}",
    );
    return { name, tags, variables, steps: this.steps, teardown: this.#teardown };
  }

  /** A valid body. One that is `remembered` has its unique text in a variable, so that it can be expected back. */
  body({ body }: ApiOperation, { turn = 0, remembered = false } = {}): unknown {
    const unique = remembered ? this.#declare("unique", "{{$unique}}") : "{{$unique}}";
    return body && sampleOf(shapeOf(body.schema, this.#writing.api), "text", this.#making(unique, turn));
  }

  /** A valid request. `ids` stand in for the path's parameters. */
  request(operation: ApiOperation, body = this.body(operation), ids: Record<string, unknown> = {}): Step {
    const { api, resources, credentials } = this.#writing;
    const sample = (name: string, schema: unknown) =>
      sampleOf(shapeOf(schema, api), name, this.#making("{{$unique}}", 0));
    let endpoint = operation.path.replace(/#.*/, "");
    let condition: Step["condition"];
    for (const { name, route } of parametersOf(operation)) {
      const resource = resources.get(route);
      const shape = shapeOf(operation.parameters.find((one) => one.name === name)?.schema, api);
      let id = Object.hasOwn(ids, name) ? ids[name] : resource && this.make(resource);
      id ??= shape.example ?? shape.default ?? (shape.enum ? sample(name, shape) : undefined);
      if (id === undefined) {
        const variable =
          `${plain(route.split("/").at(-2) ?? "")}_${name}`.replace(/\W/g, "_").replace(/^_+/, "") || "id";
        id = credentials.ask(variable, `The ${name} of one that exists. Without it, its tests are skipped.`, {
          secret: false,
        });
        condition = { variable, operator: "exists" };
      }
      const text = /^\{\{[$\w]+\}\}$/.test(toText(id)) ? toText(id) : encodeURIComponent(toText(id));
      endpoint = endpoint.replace(new RegExp(`(?<!\\{)\\{${name.replace(/\W/g, "\\$&")}\\}`), () => text);
    }
    const fields = (place: string): Field[] =>
      operation.parameters
        .filter(
          (one) =>
            one.in === place && one.required && !/^(authorization|accept|content-type)$/i.test(one.name),
        )
        .flatMap(({ name, schema }) => asFields(name, this.#refer(name) ?? sample(name, schema)));
    const { auth, headers = [] } = credentials.of(operation);
    const cookies = fields("cookie").map(({ name, value }) => ({
      name: "Cookie",
      value: `${name}=${value}`,
    }));
    const { headers: typed = [], ...content } = contentOf(operation, body, api);
    const all = [...headers, ...fields("header"), ...cookies, ...typed].filter(({ name }) =>
      /^[\w.-]+$/.test(name),
    );
    return {
      method: operation.method as Method,
      endpoint,
      query: fields("query"),
      headers: all,
      auth,
      ...content,
      condition,
    };
  }

  /** The reference to the id of this test's instance of a resource. Undefined while that is still being created. */
  make(resource: Resource): string | undefined {
    if (!this.#made.has(resource)) this.create(resource);
    return this.#made.get(resource);
  }

  /** Adds the step that creates an instance, and returns that step with the body that it sends. */
  create(resource: Resource, given?: unknown): { step: Step; sent: unknown; id: string } {
    const { noun, create, id: source, item, parameter } = resource;
    const isFirst = !this.#made.has(resource);
    if (isFirst) this.#made.set(resource, undefined);
    let sent = given ?? this.body(create, { remembered: true });
    const name = this.#free(`${noun.replace(/\W/g, "") || "item"}Id`);
    const id = `{{${name}}}`;
    if ("member" in source) {
      const { api } = this.#writing;
      const shape = shapeOf(shapeOf(create.body?.schema, api).properties[source.member], api);
      this.#variables.push({ name, value: sampleOf(shape, "id", this.#making("{{$unique}}", 0)) });
      sent = { ...asRecord(sent), [source.member]: id };
    }
    const step: Step = {
      name: `create the ${noun}`,
      ...this.request(create, sent),
      expect: this.#writing.responses.success(create),
      extract: ["member" in source ? { name: `${name}Made`, matches: "^" } : { name, ...source }],
    };
    this.steps.push(step);
    if (isFirst) this.#made.set(resource, id);
    const remove = item.get("DELETE");
    if (remove) {
      const request = this.request(remove, undefined, {
        [parametersOf(remove).at(-1)?.name ?? parameter]: id,
      });
      if ("member" in source) request.condition = { variable: `${name}Made`, operator: "exists" };
      // Deletion has its own test, so this clean-up does not check it.
      this.#teardown.unshift({ name: `remove the ${noun}`, ...request, expect: { status: ["2xx", "4xx"] } });
    }
    return { step, sent, id };
  }

  #free(word: string): string {
    let name = word;
    for (let n = 2; this.#taken.has(name); n++) name = word + n;
    this.#taken.add(name);
    return name;
  }

  #declare(word: string, value: unknown): string {
    const name = this.#free(word);
    this.#variables.push({ name, value });
    return `{{${name}}}`;
  }

  #making(unique: string, turn: number): SampleContext {
    return {
      api: this.#writing.api,
      unique,
      turn,
      next: this.#writing.next,
      refer: (member) => this.#refer(member),
    };
  }

  /** `authorId` and `billing_address_id` refer to an author and an address. */
  #refer(member: string): string | undefined {
    if (!IS_REFERENCE.test(member)) return undefined;
    const fitting = [...this.#writing.resources.values()].filter(
      ({ noun, create }) => plain(member).endsWith(`${noun}id`) && canMakeAll(create, this.#writing),
    );
    const [resource] = fitting.sort((a, b) => b.noun.length - a.noun.length);
    return resource && this.make(resource);
  }
}

/** Whether the suite can itself make everything that an operation's path names. */
export function canMakeAll(operation: ApiOperation, { resources }: SuiteContext): boolean {
  return parametersOf(operation).every(({ route }) => resources.has(route));
}

export function asFields(name: string, value: unknown): Field[] {
  return [value ?? []].flat().map((one) => ({ name, value: typeof one === "number" ? one : toText(one) }));
}

function contentOf({ body }: ApiOperation, value: unknown, api: Api): Partial<Step> {
  if (!body || value === undefined) return {};
  const { mediaType, schema } = body;
  const headers = /^application\/json|\*/.test(mediaType) ? [] : [{ name: "Content-Type", value: mediaType }];
  if (JSON_TYPE.test(mediaType)) return { body: value, headers };
  if (!/form/.test(mediaType)) return { text: toText(value), headers };
  const fields = Object.entries(asRecord(value)).flatMap(([name, one]) => asFields(name, one));
  if (!mediaType.startsWith("multipart")) return { form: fields };
  const files = membersOf(shapeOf(schema, api), api).filter(
    ([, one]) => one.format === "binary" || one.contentMediaType,
  );
  return {
    multipart: fields.map((one) =>
      files.some(([name]) => name === one.name) ? { ...one, filename: "sample.txt" } : one,
    ),
  };
}
