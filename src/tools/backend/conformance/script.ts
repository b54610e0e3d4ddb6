import type { Auth, Expectation, Method, Step, Test } from "../../api-test/index.ts";
import { literal } from "../../api-test/index.ts";
import { outcomeOf } from "../examples/goals.ts";
import { livingAt, type Row, referred, valueIn } from "../examples/row.ts";
import type { World } from "../examples/world.ts";
import {
  type Column,
  changeableColumns,
  type Entity,
  givenColumns,
  type Json,
  linksOf,
  type Reads,
} from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";

export const tokenVariable = (role: string, roles: string[]): string => `token${roles.indexOf(role)}`;
export const idVariable = (role: string, roles: string[]): string => `user${roles.indexOf(role)}`;
export const memberPath = (member: string): string => `$[${JSON.stringify(member)}]`;
export const listPath = ({ route }: Entity): string => `/${encodeURI(route)}`;

export function authOf(role: string, roles: string[]): Auth {
  return role === PUBLIC ? { type: "none" } : { type: "bearer", token: `{{${tokenVariable(role, roles)}}}` };
}

/** The requests of one test: those that make a solved world's rows, and any in between. */
export class Script {
  readonly #steps: Step[] = [];
  readonly #creations = new Map<Row, Step>();
  readonly #world: World;
  readonly #roles: string[];
  #played = 0;

  constructor(world: World, roles: string[]) {
    this.#world = world;
    this.#roles = roles;
  }

  send(
    name: string,
    by: string,
    method: Method,
    endpoint: string,
    expect: Expectation | number,
    more: Partial<Step> = {},
  ): Step {
    const step = {
      name,
      method,
      endpoint,
      auth: authOf(by, this.#roles),
      expect: typeof expect === "number" ? { status: expect } : expect,
      ...more,
    };
    this.#steps.push(step);
    return step;
  }

  /** Makes every change that comes before this one. */
  prepare(row: Row): void {
    const { timeline } = this.#world;
    for (; this.#played < timeline.indexOf(row); this.#played++) {
      const earlier = timeline[this.#played] as Row;
      if (earlier.made !== "update" || Object.keys(this.bodyOf(earlier)).length > 0) this.#request(earlier);
    }
  }

  /** Makes this change too. With no expectation of its own, it must succeed and show the row. */
  play(row: Row, expect?: Expectation | number): Step {
    this.prepare(row);
    this.#played++;
    const step = this.#request(row);
    if (expect !== undefined) step.expect = typeof expect === "number" ? { status: expect } : expect;
    return step;
  }

  pathOf(row: Row): string {
    return [listPath(row.entity), ...row.entity.key.map((column) => this.variable(row, column))].join("/");
  }

  /** A value of a row as the service gave it when the row was created. */
  variable(row: Row, column: Column): string {
    if (row.made === "built-in")
      return column.name === "id" ? `{{${idVariable(row.by, this.#roles)}}}` : String(valueIn(row, column));
    const name = `row${this.#world.timeline.indexOf(row.first)}_${row.entity.columns.indexOf(column)}`;
    const creation = this.#creations.get(row.first);
    if (creation && !creation.extract?.some((extraction) => extraction.name === name)) {
      creation.extract = [...(creation.extract ?? []), { name, path: memberPath(column.member) }];
    }
    return `{{${name}}}`;
  }

  sent(row: Row, column: Column): Json {
    const target = referred(row, column);
    return column.reference && target
      ? this.variable(target, column.reference.to)
      : (literal(valueIn(row, column)) as Json);
  }

  bodyOf(row: Row): Record<string, Json> {
    const { entity, made } = row;
    if (made === "move") return { state: entity.workflow ? this.sent(row, entity.workflow.column) : null };
    if (made === "create")
      return Object.fromEntries([
        ...givenColumns(entity).map((column) => [column.member, this.sent(row, column)]),
        ...this.#links(row),
      ]);
    const { timeline } = this.#world;
    const before =
      timeline
        .slice(0, timeline.indexOf(row))
        .findLast(({ first, refused }) => first === row.first && !refused) ?? row;
    const changed = changeableColumns(entity).filter(
      (column) => JSON.stringify(valueIn(row, column)) !== JSON.stringify(valueIn(before, column)),
    );
    return Object.fromEntries(changed.map((column) => [column.member, this.sent(row, column)]));
  }

  /** What an answer with this row must hold, and must not. */
  shows(row: Row, status = 200): Expectation {
    const { columns, computed } = row.entity;
    const known = columns.filter(({ origin, secret }) => !secret && /^(given|state|owner)$/.test(origin));
    const foreseen = computed.filter(
      ({ formula }) => formula.circumstances.size === 0 && isKnown(formula.reads),
    );
    const body = Object.fromEntries([
      ...known.map((column) => [column.member, this.sent(row, column)]),
      ...this.#links(row),
      ...foreseen.map(({ member, formula }) => [
        member,
        literal(outcomeOf(formula, row, this.#world, this.#world.clocks[0] ?? "") ?? null),
      ]),
    ]);
    const paths = columns
      .filter((column) => !known.includes(column))
      .map(({ member, secret }) => ({ path: memberPath(member), exists: !secret }));
    return { status, body, paths };
  }

  /** How many rows of this one's entity there are once it is in. */
  totalAt(row: Row): number {
    return livingAt(row, this.#world.timeline).filter(({ entity }) => entity === row.entity).length;
  }

  /** The test. It deletes its rows, so that each begins with none. */
  finish(name: string): Test {
    const teardown = [...this.#creations.keys()].reverse().map((row): Step => {
      const endpoint = this.pathOf(row);
      const variable = /\{\{(\w+)/.exec(endpoint)?.[1] ?? "";
      return {
        name: `delete the ${row.entity.name}`,
        method: "DELETE",
        endpoint,
        auth: authOf(ADMIN, this.#roles),
        condition: { variable, operator: "exists" },
        expect: { status: [204, 404] },
      };
    });
    return { name, steps: this.#steps, teardown };
  }

  #links(row: Row): [string, Json][] {
    return linksOf(row.entity).map((relation) => [
      relation.link.member,
      (row.choices.get(relation)?.value ?? []).map((other) => this.variable(other, relation.link.far.key)),
    ]);
  }

  #request(row: Row): Step {
    const { entity, made, by, refused } = row;
    const body = this.bodyOf(row);
    if (made === "update")
      return this.send(`change the ${entity.name}`, by, "PATCH", this.pathOf(row), this.shows(row), { body });
    if (made === "move")
      return this.send(
        `move the ${entity.name} to ${body.state}`,
        by,
        "PUT",
        `${this.pathOf(row)}/state`,
        this.shows(row),
        { body },
      );
    const step = this.send(`create ${entity.name}`, by, "POST", listPath(entity), this.shows(row, 201), {
      body,
    });
    if (!refused) this.#creations.set(row, step);
    return step;
  }
}

/** Whether a formula reads only what requests gave, so that its value can be told beforehand. */
function isKnown({ columns, relations }: Reads): boolean {
  return (
    [...columns].every(({ origin, reference }) => !reference && /^(given|state)$/.test(origin)) &&
    [...relations.values()].every(isKnown)
  );
}
