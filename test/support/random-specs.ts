import { Random } from "../../src/core/random.ts";
import { domainOf } from "../../src/tools/backend/model/resolve/resolve.ts";
import { backendSchema } from "../../src/tools/backend/syntax/spec.ts";
import { SCALARS } from "../../src/tools/backend/syntax/vocabulary.ts";
import { checkSpec } from "../../src/tools/backend/targets/targets.ts";

const words = (text) => text.trim().split(/\s+/);
const ENTITIES =
  words(`Order User Group class select constructor Date Response Person Child Status Series Map Error Promise Table
  Column Entity Module Record Session Problem Query Health Größe 订单 Invoice Line Item Address Account Index Token View`);
const FIELDS =
  words(`name title class select constructor toString valueOf default new this then key row input from to min max limit sort
  offset include event state data value choices fields caller now today größe 名前 count table user order type length rule allow if not`);
const TEXTS = [
  "plain",
  "it's",
  'say "hi"',
  "a\\b",
  `\`\${x}\``,
  "*/ /*",
  "{{x}}",
  "two\nlines",
  "é😀",
  "$1 :name ?",
  "--",
];
const VALUES = ["new", "open", "done", "it's", "PG-13", "1", "true", "constructor", "a,b", "Über"];
const ROLES = ["clerk", "guest", "constructor", "médecin", "own"];
const isSound = (spec) => backendSchema.safeParse(spec).success && checkSpec(spec).domain !== undefined;

/** Grows a spec by random edits. One that `check` refuses is left out, so all that it accepts must work. */
export class SpecMaker {
  constructor(seed) {
    this.random = new Random(seed);
  }

  pick = (items) => this.random.pick(items);
  chance = (oneIn) => this.random.below(oneIn) === 0;
  some = (items, most) => [
    ...new Set(Array.from({ length: 1 + this.random.below(most) }, () => this.pick(items))),
  ];

  spec(edits = 40) {
    const entities = [{ name: this.pick(ENTITIES), fields: [] }];
    const spec = { name: this.pick(TEXTS), roles: this.some(ROLES, 2), entities };
    return this.edited(spec, edits, [...this.growth, ...this.growth, ...this.behaviour]);
  }

  /** The spec as someone might change it after a delivery. */
  changed(spec, edits = 3) {
    return this.edited(spec, edits, [...this.growth, ...this.changes, ...this.changes]);
  }

  edited(start, edits, moves) {
    let spec = start;
    for (let done = 0, tries = 0; done < edits && tries < edits * 20; tries++) {
      const next = structuredClone(spec);
      const entity = this.pick(next.entities);
      this.pick(moves)(next, entity, this.pick(entity.fields) ?? {});
      const clean = JSON.parse(JSON.stringify(next));
      if (JSON.stringify(clean) !== JSON.stringify(spec) && isSound(clean)) [spec, done] = [clean, done + 1];
    }
    return spec;
  }

  valueType() {
    const type = this.pick([...SCALARS, "enum", "enum", "string", "int", "decimal", "date"]);
    const maybe = (member) => (this.chance(3) ? member : {});
    const literal = {
      int: 3,
      bigint: 7,
      float: 1.5,
      decimal: "2.50",
      boolean: true,
      date: "now",
      datetime: "2030-01-01T00:00:00Z",
      time: "now",
      json: '{"a":"it\'s"}',
      bytes: "aGk=",
    };
    if (type === "enum") return { type, values: this.some(VALUES, 4), ...maybe({ list: true }) };
    return {
      type,
      ...(/^(string|text)$/.test(type) && {
        ...maybe({ max: this.pick([12, 40, 4000]) }),
        ...maybe({ default: this.pick(TEXTS) }),
        ...(this.chance(8) && { pattern: "[a-z]{2,5}-\\d+" }),
      }),
      ...(/^(int|bigint|decimal|float)$/.test(type) && { ...maybe({ min: 0 }), ...maybe({ max: 5000 }) }),
      ...(type === "decimal" && maybe({ precision: this.pick([6, 12, 30]), scale: this.pick([0, 2, 4]) })),
      ...(type in literal && maybe({ default: literal[type] })),
      ...(this.chance(8) && { list: true }),
    };
  }

