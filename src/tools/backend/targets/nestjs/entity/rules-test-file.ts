import type { ProjectFile } from "../../../../../core/file.ts";
import { formulaGoal } from "../../../examples/goals.ts";
import { factsOf, livingAt } from "../../../examples/row.ts";
import { NoExample } from "../../../examples/search.ts";
import { World } from "../../../examples/world.ts";
import type { Entity, Json, Rule } from "../../../model/domain.ts";
import { ADMIN } from "../../../syntax/vocabulary.ts";
import { lines, literal, moduleText, paragraphs } from "../code.ts";
import { constantOf, waysFrom } from "../layout.ts";
import { ANY_TIME } from "../project/examples-file.ts";
import { ruleReads } from "./rules-file.ts";

const [NOW = ""] = ANY_TIME;

/** For each rule, a row that meets it and one that does not, as far as they can be found. */
export function rulesTestFile(entity: Entity): ProjectFile | undefined {
  const { path, to } = waysFrom(entity, "rules.test");
  const rules = constantOf(entity, "Rules");
  const tests = entity.rules.flatMap((rule) => {
    const cases = [true, false].flatMap((holds) => {
      const facts = factsWhere(entity, rule, holds);
      const name = holds ? "sound" : "broken";
      return facts
        ? [`const ${name} = ${literal(facts)};`, `assert.equal(holds(rule, ${name}), ${holds});`]
        : [];
    });
    return cases.length > 0
      ? [lines(0, `it(${literal(rule.message)}, ({ name: rule }) => {`, lines(2, cases), "});")]
      : [];
  });
  if (tests.length === 0) return undefined;
  const body = paragraphs(
    `const circumstances = ${literal({ now: NOW, today: NOW.slice(0, 10), caller: `the ${ADMIN}` })};`,
    lines(
      0,
      `function holds(message: string, row: ${entity.typeName}Facts): boolean {`,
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
      moduleText({ "node:test": ["it"], [to("rules")]: [rules, `type ${entity.typeName}Facts`] }, body),
  };
}

function factsWhere(entity: Entity, rule: Rule, holds: boolean): Json | undefined {
  const world = new World({ clocks: [NOW], roles: [ADMIN] });
  try {
    const row = world.create(entity, { refused: true });
    const namesakes = holds ? entity.rules.filter(({ message }) => message === rule.message) : [rule];
    world.goals.push(...namesakes.map(({ formula }) => formulaGoal(formula, row, holds, world)));
    world.solve();
    return factsOf(row, ruleReads(entity), livingAt(row, world.timeline));
  } catch (error) {
    if (error instanceof NoExample) return undefined;
    throw error;
  }
}
