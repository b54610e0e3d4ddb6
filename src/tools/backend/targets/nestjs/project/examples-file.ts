import type { ProjectFile } from "../../../../../core/file.ts";
import { type Row, referred, valueIn } from "../../../examples/row.ts";
import { NoExample } from "../../../examples/search.ts";
import { World } from "../../../examples/world.ts";
import { type Domain, givenColumns } from "../../../model/domain.ts";
import { inWords } from "../../../model/names.ts";
import { creationOrder } from "../../../model/resolve/cycles.ts";
import { ADMIN } from "../../../syntax/vocabulary.ts";
import { enclosed, lines, literal, moduleText } from "../code.ts";

export interface Example {
  name: string;
  route: string;
  key: string[];
  body: object;
  references?: object;
}

/** What is delivered cannot know the date, so a rule that does must hold for its rows all through these years. */
export const ANY_TIME = ["2030-01-01T00:00:00.000Z", "2025-01-01T00:00:00.000Z", "2060-01-01T00:00:00.000Z"];

/** A valid row of each entity for which one can be found, in an order in which they can be created. */
export function examplesOf({ entities }: Domain): { examples: Example[]; missing: string[] } {
  const world = new World({ clocks: ANY_TIME, roles: [ADMIN] });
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
    const given = givenColumns(row.entity);
    const references = given.flatMap((column) => {
      const target = column.reference && referred(row, column);
      return target
        ? [[column.member, { example: names.get(target) ?? ADMIN, member: column.reference?.to.member }]]
        : [];
    });
    const lists = [...row.choices].flatMap(
      ([
        relation,
        {
          value: [target],
        },
      ]) =>
        "link" in relation && target
          ? [
              [
                relation.link.member,
                { example: names.get(target) ?? ADMIN, member: relation.link.far.key.member, list: true },
              ],
            ]
          : [],
    );
    return {
      name: names.get(row) ?? "",
      route,
      key: key.map(({ member }) => member),
      body: Object.fromEntries(
        given.filter(({ reference }) => !reference).map((column) => [column.member, valueIn(row, column)]),
      ),
      ...(references.length + lists.length > 0 && {
        references: Object.fromEntries([...references, ...lists]),
      }),
    };
  });
  return { examples, missing };
}

export function examplesFile({ examples, missing }: ReturnType<typeof examplesOf>): ProjectFile {
  const body = lines(
    0,
    "/** The rows that `npm run seed` adds, and that the tests work on. */",
    `export const examples: Example[] = ${enclosed(
      "[",
      examples.map((example) => literal(example, 2)),
      "]",
      0,
      Infinity,
    )};`,
    missing.length > 0 &&
      `\n// No row was found that meets the rules of: ${missing.join(", ")}. Add one here.`,
  );
  return {
    path: "src/examples.ts",
    content: moduleText({ "./test/create-examples.js": ["type Example"] }, body),
  };
}