  condition(spec, entity, own = false) {
    const { columns, relations } = domainOf({ ...spec }).entities.find(({ name }) => name === entity.name);
    const relation = own || this.chance(2) ? undefined : this.pick(relations);
    const column = this.pick(relation?.target.columns ?? columns);
    const path = relation ? `${relation.name}.${column.name}` : column.name;
    const twin =
      this.pick(columns.filter((other) => other.type === column.type && other !== column))?.name ?? "null";
    if (relation?.many)
      return this.pick([
        `count(${relation.name}) <= 3`,
        `sum(${path}) < 100000`,
        `all(${relation.name}, ${column.name} != null)`,
      ]);
    const value = JSON.stringify(this.pick(column.values ?? TEXTS));
    const simple = [
      `${path} != null`,
      `${path} != ${value}`,
      `${path} in [${value}]`,
      `${path} > 2`,
      `${path} <= 100.5`,
      `${path} >= ${twin}`,
      `${path} != ${twin}`,
      path,
    ];
    const rich = [
      `length(${path}) > 2`,
      `${path} * 2 / ${twin} < 900`,
      `${path} > today`,
      `days(${twin}, ${path}) < 30`,
      `coalesce(${path}, ${twin}) != 5`,
      `${path} != caller`,
      `(if ${twin} == null then 1 else ${path}) >= 1`,
    ];
    const one = this.pick(own ? simple : [...simple, ...rich]);
    return this.chance(4)
      ? `${this.chance(2) ? "not " : ""}(${one}) ${this.pick(["and", "or"])} ${this.condition(spec, entity, own)}`
      : one;
  }

  names = (entity) =>
    this.some(
      entity.fields.map(({ name }) => name),
      2,
    );

  growth = [
    (spec) =>
      spec.entities.length < 5 &&
      spec.entities.push({ name: this.pick(ENTITIES), description: this.pick(TEXTS), fields: [] }),
    (_, entity) =>
      entity.fields.push({
        name: this.pick(FIELDS),
        ...this.valueType(),
        optional: this.chance(3) || undefined,
      }),
    (_, entity) =>
      entity.fields.push({ name: this.pick(FIELDS), ...this.valueType(), description: this.pick(TEXTS) }),
    (spec, entity) => {
      const how = this.pick([
        {},
        {},
        { optional: true },
        { list: true },
        { onDelete: "cascade" },
        { optional: true, onDelete: "null" },
      ]);
      entity.fields.push({ name: this.pick(FIELDS), type: this.pick(spec.entities).name, ...how });
    },
    (_, entity) =>
      entity.fields.push({
        name: this.pick(FIELDS),
        ...this.pick([
          { type: "User", owner: true },
          { type: "sequence", prefix: this.pick(["N", "it's"]) },
          { type: "int", generated: true },
        ]),
      }),
    (_, entity) => {
      const [first, second = "end", third = "last"] = this.some(VALUES, 3);
      entity.fields.push({
        name: this.pick(FIELDS),
        type: "workflow",
        transitions: [
          { from: [first], to: second },
          { from: [first, second], to: third },
        ],
      });
    },
    (_, __, field) =>
      Object.assign(
        field,
        this.pick([{ unique: true }, { index: true }, { secret: true }, { primary: true }]),
      ),
    (spec, entity) => {
      const unless = this.chance(2) ? this.condition(spec, entity, true) : undefined;
      entity.uniques = [{ fields: this.names(entity), unless }];
    },
    (spec, entity) => {
      const [type, per] = [this.pick(["date", "datetime", "time", "int"]), this.names(entity).slice(0, 1)];
      entity.overlaps = [
        {
          from: "begins",
          to: "ends",
          per,
          unless: this.chance(2) ? this.condition(spec, entity, true) : undefined,
        },
      ];
      entity.fields.push(
        { name: "begins", type },
        { name: "ends", type, optional: this.chance(3) || undefined },
      );
    },
  ];

