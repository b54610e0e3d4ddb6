import { literal } from "../../api-test/index.ts";
import { constantsOf } from "../examples/candidates.ts";
import { adjoiningGoal, formulaGoal, overlapGoal, periodGoal, uniqueGoal } from "../examples/goals.ts";
import type { Column, Entity, Overlap, Rule, Unique } from "../model/domain.ts";
import { isChosenByRequest } from "../model/domain.ts";
import { readsLists } from "../model/reads.ts";
import type { TestCase } from "./test-case.ts";

const namesOf = (columns: Column[]): string => columns.map(({ name }) => name).join(", ");

const canRepeat = (columns: Column[]): boolean => columns.every(isChosenByRequest);

export function ruleTests(entity: Entity): TestCase[] {
  const givenKey = entity.key.every(({ origin }) => origin === "given" || origin === "owner");
  const uniques = entity.uniques.filter(({ columns }) => canRepeat(columns));
  return [
    ...entity.rules.flatMap((rule) => [
      brokenRule(entity, rule, "create"),
      brokenRule(entity, rule, "update"),
    ]),
    ...[...(givenKey ? [{ columns: entity.key }] : []), ...uniques].map((unique) =>
      duplicate(entity, unique),
    ),
    ...entity.overlaps
      .filter(({ per, from, to }) => canRepeat([...per, from, to]))
      .flatMap((overlap) => [overlapping(entity, overlap), adjoining(entity, overlap)]),
  ];
}

function brokenRule(entity: Entity, rule: Rule, how: "create" | "update"): TestCase {
  const { formula, message } = rule;
  const readsState = entity.workflow !== undefined && formula.reads.columns.has(entity.workflow.column);
  return {
    name: `${entity.name}: holds ${how === "create" ? "a new row" : "a change"} to "${message}"`,
    // Some rules can be broken in only one of the two ways.
    optional: (how === "update") !== readsState,
    arrange(world) {
      // A rule that counts a parent's rows is broken by one more of them.
      const parents = [...formula.reads.relations].flatMap(([relation, reads]) =>
        relation.kind === "reference" && readsLists(reads) ? relation.column : [],
      );
      const earlier = how === "update" || parents.length > 0 ? world.create(entity) : undefined;
      const state = readsState
        ? entity.workflow?.states.find((name) => constantsOf(formula).includes(name))
        : undefined;
      const row =
        earlier && how === "update"
          ? world.revise(state === undefined ? earlier : world.advance(earlier, state), { refused: true })
          : world.create(entity, { refused: true, ...(earlier && { like: [earlier, parents] }) });
      world.goals.push(
        formulaGoal(formula, row, false, world),
        ...entity.rules.map((other) => formulaGoal(other.formula, row, "any", world)),
      );
      // These are checked after the save, so the database must have no objection of its own.
      if (entity.rules.some((other) => readsLists(other.formula.reads)))
        world.goals.push(...world.validityGoals(row, rule));
      return (script) =>
        void script.play(row, {
          status: 400,
          paths: [{ path: "$.errors", contains: { detail: literal(message) } }],
        });
    },
  };
}

function duplicate(entity: Entity, unique: Unique): TestCase {
  return {
    name: `${entity.name}: no two have the same ${namesOf(unique.columns)}`,
    arrange(world) {
      const first = world.create(entity, {
        full: unique.columns.some(({ reference, optional }) => reference && optional),
      });
      const second = world.create(entity, { refused: true, like: [first, unique.columns] });
      world.goals.push(
        uniqueGoal(unique, first, second, true, world),
        ...entity.rules.map(({ formula }) => formulaGoal(formula, second, true, world)),
        ...entity.overlaps.map((overlap) => periodGoal(overlap, second)),
      );
      return (script) => void script.play(second, 409);
    },
  };
}

function overlapping(entity: Entity, overlap: Overlap): TestCase {
  const { from, to, per } = overlap;
  return {
    name: `${entity.name}: no two overlap in ${namesOf([from, to])}${per.length > 0 ? ` per ${namesOf(per)}` : ""}`,
    arrange(world) {
      const first = world.create(entity, { full: per.some(({ optional }) => optional) });
      const second = world.create(entity, { refused: true, like: [first, [...per, to]] });
      world.goals.push(
        overlapGoal(overlap, first, second, true, world),
        periodGoal(overlap, second),
        ...entity.rules.map(({ formula }) => formulaGoal(formula, second, true, world)),
      );
      return (script) => void script.play(second, 409);
    },
  };
}

function adjoining(entity: Entity, overlap: Overlap): TestCase {
  const { to, per } = overlap;
  return {
    name: `${entity.name}: one can start at the ${to.name} of another${per.length > 0 ? ` per ${namesOf(per)}` : ""}`,
    optional: true,
    arrange(world) {
      const first = world.create(entity);
      const second = world.create(entity, { like: [first, per] });
      world.goals.push(adjoiningGoal(overlap, first, second));
      return (script) => void script.play(second);
    },
  };
}
