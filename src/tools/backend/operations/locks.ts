import {
  type Column,
  changeableColumns,
  type Entity,
  linksOf,
  type Reads,
  type Relation,
  sourceColumn,
  targetColumn,
} from "../model/domain.ts";
import { guardReads, ruleReads } from "../model/reads.ts";
import { comparable, type Keys, requestKeys, storedKeys } from "../sql/lookups.ts";
import { cascadesOf, hopsIn, type Lookups, lockName, lookupsOf } from "./lookups.ts";
import type { Lock, LockInput, Step, WriteName } from "./operation.ts";

// Rules and guards read other rows, which other requests change. So a write first locks every lookup that its rules
// and guards will make, shared, and every lookup of anyone's that its own change affects, exclusively. Concurrent
// writes then have the outcome of some serial order, and those that have no row in common do not wait for each other.

/** Held exclusively by a write whose cascade may reach any lookup, and shared by every other write that locks. */
const CASCADES = "cascades";

export type Locking = (entity: Entity, write: WriteName) => Step[];

export function lockingOf(entities: Entity[]): Locking {
  const lookups = lookupsOf({ entities });
  const { onDelete, onUpdate } = cascadesOf(entities, lookups);
  const hasCascades = onDelete.size + onUpdate.size > 0;
  const planOf = (entity: Entity, write: WriteName): LockPlan => {
    const plan = new LockPlan(entity, write, lookups);
    const cascades = write === "delete" ? onDelete.has(entity) : write === "update" && onUpdate.has(entity);
    if (cascades) plan.locks.push({ name: CASCADES, exclusive: true });
    return plan;
  };
  return (entity, write) => {
    const plan = planOf(entity, write);
    // The locks are found from the stored row, so no other write may change it meanwhile.
    const changes: WriteName[] = entity.workflow ? ["update", "move", "delete"] : ["update", "delete"];
    if (write !== "create" && changes.some((other) => planOf(entity, other).locks.length > 0))
      plan.lockOwnRow();
    if (plan.locks.length === 0) return [];
    if (hasCascades) plan.locks.push({ name: CASCADES, exclusive: false });
    return [{ step: "lockLookups", write, locks: distinct(plan.locks), inputs: [...plan.inputs.values()] }];
  };
}

/** An exclusive lock serves for the same shared one. */
function distinct(locks: Lock[]): Lock[] {
  const byKeys = new Map<string, Lock>();
  for (const lock of locks) {
    const id = `${lock.name} ${lock.keys}`;
    if (!byKeys.get(id)?.exclusive) byKeys.set(id, lock);
  }
  return [...byKeys.values()];
}

/** The locks of one write to one entity. */
class LockPlan {
  readonly locks: Lock[] = [];
  readonly inputs = new Map<string, LockInput>();
  readonly #entity: Entity;
  readonly #write: WriteName;

  constructor(entity: Entity, write: WriteName, lookups: Lookups) {
    this.#entity = entity;
    this.#write = write;
    this.#lockWrites(lookups);
    if (write !== "delete") this.#lockReads(ruleReads(entity));
    if (write === "move") this.#lockReads(guardReads(entity));
  }

  lockOwnRow(): void {
    const [first] = this.#entity.key;
    if (first) this.#add(this.#entity.table, first.column, true, this.#stored(first));
  }

  #lockWrites(lookups: Lookups): void {
    const entity = this.#entity;
    const written = (this.#write === "update" ? changeableColumns(entity) : []).concat(
      entity.columns.filter(
        ({ origin }) => origin === "updated" || (origin === "state" && this.#write === "move"),
      ),
    );
    for (const column of entity.columns) {
      const read = lookups.get(lockName(entity.table, column.column));
      const isAffected =
        this.#write === "create" || this.#write === "delete" || written.some((one) => read?.has(one));
      if (read && isAffected)
        this.#add(entity.table, column.column, true, [...this.#stored(column), ...this.#given(column)]);
    }
    if (this.#write !== "create" && this.#write !== "update") return;
    for (const relation of linksOf(entity)) {
      const { table, near, far } = relation.link;
      const own = this.#stored(near.key);
      if (lookups.has(lockName(table, near.column))) this.#add(table, near.column, true, own);
      if (lookups.has(lockName(table, far.column)))
        this.#add(table, far.column, true, [
          ...own.map((keys) => linked(relation, keys)),
          ...this.#givenLinks(relation),
        ]);
    }
  }

  #lockReads(reads: Reads): void {
    for (const [relation, inner] of reads.relations)
      this.#follow(relation, inner, this.#stored(sourceColumn(relation)));
    // Once saved, the row is in lists too, so its new references are followed wherever a row like it is read.
    for (const [from, relation, inner] of hopsIn(reads, this.#entity)) {
      if (from !== this.#entity || relation.kind === "inverse") continue;
      this.#read(
        relation,
        inner,
        relation.kind === "link" ? this.#givenLinks(relation) : this.#given(relation.column),
      );
    }
  }

  /** `sources` are the values of the relation's column in the rows that it is followed from. */
  #follow(relation: Relation, reads: Reads, sources: Keys[]): void {
    if (relation.kind === "link") this.#add(relation.link.table, relation.link.near.column, false, sources);
    this.#read(
      relation,
      reads,
      sources.map((keys) => (relation.kind === "link" ? linked(relation, keys) : keys)),
    );
  }

  /** `found` are the keys that the related rows are looked up by. No write to a user depends on another row. */
  #read(relation: Relation, reads: Reads, found: Keys[]): void {
    const { table, builtIn } = relation.target;
    const by = targetColumn(relation);
    if (!builtIn) this.#add(table, by.column, false, found);
    for (const [next, inner] of reads.relations) {
      const column = sourceColumn(next);
      const values = (keys: Keys): Keys =>
        column === by ? keys : storedKeys(table, column.column, column, [[by.column, keys]]);
      this.#follow(next, inner, found.map(values));
    }
  }

  #add(table: string, column: string, exclusive: boolean, all: Keys[]): void {
    for (const keys of all)
      this.locks.push({ name: lockName(table, column), exclusive, keys: comparable(keys) });
  }

  /** The column's value in the row as it is stored. A new row has none, and nothing can refer to it yet. */
  #stored(column: Column): Keys[] {
    const { table, key } = this.#entity;
    if (this.#write === "create") return [];
    const inPath = (part: Column): Keys => this.#input({ source: part, from: "path" }, part);
    if (key.includes(column)) return [inPath(column)];
    return [
      storedKeys(
        table,
        column.column,
        column,
        key.map((part) => [part.column, inPath(part)]),
      ),
    ];
  }

  /** The row that the request makes a reference lead to. */
  #given(column: Column): Keys[] {
    if (!column.reference) return [];
    if (column.origin === "owner")
      return this.#write === "create" ? [this.#input({ source: column, from: "caller" }, column)] : [];
    const isInBody =
      this.#write === "create" || (this.#write === "update" && !this.#entity.key.includes(column));
    return isInBody ? [this.#input({ source: column, from: "body" }, column)] : [];
  }

  #givenLinks({ link }: Relation & { kind: "link" }): Keys[] {
    const isInBody = this.#write === "create" || this.#write === "update";
    return isInBody ? [this.#input({ source: link, from: "body" }, link.far.key, true)] : [];
  }

  #input(input: LockInput, of: Column, isList = false): Keys {
    this.inputs.set(input.source.member, input);
    return requestKeys(input.source.member, of, isList);
  }
}

function linked({ link: { table, near, far } }: Relation & { kind: "link" }, keys: Keys): Keys {
  return storedKeys(table, far.column, far.key, [[near.column, keys]]);
}
