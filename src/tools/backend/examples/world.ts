import { Random } from "../../../core/random.ts";
import { reachOf } from "../model/access.ts";
import {
  type Column,
  changeableColumns,
  type Domain,
  type Entity,
  isTimestamp,
  type Json,
  type Relation,
  type Transition,
} from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";
import { sampleValue, type ValueSource } from "./candidates.ts";
import { formulaGoal, type Goal, overlapGoal, periodGoal, type Timeline, uniqueGoal } from "./goals.ts";
import { type Cell, type Row, type RowChoice, rowsAt } from "./row.ts";
import { NoExample, search } from "./search.ts";

/** A chain of required references that each need a row of their own can be very wide. */
const MAX_ROWS = 200;

export interface WorldOptions {
  /** The first is what dates are counted from. Rules must hold at all of them. */
  clocks: string[];
  /** The roles that have a user. */
  roles: string[];
  /** The state that rows of an entity are moved to before another refers to them. */
  parentState?: [Entity, string] | undefined;
}

export interface RowOptions {
  by?: string;
  refused?: boolean;
  /** Whether optional references and lists are filled too. */
  full?: boolean;
  /** Cells and choices to take from another row. */
  like?: [Row, Column[]];
  /** Rows to refer to. */
  parents?: Map<Column, Row>;
}

interface MoveOptions {
  by?: string;
  /** What its guard is to say. */
  passes?: boolean;
  refused?: boolean;
}

/** Rows for one test or for seed data. First say which rows there are, then `solve` finds their values. */
export class World implements Timeline {
  readonly timeline: Row[] = [];
  readonly clocks: string[];
  /** Goals of a test's own. Rows that are not refused meet the spec without being asked. */
  readonly goals: Goal[] = [];
  readonly #options: WorldOptions;
  readonly #source: ValueSource;
  readonly #users = new Map<string, Row>();
  readonly #shared = new Map<string, Row>();
  readonly #serials = new Map<Entity, number>();
  #solved = 0;
  /** How many rows are waiting for the one that is being created. */
  #depth = 0;

