import pluralize from "pluralize";
import type { Report } from "../../../core/blueprint.ts";
import { ExpressionError } from "../../../tools/backend/index.ts";
import type { ReadDdd } from "../../../tools/ddd/read-ddd.ts";
import { problems } from "../problems.ts";
import { type Condition, conditionOf } from "./condition.ts";

export interface Entity {
  name: string;
  /** By name: text, number, integer, boolean, time, or the name of the entity that it refers to. */
  attributes: Map<string, string>;
  /** The attributes that refer to another record. They may be left out. */
  references: string[];
  unique: string[];
  conditions: Condition[];
}

/** A domain in the words of its language. */
export interface Vocabulary {
  entities: Entity[];
  events: string[];
}

const TYPES: [RegExp, string][] = [
  [/^(int|integer|long|bigint)$/i, "integer"],
  [/^(number|float|double|decimal|money|numeric)$/i, "number"],
  [/^bool(ean)?$/i, "boolean"],
  [/^(date|datetime|timestamp|instant)$/i, "time"],
];
const RESERVED = ["true", "false", "text", "number", "integer", "boolean", "time"];

/** Any name as a word that a program can hold. */
function wordOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]+/gu, "_").replace(/^(?=\p{N})/u, "_");
}

export function vocabularyOf({ domain, placeOf }: ReadDdd, report: Report): Vocabulary {
  const entities = domain.entities.map(
    ({ name }): Entity => ({
      name: RESERVED.includes(name) ? `${name}_` : wordOf(name),
      attributes: new Map(),
      references: [],
      unique: [],
      conditions: [],
    }),
  );
  const find = (said: string): Entity | undefined =>
    entities.find(({ name }) =>
      [said, pluralize.singular(said)].some((one) => wordOf(one).toLowerCase() === name.toLowerCase()),
    );
  const refer = (
    from: Entity,
    to: Entity,
    name = to.name.replace(/^./u, (first) => first.toLowerCase()),
  ): void => {
    if (from.attributes.has(name)) return;
    from.attributes.set(name, to.name);
    from.references.push(name);
  };
  const relate = (text: string, path: PropertyKey[], owner?: Entity): void => {
    const [, subject = "", verb = "", object = ""] =
      /^(.*?)\s*\b(belongs[_ ]to|references|has[_ ]one|has[_ ]many|contains|owns)\s+(?:(?:an?|one|many) )?(.+)$/i.exec(
        text,
      ) ?? [];
    const [from, to] = [subject ? find(subject) : owner, find(object)];
    if (!from || !to)
      report({ ...problems.notEnforced(text, "it does not relate two of the entities."), ...placeOf(path) });
    else if (/many|contains|owns/i.test(verb)) refer(to, from);
    else refer(from, to);
  };
  const constrain = (text: string, path: PropertyKey[], owner?: Entity): void => {
    const [, prefix = "", rest = text] = /^(\S+?)[.:] ?(?=\D)(.+)$/.exec(text) ?? [];
    const entity = owner ?? find(prefix);
    const said = owner ? text : rest;
    const unique = wordOf(/^(.+?) (?:must be|is) unique$/i.exec(said)?.[1] ?? "");
    try {
      if (!entity) throw new ExpressionError("it is not about one entity's attributes.", { offset: 0 });
      if (entity.attributes.has(unique)) entity.unique.push(unique);
      else entity.conditions.push(conditionOf(said, entity.attributes));
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      report({ ...problems.notEnforced(text, error.message), ...placeOf(path) });
    }
  };
  const refuseTwins = (words: string[], path: PropertyKey[]): void => {
    for (const word of words.filter((one, index) => words.indexOf(one) < index))
      report({ ...problems.sameWord(word), ...placeOf(path) });
  };

  const pairs = domain.entities.flatMap((given, index) =>
    entities[index] ? { given, entity: entities[index], at: ["entities", index] } : [],
  );
  for (const { given, entity, at } of pairs) {
    refuseTwins(Object.keys(given.attributes).map(wordOf), [...at, "attributes"]);
    for (const [name, type] of Object.entries(given.attributes)) {
      const other = entities.find((one) => one.name === type);
      if (other) refer(entity, other, wordOf(name));
      else entity.attributes.set(wordOf(name), TYPES.find(([pattern]) => pattern.test(type))?.[1] ?? "text");
    }
  }
  for (const { given, entity, at } of [...pairs, { given: domain, entity: undefined, at: [] }]) {
    for (const [index, text] of given.relationships.entries())
      relate(text, [...at, "relationships", index], entity);
    for (const [index, text] of given.constraints.entries())
      constrain(text, [...at, "constraints", index], entity);
  }
  const events = domain.domain_events.map(wordOf);
  refuseTwins([...entities.map(({ name }) => name), ...events], ["entities"]);
  return { entities, events };
}
