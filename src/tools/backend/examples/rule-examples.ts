import type { Entity, Json, Rule } from "../model/domain.ts";
import { ruleReads } from "../model/reads.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { formulaGoal } from "./goals.ts";
import { factsOf, rowsAt } from "./row.ts";
import { NoExample } from "./search.ts";
import { ANY_TIME } from "./seed.ts";
import { World } from "./world.ts";

const [NOW] = ANY_TIME;

/** The globals under which the examples of rules were found. */
export const EXAMPLE_GLOBALS = { now: NOW, today: NOW.slice(0, 10), caller: `the ${ADMIN}` };

export interface RuleExample {
  rule: Rule;
  /** A row that meets the rule and one that breaks it, as far as they were found, with what any rule reads of it. */
  cases: { holds: boolean; row: Record<string, Json> }[];
}

export function ruleExamplesOf(entity: Entity): RuleExample[] {
  return entity.rules.flatMap((rule) => {
    const cases = [true, false].flatMap((holds) => {
      const row = rowWhere(entity, rule, holds);
      return row ? { holds, row } : [];
    });
    return cases.length > 0 ? { rule, cases } : [];
  });
}

function rowWhere(entity: Entity, rule: Rule, holds: boolean): Record<string, Json> | undefined {
  const world = new World({ clocks: [NOW], roles: [ADMIN] });
  try {
    const row = world.create(entity, { refused: true });
    // A test finds its rule by the message, which several rules may share.
    const rules = holds ? entity.rules.filter(({ message }) => message === rule.message) : [rule];
    world.goals.push(...rules.map(({ formula }) => formulaGoal(formula, row, holds, world)));
    world.solve();
    return factsOf(row, ruleReads(entity), rowsAt(row, world.timeline));
  } catch (error) {
    if (error instanceof NoExample) return undefined;
    throw error;
  }
}