  constructor(options: WorldOptions) {
    this.#options = options;
    this.clocks = options.clocks;
    this.#source = {
      random: new Random(1),
      origin: Date.parse(`${options.clocks[0]?.slice(0, 10)}T09:00:00Z`),
    };
  }

  callerOf(role: string): Json {
    return role === PUBLIC ? null : `the ${role}`;
  }

  create(entity: Entity, { by = ADMIN, refused = false, full = false, like, parents }: RowOptions = {}): Row {
    if (this.timeline.length - this.#solved > MAX_ROWS)
      throw new NoExample(`One ${entity.name} needs more than ${MAX_ROWS} other rows.`);
    const row = blank(entity, by, "create", refused);
    const read = new Set(
      [
        ...entity.rules.map(({ formula }) => formula),
        ...(entity.workflow?.transitions ?? []).flatMap(({ guard }) => guard ?? []),
      ].flatMap(({ reads }) => [...reads.columns, ...reads.relations.keys()]),
    );
    const depth = this.#depth++;
    for (const relation of entity.relations) {
      const wanted =
        full ||
        (depth < 2 && (read.has(relation) || (relation.kind === "reference" && read.has(relation.column))));
      if (relation.kind === "link") row.choices.set(relation, this.#choice(relation, row, wanted, true));
      if (relation.kind !== "reference") continue;
      const { column } = relation;
      const given = parents?.get(column);
      const copied = like?.[1].includes(column) ? like[0].choices.get(column) : undefined;
      row.choices.set(
        column,
        copied ??
          (given
            ? { options: [[given]], value: [given] }
            : this.#choice(relation, row, wanted || !column.optional, column.optional)),
      );
    }
    this.#depth = depth;
    const serial = this.#next(entity);
    for (const column of entity.columns.filter(({ reference }) => !reference)) {
      row.cells.set(
        column,
        (like?.[1].includes(column) && like[0].cells.get(column)) || this.#cell(entity, column, serial),
      );
    }
    this.timeline.push(row);
    return row;
  }

  /** An update. With `anew` every value differs; otherwise only those that a goal needs to. */
  revise(row: Row, { by = ADMIN, anew = false, refused = false } = {}): Row {
    const next: Row = { ...row, by, refused, made: "update", cells: new Map(row.cells) };
    const serial = this.#next(row.entity);
    for (const column of changeableColumns(row.entity)) {
      const cell = row.cells.get(column);
      if (cell) next.cells.set(column, anew ? this.#cell(row.entity, column, serial) : { ...cell });
    }
    this.timeline.push(next);
    return next;
  }

  /** One transition, after an update if its guard needs one. */
  move(
    row: Row,
    { to, guard }: Transition,
    { by = ADMIN, passes = true, refused = !passes }: MoveOptions = {},
  ): Row {
    const { entity } = row;
    for (const relation of passes ? (guard?.reads.relations.keys() ?? []) : []) {
      if (relation.kind === "inverse")
        this.create(relation.target, { parents: new Map([[relation.column, row]]) });
    }
    const before = guard || entity.rules.length > 0 ? this.revise(row) : row;
    if (guard) this.goals.push(formulaGoal(guard, before, passes, this, by));
    const next: Row = { ...before, by, refused, made: "move", cells: new Map(before.cells) };
    const column = entity.workflow?.column;
    if (column) next.cells.set(column, { column, value: to, fixed: true });
    this.timeline.push(next);
    return next;
  }

  /** Moves a new row to a state by the shortest way. */
  advance(row: Row, state: string): Row {
    const { states = [], transitions = [] } = row.entity.workflow ?? {};
    const ways = new Map<string | undefined, Transition[]>([[states[0], []]]);
    for (const [at, way] of ways) {
      for (const transition of transitions)
        if (transition.from === at && !ways.has(transition.to)) ways.set(transition.to, [...way, transition]);
    }
    return (ways.get(state) ?? []).reduce((latest, transition) => this.move(latest, transition), row);
  }

  /** Finds values for the rows that were added since the last call, and leaves the others. Throws `NoExample`. */
  solve(): void {
    const added = this.timeline.slice(this.#solved);
    try {
      search(
        [
          ...added.filter(({ refused }) => !refused).flatMap((row) => this.validityGoals(row)),
          ...this.goals.splice(0),
        ],
        this.#source,
      );
    } catch (error) {
      this.discard();
      throw error;
    }
    for (const { cells, choices } of added) {
      for (const cell of cells.values()) cell.fixed = true;
      for (const choice of choices.values()) choice.options = [choice.value];
    }
    this.#solved = this.timeline.length;
  }

  /** Forgets the rows that were added since the last `solve`. */
  discard(): void {
    const dropped = this.timeline.splice(this.#solved);
    for (const [name, row] of this.#shared) if (dropped.includes(row)) this.#shared.delete(name);
    this.goals.length = 0;
    this.#depth = 0;
  }

  /** All that the service asks of a row, but for one thing. */
  validityGoals(row: Row, except?: object): Goal[] {
    const { rules, computed, uniques, overlaps, key } = row.entity;
    const others =
      (this.#serials.get(row.entity) ?? 0) < 2
        ? []
        : rowsAt(row, this.timeline).filter(
            (other) => other.entity === row.entity && other.first !== row.first,
          );
    const kept = <Item extends object>(items: Item[]): Item[] => items.filter((item) => item !== except);
    return [
      ...kept(rules).map(({ formula }) => formulaGoal(formula, row, true, this)),
      ...computed.map(({ formula }) => formulaGoal(formula, row, "any", this)),
      ...overlaps.map((overlap) => periodGoal(overlap, row)),
      ...others.flatMap((other) => [
        ...[...kept(uniques), ...(except === key ? [] : [{ columns: key }])].map((unique) =>
          uniqueGoal(unique, other, row, false, this),
        ),
        ...kept(overlaps).map((overlap) => overlapGoal(overlap, other, row, false, this)),
      ]),
    ];
  }

  #next(entity: Entity): number {
    const serial = (this.#serials.get(entity) ?? 0) + 1;
    this.#serials.set(entity, serial);
    return serial;
  }

  #cell(entity: Entity, column: Column, serial: number): Cell {
    const { origin, values = [], list, optional } = column;
    if (origin !== "given") {
      const standIn =
        origin === "state"
          ? values[0]
          : isTimestamp(column)
            ? this.clocks[0]
            : origin === "identity"
              ? serial
              : `${entity.name} ${serial}`;
      return { column, value: standIn ?? null, fixed: true };
    }
    const value = sampleValue(
      column,
      serial,
      entity.columns.filter(({ type }) => type === column.type).indexOf(column),
      this.#source,
    );
    if (value === undefined && !optional && !list && column.default === undefined) {
      throw new NoExample(
        `No value was found for ${entity.name}.${column.name}. An "example" on it would give one.`,
      );
    }
    return {
      column,
      value: value === undefined ? (column.default ?? (list ? [] : null)) : list ? [value] : value,
      fixed: false,
    };
  }

  #choice(relation: Relation, row: Row, wanted: boolean, mayBeEmpty: boolean): RowChoice {
    const { target } = relation;
    const column = relation.kind === "reference" ? relation.column : undefined;
    if (column?.origin === "owner") return only(row.by === PUBLIC ? [] : [this.#user(target, row.by)]);
    const reach = target.builtIn ? "all" : reachOf(target, "read", row.by);
    const reachable = reach === "all" || (reach === "own" && reachOf(target, "create", row.by) !== "none");
    if (!wanted || (!reachable && mayBeEmpty)) return only([]);
    if (!reachable) throw new NoExample(`${row.by} can see no ${target.name} to refer to.`);
    const rows = target.builtIn
      ? this.#options.roles.map((role) => this.#user(target, role))
      : [this.#parent(relation, row, reach === "own" ? row.by : ADMIN)];
    // A rule may want two references to agree, or to differ.
    const others = [...row.choices.values()].flatMap(({ value }) =>
      value.filter((other) => other.entity === target && !target.builtIn),
    );
    const options = [...[...rows, ...others].map((one) => [one]), ...(mayBeEmpty ? [[]] : [])];
    return { options, value: options[0] ?? [] };
  }

  /** Rows share what they refer to, unless that would break a unique. Two references of one row differ. */
  #parent(relation: Relation, { entity }: Row, by: string): Row {
    const { target } = relation;
    const exclusive =
      relation.kind === "reference" &&
      [entity.key, ...entity.uniques.map(({ columns }) => columns)].some((columns) =>
        columns.includes(relation.column),
      );
    const name = JSON.stringify([
      target.name,
      by,
      entity.relations
        .filter((other) => other.target === target && other.kind !== "inverse")
        .indexOf(relation),
    ]);
    const known = exclusive ? undefined : this.#shared.get(name);
    if (known) return known;
    const row = this.parentFor(target, by);
    if (!exclusive) this.#shared.set(name, row);
    return row;
  }

  /** A new row, in the state that those which refer to it need. */
  parentFor(entity: Entity, by = ADMIN): Row {
    const [moved, state] = this.#options.parentState ?? [];
    const row = this.create(entity, { by });
    return moved === entity && state !== undefined ? this.advance(row, state) : row;
  }

  /** Makes a row the one that later rows refer to. */
  offer(row: Row): void {
    const name = JSON.stringify([row.entity.name, row.by, 0]);
    if (!this.#shared.has(name)) this.#shared.set(name, row);
  }

  #user(entity: Entity, role: string): Row {
    const user = this.#users.get(role) ?? blank(entity, role, "built-in", false);
    const values: Record<string, Json> = {
      id: this.callerOf(role),
      email: emailOf(role, this.#options.roles),
      role,
    };
    for (const column of entity.columns)
      user.cells.set(column, { column, value: values[column.name] ?? null, fixed: true });
    this.#users.set(role, user);
    return user;
  }
}

/** The address of the one user of a role. */
export function emailOf(role: string, roles: string[]): string {
  return `${role === ADMIN ? ADMIN : `user${roles.indexOf(role)}`}@example.com`;
}

function blank(entity: Entity, by: string, made: Row["made"], refused: boolean): Row {
  const row = { entity, by, made, refused, cells: new Map(), choices: new Map() };
  return Object.assign(row, { first: row as Row });
}

function only(rows: Row[]): RowChoice {
  return { options: [rows], value: rows };
}

/** The states that parents may have to be in, because a rule or a guard reads the state of a row that it refers to. */
export function parentStates({ entities }: Domain): [Entity, string][] {
  const formulas = entities.flatMap(({ rules, workflow }) => [
    ...rules.map(({ formula }) => formula),
    ...(workflow?.transitions ?? []).flatMap(({ guard }) => guard ?? []),
  ]);
  const read = formulas.flatMap(({ reads }) =>
    [...reads.relations].filter(
      ([{ target }, { columns }]) => target.workflow && columns.has(target.workflow.column),
    ),
  );
  return [...new Set(read.map(([{ target }]) => target))].flatMap((target) =>
    (target.workflow?.states.slice(1) ?? []).map((state): [Entity, string] => [target, state]),
  );
}
