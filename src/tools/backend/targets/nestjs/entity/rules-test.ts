import { EXAMPLE_GLOBALS, type RuleExample } from "../../../examples/rule-examples.ts";
import type { Entity, Json, Reads } from "../../../model/domain.ts";
import { ruleReads } from "../../../model/reads.ts";
import { type Code, imported, literal, paragraphs, ts } from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { constantOf, typeOf } from "../symbols.ts";

const it = imported("node:test", "it");
const assert = imported("node:assert/strict", "assert", "default");

/** A test for each rule that has examples. */
export function rulesTestCode(entity: Entity, examples: RuleExample[]): Code | undefined {
  if (examples.length === 0) return undefined;
  const reads = ruleReads(entity);
  const tests = examples.map(({ rule, cases }) => {
    const checks = cases.map(({ holds, row }) => {
      const name = holds ? "sound" : "broken";
      return ts`const ${name} = ${literal(withProperties(row, reads))};
        ${assert}.equal(holds(rule, ${name}), ${literal(holds)});`;
    });
    return ts`${it}(${literal(rule.message)}, ({ name: rule }) => { ${checks} });`;
  });
  return ts`
    const circumstances = ${literal(EXAMPLE_GLOBALS)};

    function holds(message: string, row: ${typeOf(entity, "Facts")}): boolean {
      return ${constantOf(entity, "Rules")}.every((rule) => rule.message !== message || rule.holds(row, circumstances));
    }

    ${paragraphs(tests)}`;
}

/** A row in JSON's names, in those of the code. */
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
