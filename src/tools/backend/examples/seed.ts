import { type Domain, givenColumns, type Json, linksOf } from "../model/domain.ts";
import { creationOrder } from "../model/resolve/cycles.ts";
import { inWords } from "../syntax/names.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { type Row, referred, valueIn } from "./row.ts";
import { NoExample } from "./search.ts";
import { World } from "./world.ts";

/** A member whose value is a member of an earlier example, or of `admin`. */
interface ExampleReference {
  example: string;
  member: string;
  list?: boolean;
}

/** The request that creates one valid row. */
export interface Example {
  name: string;
  route: string;
  key: string[];
  body: Record<string, Json>;
  references?: Record<string, ExampleReference>;
}

export interface Seed {
  /** In an order in which they can be created. */
  examples: Example[];
  /** The entities for which no valid row was found. */
  missing: string[];
}

/** Delivered rows are used at an unknown date, so a rule that reads the clock must hold for them at each of these. */
export const ANY_TIME = [
  "2030-01-01T00:00:00.000Z",
  "2025-01-01T00:00:00.000Z",
  "2060-01-01T00:00:00.000Z",
] as const;

/** A valid row of each entity for which one can be found. */
export function seedOf({ entities }: Domain): Seed {
  const world = new World({ clocks: [...ANY_TIME], roles: [ADMIN] });
  const missing: string[] = [];
  for (const entity of creationOrder(entities).order) {
    try {
      const row = world.create(entity);
      world.solve();
      world.offer(row);
    } catch (error) {
      if (!(error instanceof NoExample)) throw error;
      world.discard();
      missing.push(entity.name);
    }
  }
  const names = new Map<Row, string>();
  const counts = new Map<string, number>();
  const examples = world.timeline.map((row): Example => {
    const { name, route, key } = row.entity;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    names.set(row, `${inWords(name)} ${counts.get(name)}`);
    const values = givenColumns(row.entity).filter(({ reference }) => !reference);
    const references = referencesOf(row, (target) => names.get(target) ?? ADMIN);
    return {
      name: names.get(row) ?? "",
      route,
      key: key.map(({ member }) => member),
      body: Object.fromEntries(values.map((column) => [column.member, valueIn(row, column)])),
      ...(references.length > 0 && { references: Object.fromEntries(references) }),
    };
  });
  return { examples, missing };
}

function referencesOf(row: Row, nameOf: (target: Row) => string): [string, ExampleReference][] {
  const single = givenColumns(row.entity).flatMap((column): [string, ExampleReference][] => {
    const [target, member] = [referred(row, column), column.reference?.to.member];
    return target && member ? [[column.member, { example: nameOf(target), member }]] : [];
  });
  const lists = linksOf(row.entity).flatMap((relation): [string, ExampleReference][] => {
    const [target] = row.choices.get(relation)?.value ?? [];
    const { member, far } = relation.link;
    return target ? [[member, { example: nameOf(target), member: far.key.member, list: true }]] : [];
  });
  return [...single, ...lists];
}
