import type { Auth, Expectation, Step, Test } from "../../api-test/index.ts";
import { literal } from "../../api-test/index.ts";
import type { Api, Endpoint, Member, Resource, RouteName } from "../api/api.ts";
import { endpointOf, resourceOf } from "../api/api.ts";
import { resultOf } from "../examples/goals.ts";
import { type Row, referred, rowsAt, valueIn } from "../examples/row.ts";
import type { World } from "../examples/world.ts";
import { type Column, type Entity, isChosenByRequest, type Json, type Reads } from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";

export const tokenVariable = (role: string, roles: string[]): string => `token${roles.indexOf(role)}`;
export const idVariable = (role: string, roles: string[]): string => `user${roles.indexOf(role)}`;
export const memberPath = (member: string): string => `$[${JSON.stringify(member)}]`;

export function authOf(role: string, roles: string[]): Auth {
  return role === PUBLIC ? { type: "none" } : { type: "bearer", token: `{{${tokenVariable(role, roles)}}}` };
}

/** The requests of one test: those that make a solved world's rows, and any in between. */
export class Script {
  readonly #steps: Step[] = [];
  readonly #creations = new Map<Row, Step>();
  readonly #world: World;
  readonly #api: Api;
  readonly #roles: string[];
  #played = 0;

  constructor(world: World, api: Api, roles: string[]) {
    this.#api = api;
    this.#world = world;
    this.#roles = roles;
  }

  send(
    name: string,
    by: string,
    { method, path: endpoint }: Endpoint,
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

  resourceOf(entity: Entity): Resource {
    return resourceOf(this.#api, entity);
  }

  /** A route of a row's entity, with that row's key. */
  endpoint(name: RouteName, row: Row): Endpoint & { status: number } {
    return endpointOf(this.resourceOf(row.entity), name, ({ source }) =>
      this.variable(row, source as Column),
    );
  }

  /** A value of a row as the service gave it when the row was created. */
  variable(row: Row, column: Column): string {
    if (row.made === "built-in")
      return column.name === "id" ? `{{${idVariable(row.by, this.#roles)}}}` : String(valueIn(row, column));
    const name = this.#variableName(row, column);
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
    const { payloads } = this.resourceOf(entity);
    if (made === "move") return this.#json(row, payloads.move);
    if (made === "create") return this.#json(row, payloads.create);
    const { timeline } = this.#world;
    const before =
      timeline
        .slice(0, timeline.indexOf(row))
        .findLast(({ first, refused }) => first === row.first && !refused) ?? row;
    const isChanged = ({ source }: Member): boolean =>
      "origin" in source && JSON.stringify(valueIn(row, source)) !== JSON.stringify(valueIn(before, source));
    return this.#json(row, payloads.update.filter(isChanged));
  }

  /** What an answer with this row must hold, and must not. */
  shows(row: Row, status = 200): Expectation {
    const { view } = this.resourceOf(row.entity).payloads;
    const predicted = view.filter(({ source }) => isPredictable(source));
    const paths = row.entity.columns
      .filter((column) => !predicted.some(({ source }) => source === column))
      .map((column) => ({
        path: memberPath(column.member),
        exists: view.some(({ source }) => source === column),
      }));
    const stored = predicted.filter(({ source }) => !("formula" in source));
    const body = this.#json(row, [...stored, ...predicted.filter((member) => !stored.includes(member))]);
    return { status, body, paths };
  }

  /** How many rows of this one's entity there are once it is in. */
  totalAt(row: Row): number {
    return rowsAt(row, this.#world.timeline).filter(({ entity }) => entity === row.entity).length;
  }

  /** The test. It deletes its rows, so that each begins with none. */
  finish(name: string): Test {
    const teardown = [...this.#creations.keys()].reverse().map((row): Step => {
      const { method, path: endpoint, status } = this.endpoint("delete", row);
      const variable = this.#variableName(row, row.entity.key[0] as Column);
      return {
        name: `delete the ${row.entity.name}`,
        method,
        endpoint,
        auth: authOf(ADMIN, this.#roles),
        condition: { variable, operator: "exists" },
        expect: { status: [status, 404] },
      };
    });
    return { name, steps: this.#steps, teardown };
  }

  #json(row: Row, members: Member[]): Record<string, Json> {
    const world = this.#world;
    const jsonOf = ({ source }: Member): Json => {
      if ("origin" in source) return this.sent(row, source);
      if ("formula" in source)
        return literal(resultOf(source.formula, row, world, world.clocks[0] ?? "") ?? null) as Json;
      return (row.choices.get(source)?.value ?? []).map((other) => this.variable(other, source.link.far.key));
    };
    return Object.fromEntries(members.map((member) => [member.name, jsonOf(member)]));
  }

  #variableName(row: Row, column: Column): string {
    return `row${this.#world.timeline.indexOf(row.first)}_${row.entity.columns.indexOf(column)}`;
  }

  #request(row: Row): Step {
    const { entity, made, by, refused } = row;
    if (made === "built-in") throw new Error("A user is not made by a test.");
    const body = this.bodyOf(row);
    const names = {
      create: `create ${entity.name}`,
      update: `change the ${entity.name}`,
      move: `move the ${entity.name} to ${body.state}`,
    };
    const endpoint = this.endpoint(made, row);
    const step = this.send(names[made], by, endpoint, this.shows(row, endpoint.status), { body });
    if (made === "create" && !refused) this.#creations.set(row, step);
    return step;
  }
}

/** Whether a member's value follows from the requests alone, and not from the clock or from what the service makes up. */
function isPredictable(source: Member["source"]): boolean {
  if ("formula" in source) return source.formula.globals.size === 0 && readsOnlyGiven(source.formula.reads);
  return !("origin" in source) || isChosenByRequest(source);
}

function readsOnlyGiven({ columns, relations }: Reads): boolean {
  return (
    [...columns].every((column) => !column.reference && isChosenByRequest(column)) &&
    [...relations.values()].every(readsOnlyGiven)
  );
}
