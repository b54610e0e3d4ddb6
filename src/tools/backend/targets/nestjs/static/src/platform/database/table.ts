import {
  Any,
  type FindOptionsWhere,
  type ObjectLiteral,
  type QueryDeepPartialEntity,
  type SelectQueryBuilder,
} from "typeorm";
import type { Grants } from "../logic/access.js";
import { Problem } from "../logic/problem.js";
import { digestOf, matchesVersion, Versioned } from "../logic/versioned.js";
import { failureOf } from "./errors.js";
import type { Grouped } from "./grouped.js";
import { type Link, type Property, Rows } from "./rows.js";
import { type Page, type Selection, whereOf } from "./selection.js";

/** What every repository can do. It reads and writes as the caller of its session. */
export abstract class Table<
  Row extends ObjectLiteral,
  View,
  Relation extends string = never,
> extends Rows<Row> {
  /** The rows as the API shows them, in the same order. */
  abstract views(rows: Row[], include?: Relation[]): Promise<View[]>;

  async versionedView(row: Row, include: Relation[] = []): Promise<Versioned<View>> {
    const [view] = await this.views([row], include);
    return new Versioned(view as View, this.#versionOf(row));
  }

  async pageOfViews({
    conditions,
    order,
    limit,
    offset,
    include,
  }: Selection & { include: Relation[] }): Promise<Page<View>> {
    const query = this.reachable();
    for (const condition of conditions) query.andWhere(whereOf(condition));
    const counted = await query.clone().select("COUNT(*)", "total").getRawOne<{ total: string }>();
    const rows = await this.inStableOrder(query, order).limit(limit).offset(offset).getMany();
    return { items: await this.views(rows, include), total: Number(counted?.total) };
  }

  async viewsBy(property: Property<Row>, values: unknown[]): Promise<Grouped<View>> {
    return (await this.groupedBy(this.reachable(), property, values)).mapAll((rows) => this.views(rows));
  }

  async viewsLinked(link: Link, keys: unknown[]): Promise<Grouped<View>> {
    return (await this.linked(this.reachable(), link, keys)).mapAll((rows) => this.views(rows));
  }

  async keysLinked<Key extends Property<Row>>(
    link: Link,
    key: Key,
    keys: unknown[],
  ): Promise<Grouped<Row[Key]>> {
    return (await this.linked(this.reachable().select(`t.${key}`), link, keys)).map((row) => row[key]);
  }

  row(key: Partial<Row>): Promise<Row> {
    return this.#found(this.reachable().andWhere(key));
  }

  /** The row, which nobody else can change until the transaction ends. */
  async lockedRow(key: Partial<Row>, grants: Grants, ifMatch?: string): Promise<Row> {
    const row = await this.#found(this.reachable(grants).andWhere(key).setLock("for_no_key_update"));
    if (ifMatch === undefined || matchesVersion(ifMatch, this.#versionOf(row))) return row;
    throw new Problem(412, `The ${this.definition.noun} has changed since you read it.`);
  }

  /** Refuses a reference to a row that does not exist, and in the same words one that the caller may not see. */
  async require(member: string, property: Property<Row>, given: unknown): Promise<void> {
    const values = [...new Set([given].flat())].filter((value) => value !== undefined && value !== null);
    if (values.length === 0) return;
    if (
      (await this.referable()
        .andWhere({ [property]: Any(values) })
        .getCount()) === values.length
    )
      return;
    const detail = `There is no such ${this.definition.noun}.`;
    throw new Problem(400, `${member}: ${detail}`, [{ pointer: `#/${member}`, detail }]);
  }

  /** Links one key to exactly these rows. Its links to rows that the caller cannot see stay. */
  async relink(link: Link, member: string, key: unknown, wanted: unknown[]): Promise<void> {
    const [property = ""] = this.key;
    const present = (await this.keysLinked(link, property, [key])).all;
    await this.require(member, property, wanted);
    const { manager } = this.session;
    const [table, near, far] = [link.table, link.near, link.far].map((name) =>
      manager.dataSource.driver.escape(name),
    );
    const gone = present.filter((value) => !wanted.includes(value));
    if (gone.length > 0)
      await manager.query(`DELETE FROM ${table} WHERE ${near} = $1 AND ${far} = ANY($2)`, [key, gone]);
    if (wanted.length === 0) return;
    const pairs = wanted.map((_, index) => `($1, $${index + 2})`).join(", ");
    await manager.query(`INSERT INTO ${table} (${near}, ${far}) VALUES ${pairs} ON CONFLICT DO NOTHING`, [
      key,
      ...wanted,
    ]);
  }

  /** Waits for any other transaction that has taken a turn at the same values of this table. */
  async takeTurn(...values: unknown[]): Promise<void> {
    const subject = JSON.stringify([this.definition.noun, ...values]);
    await this.session.manager.query("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", [subject]);
  }

  /** `PREFIX-1`, `PREFIX-2` and so on. The counter is a row, so a refused request leaves no gap. */
  async nextInSequence(counter: string, prefix: string): Promise<string> {
    const [row] = await this.session.manager.query<{ value: string }[]>(
      `INSERT INTO "_counters" VALUES ($1, 1) ON CONFLICT ("name") DO UPDATE SET "value" = "_counters"."value" + 1 RETURNING "value"`,
      [counter],
    );
    return prefix === "" ? `${row?.value}` : `${prefix}-${row?.value}`;
  }

  async insert(draft: Partial<Row>): Promise<Row> {
    // TypeORM writes what the database generated into the object that it is given.
    const values = { ...draft };
    await this.#explaining(
      this.session.manager.insert(this.definition.entity, values as QueryDeepPartialEntity<Row>),
    );
    return this.#found(this.everything().where(this.#keyOf(values)));
  }

  async update(row: Row, changes: Partial<Row>): Promise<Row> {
    if (Object.keys(changes).length === 0) return row;
    await this.#explaining(
      this.session.manager.update(
        this.definition.entity,
        this.#keyOf(row),
        changes as QueryDeepPartialEntity<Row>,
      ),
    );
    return this.#found(this.everything().where(this.#keyOf(row)));
  }

  async delete(row: Row): Promise<void> {
    await this.session.manager.delete(this.definition.entity, this.#keyOf(row));
  }

  protected referable(): SelectQueryBuilder<Row> {
    return this.reachable();
  }

  async #found(query: SelectQueryBuilder<Row>): Promise<Row> {
    const row = await query.getOne();
    if (!row) throw new Problem(404, `There is no such ${this.definition.noun}.`);
    return row;
  }

  async #explaining(change: Promise<unknown>): Promise<void> {
    try {
      await change;
    } catch (error) {
      const { code = "", constraint = "" } = failureOf(error) ?? {};
      const conflict = /^(23505|23P01)$/.test(code) && this.definition.conflicts?.[constraint];
      throw conflict ? new Problem(409, conflict) : error;
    }
  }

  #keyOf(row: Partial<Row>): FindOptionsWhere<Row> {
    return Object.fromEntries(this.key.map((property) => [property, row[property]])) as FindOptionsWhere<Row>;
  }

  /** Secrets are left out, or a guess at one could be tested against the digest. */
  #versionOf(row: Row): string {
    return digestOf(Object.entries(row).filter(([property]) => !this.definition.secrets?.includes(property)));
  }
}
