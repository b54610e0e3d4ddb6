import type { JsonSchema } from "./model.ts";

/** What a provider's strict mode takes. */
export interface StrictRules {
  /** How many members may be optional. Any more become required and nullable. */
  optionals: number;
  unions: number;
  /** How deep objects may nest. */
  depth: number;
  members: number;
  enumValues: number;
  recursion: boolean;
}

export const OPENAI_RULES: StrictRules = {
  optionals: 0,
  unions: Infinity,
  depth: 10,
  members: 5000,
  enumValues: 1000,
  recursion: true,
};

/** A nullable member counts as a union here, and there may be fewer of those than of optional ones. */
export const ANTHROPIC_RULES: StrictRules = {
  optionals: 24,
  unions: 16,
  depth: Infinity,
  members: Infinity,
  enumValues: Infinity,
  recursion: false,
};

const INEXPRESSIBLE = ["allOf", "not", "if", "prefixItems", "patternProperties", "propertyNames"];

/** Providers differ on these, so they are said in the description. zod still enforces them. */
const CONSTRAINTS =
  /^(default|format|pattern|multipleOf|(min|max)(imum|Length|Items)|exclusiveM(in|ax)imum)$/;

class Inexpressible extends Error {}

/** The schema in a provider's strict subset; nothing if it has records, tuples or any-JSON, or is too large. */
export function strictSchema(schema: JsonSchema, rules: StrictRules): JsonSchema | undefined {
  try {
    return new Translation(schema, rules).whole();
  } catch (error) {
    if (error instanceof Inexpressible) return undefined;
    throw error;
  }
}

class Translation {
  readonly #root: JsonSchema;
  readonly #rules: StrictRules;
  readonly #used = { optionals: 0, unions: 0, members: 0, enumValues: 0 };
  readonly #definitions = new Map<string, JsonSchema>();
  readonly #seen = new Set(["#"]);
  readonly #open = new Set(["#"]);

  constructor(root: JsonSchema, rules: StrictRules) {
    this.#root = root;
    this.#rules = rules;
  }

  whole(): JsonSchema {
    const root = this.#node(this.#root, 0);
    return this.#definitions.size > 0 ? { ...root, $defs: Object.fromEntries(this.#definitions) } : root;
  }

  #node(given: unknown, depth: number): JsonSchema {
    const schema = asSchema(given);
    need(!INEXPRESSIBLE.some((keyword) => keyword in schema));
    // Nothing may stand beside a reference.
    if (typeof schema.$ref === "string") return this.#reference(schema.$ref, depth);
    const description = describe(schema);
    return { ...this.#shape(schema, depth), ...(description && { description }) };
  }

  #shape(schema: JsonSchema, depth: number): JsonSchema {
    const { type } = schema;
    const values = "const" in schema ? [schema.const] : schema.enum;
    if (Array.isArray(values)) return this.#enumeration(values);
    const members = schema.anyOf ?? schema.oneOf;
    if (Array.isArray(members)) return this.#union(members.map((member) => this.#node(member, depth)));
    if (Array.isArray(type))
      return this.#union(type.map((one) => this.#shape({ ...schema, type: one }, depth)));
    if (type === "object") return this.#object(schema, depth + 1);
    if (type === "array") return { type, items: this.#node(schema.items, depth) };
    need(typeof type === "string");
    return { type };
  }

  #object(schema: JsonSchema, depth: number): JsonSchema {
    need(!schema.additionalProperties && depth <= this.#rules.depth);
    const required = new Set(Array.isArray(schema.required) ? schema.required : []);
    const members = Object.entries(asSchema(schema.properties)).map(([name, given]): [string, JsonSchema] => {
      this.#count("members");
      const member = this.#node(given, depth);
      if (required.has(name)) return [name, member];
      if (this.#used.optionals < this.#rules.optionals) {
        this.#count("optionals");
        return [name, member];
      }
      required.add(name);
      const { description, ...shape } = member;
      return [name, { ...this.#union([shape, { type: "null" }]), ...(description ? { description } : {}) }];
    });
    return {
      type: "object",
      properties: Object.fromEntries(members),
      required: members.map(([name]) => name).filter((name) => required.has(name)),
      additionalProperties: false,
    };
  }

  #enumeration(values: unknown[]): JsonSchema {
    this.#count("enumValues", values.length);
    const typeOf = (value: unknown): string => (value === null ? "null" : typeof value);
    const [first, ...others] = [...new Set(values.map(typeOf))].map((type) => {
      need(type !== "object");
      return type === "null" ? { type } : { type, enum: values.filter((value) => typeOf(value) === type) };
    });
    need(first !== undefined);
    return others.length === 0 ? first : this.#union([first, ...others]);
  }

  #union(members: JsonSchema[]): JsonSchema {
    this.#count("unions");
    const flat = members.flatMap((member) => (Array.isArray(member.anyOf) ? member.anyOf : [member]));
    need(flat.length > 0);
    return { anyOf: [...new Map(flat.map((member) => [JSON.stringify(member), member])).values()] };
  }

  #reference($ref: string, depth: number): JsonSchema {
    need(this.#rules.recursion || !this.#open.has($ref));
    if (!this.#seen.has($ref)) {
      const name = $ref.replace("#/$defs/", "");
      this.#seen.add($ref);
      this.#open.add($ref);
      this.#definitions.set(name, this.#node(asSchema(this.#root.$defs)[name], depth));
      this.#open.delete($ref);
    }
    return { $ref };
  }

  #count(what: "optionals" | "unions" | "members" | "enumValues", more = 1): void {
    this.#used[what] += more;
    need(this.#used[what] <= this.#rules[what]);
  }
}

function describe(schema: JsonSchema): string {
  const constraints = Object.entries(schema)
    // zod bounds every integer by what a double holds, which tells a model nothing.
    .filter(([key, value]) => CONSTRAINTS.test(key) && Math.abs(Number(value)) !== Number.MAX_SAFE_INTEGER)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return [schema.description, constraints.length > 0 && `(${constraints.join(", ")})`]
    .filter(Boolean)
    .join(" ");
}

function asSchema(value: unknown): JsonSchema {
  need(typeof value === "object" && value !== null && !Array.isArray(value));
  return value as JsonSchema;
}

function need(condition: boolean): asserts condition {
  if (!condition) throw new Inexpressible();
}
