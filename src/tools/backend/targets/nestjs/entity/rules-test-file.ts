import type { ProjectFile } from "../../../../../core/file.ts";
import type { RuleExample } from "../../../examples/rule-examples.ts";
import { EXAMPLE_GLOBALS } from "../../../examples/rule-examples.ts";
import type { Entity, Json, Reads } from "../../../model/domain.ts";
import { ruleReads } from "../../../model/reads.ts";
import { lines, literal, moduleText, paragraphs } from "../code.ts";
import { constantOf, waysFrom } from "../layout.ts";
import { namesOf, propertyOf } from "../names.ts";

/** For each rule, a row that meets it and one that does not, as far as they can be found. */
export function rulesTestFile(entity: Entity, examples: RuleExample[]): ProjectFile | undefined {
  const { path, to } = waysFrom(entity, "rules.test");
  const rules = constantOf(entity, "Rules");
  const tests = examples.map(({ rule, cases }) => {
    const statements = cases.flatMap(({ holds, row }) => {
      const name = holds ? "sound" : "broken";
      return [
        `const ${name} = ${literal(withProperties(row, ruleReads(entity)))};`,
        `assert.equal(holds(rule, ${name}), ${holds});`,
      ];
    });
    return lines(0, `it(${literal(rule.message)}, ({ name: rule }) => {`, lines(2, statements), "});");
  });
  if (tests.length === 0) return undefined;
  const body = paragraphs(
    `const circumstances = ${literal(EXAMPLE_GLOBALS)};`,
    lines(
      0,
      `function holds(message: string, row: ${namesOf(entity).type}Facts): boolean {`,
      `  return ${rules}.every((rule) => rule.message !== message || rule.holds(row, circumstances));`,
      "}",
    ),
    tests,
  );
  const imports = `import assert from "node:assert/strict";\n`;
  return {
    path,
    content:
      imports +
      moduleText({ "node:test": ["it"], [to("rules")]: [rules, `type ${namesOf(entity).type}Facts`] }, body),
  };
}

function withProperties(row: Record<string, Json>, { columns, relations }: Reads): Json {
  const related = [...relations].map(([relation, reads]) => {
    const given = row[relation.name] ?? null;
    const one = (other: Json): Json => other && withProperties(other as Record<string, Json>, reads);
    return [propertyOf(relation), Array.isArray(given) ? given.map(one) : one(given)];
  });
  return Object.fromEntries([
    ...[...columns].map((column) => [propertyOf(column), row[column.member]]),
    ...related,
  ]);
}