  behaviour = [
    (spec, entity) => {
      entity.rules = [
        ...(entity.rules ?? []),
        { message: `${this.pick(TEXTS)} ${entity.rules?.length ?? 0}`, holds: this.condition(spec, entity) },
      ];
    },
    (spec, entity) => {
      const transition = this.pick(entity.fields.flatMap(({ transitions = [] }) => transitions)) ?? {};
      Object.assign(
        transition,
        this.chance(2) ? { when: this.condition(spec, entity) } : { by: [this.pick(spec.roles)] },
      );
    },
    (spec, entity, { name }) => {
      const computed = this.pick([
        ["boolean", this.condition(spec, entity)],
        ["decimal", `${name} * 1.5`],
        ["int", `length(${name})`],
        ["string", `upper(${name}) + "!"`],
        ["date", `${name} + 7`],
        ["float", `10 / ${name}`],
      ]);
      entity.fields.push({ name: this.pick(FIELDS), type: computed[0], computed: computed[1] });
    },
    (spec, entity) => {
      const role = {
        role: this.pick([...spec.roles, "public", "authenticated"]),
        own: this.chance(2) || undefined,
      };
      entity.allow = [
        ...(entity.allow ?? []),
        { actions: this.some(["create", "read", "read", "update", "delete"], 5), roles: [role] },
      ];
    },
    (_, entity) => {
      entity.events = [
        { name: this.pick(ENTITIES), on: this.pick(["create", "update", "delete", ...VALUES]) },
      ];
    },
    (_, entity) => Object.assign(entity, this.pick([{ context: "Sales" }, { primary: this.names(entity) }])),
  ];

  changes = [
    (_, entity, field) => entity.fields.splice(entity.fields.indexOf(field), 1),
    (spec, entity) => spec.entities.splice(spec.entities.indexOf(entity), 1),
    (_, __, field) => Object.assign(field, { was: field.name, name: this.pick(FIELDS) }),
    (_, entity, field) => {
      const other = this.pick(entity.fields) ?? {};
      const [first, second] = [field.name, other.name];
      Object.assign(field, { name: second, was: first });
      Object.assign(other, { name: first, was: second });
    },
    (spec, entity) => {
      const [was, name] = [entity.name, this.pick(ENTITIES)];
      for (const field of spec.entities.flatMap(({ fields }) => fields))
        if (field.type === was && !field.owner) field.type = name;
      Object.assign(entity, { was, name });
    },
    (_, entity, field) =>
      entity.fields.splice(entity.fields.indexOf(field), 1, {
        name: field.name,
        optional: field.optional,
        primary: field.primary,
        ...this.valueType(),
      }),
    (_, __, field) =>
      Object.assign(
        field,
        this.pick([
          { optional: !field.optional || undefined },
          { list: !field.list || undefined },
          { unique: undefined, primary: undefined },
          { max: 20 },
          { default: undefined },
        ]),
      ),
    (spec, _, field) =>
      spec.entities.some(({ name }) => name === field.type) &&
      Object.assign(field, {
        list: !field.list || undefined,
        onDelete: undefined,
        manyToMany: !field.list || undefined,
      }),
    (_, __, field) => {
      const [from, to] = [this.pick(field.values ?? []), this.pick(VALUES)];
      if (from)
        Object.assign(field, {
          values: [...new Set(field.values.map((value) => (value === from ? to : value)))],
          moves: this.chance(3) ? undefined : [{ from, to }],
        });
    },
    (_, entity) =>
      Object.assign(
        entity,
        this.pick([
          { uniques: undefined },
          { overlaps: undefined },
          { primary: this.names(entity) },
          { table: this.pick(FIELDS) },
        ]),
      ),
  ];
}
