import { Any, type ObjectLiteral, type SelectQueryBuilder } from "typeorm";
import { type Grants, type Policy, reachOf } from "../logic/access.js";
import type { Session } from "./database.js";
import { Grouped } from "./grouped.js";

export type Property<Row> = keyof Row & string;

export interface Definition<Row> {
  entity: new () => Row;
  /** What messages call one row. */
  noun: string;
  access: Policy;
  owner?: Property<Row>;
  secrets?: Property<Row>[];
  /** These are sorted by their number, so that T-2 comes before T-10. */
  sequences?: Property<Row>[];
  /** What to answer when a constraint of this name refuses a row. */
  conflicts?: Record<string, string>;
}

/** A join table, as one of its sides sees it. */
export interface Link {
  table: string;
  near: string;
  far: string;
}

/** Finds the rows of one table. Each method is one query, whatever the number of rows. */
export class Rows<Row extends ObjectLiteral> {
  protected readonly session: Session;
  protected readonly definition: Definition<Row>;

  constructor(session: Session, definition: Definition<Row>) {
    this.session = session;
    this.definition = definition;
  }

  /** The rows that have one of these values, whether or not the caller may see them. It is for rules. */
  rowsBy(property: Property<Row>, values: unknown[]): Promise<Grouped<Row>> {
    return this.groupedBy(this.everything(), property, values);
  }

  /** The same for the rows that are linked to these keys. */
  rowsLinked(link: Link, keys: unknown[]): Promise<Grouped<Row>> {
    return this.linked(this.everything(), link, keys);
  }

  protected get key(): Property<Row>[] {
    const { primaryColumns } = this.session.manager.dataSource.getMetadata(this.definition.entity);
    return primaryColumns.map(({ propertyName }) => propertyName);
  }

  protected everything(): SelectQueryBuilder<Row> {
    return this.session.manager.createQueryBuilder(this.definition.entity, "t");
  }

  /** Every query on a caller's behalf starts here. To it, other rows do not exist. */
  protected reachable(grants: Grants = this.definition.access.read): SelectQueryBuilder<Row> {
    const { owner } = this.definition;
    const { caller } = this.session;
    const reach = reachOf(caller, grants);
    if (reach === "all") return this.everything();
    return this.everything().where(reach === "own" && owner ? { [owner]: caller.id } : "FALSE");
  }

  /** Oldest first, and then by key, so that an order never has ties. */
  protected inStableOrder(
    query: SelectQueryBuilder<Row>,
    first: { property: string; descending: boolean }[] = [],
  ): SelectQueryBuilder<Row> {
    const metadata = this.session.manager.dataSource.getMetadata(this.definition.entity);
    const last = [...(metadata.hasColumnWithPropertyPath("createdAt") ? ["createdAt"] : []), ...this.key];
    const order = [...first, ...last.map((property) => ({ property, descending: false }))];
    for (const [index, { property, descending }] of order.entries()) {
      if (order.findIndex((other) => other.property === property) !== index) continue;
      const direction = descending ? "DESC" : "ASC";
      if (this.definition.sequences?.includes(property))
        query.addOrderBy(`CAST(substring(t.${property} FROM '[0-9]+$') AS numeric)`, direction);
      query.addOrderBy(`t.${property}`, direction);
    }
    return query;
  }

  protected async groupedBy(
    query: SelectQueryBuilder<Row>,
    property: Property<Row>,
    values: unknown[],
  ): Promise<Grouped<Row>> {
    const wanted = [...new Set(values)].filter((value) => value !== null);
    const rows =
      wanted.length > 0
        ? await this.inStableOrder(query.andWhere({ [property]: Any(wanted) })).getMany()
        : [];
    return new Grouped(rows.map((row) => [row[property], row]));
  }

  protected async linked(query: SelectQueryBuilder<Row>, link: Link, keys: unknown[]): Promise<Grouped<Row>> {
    if (keys.length === 0) return new Grouped([]);
    const [table, near, far] = [link.table, link.near, link.far].map((name) => query.escape(name));
    const owners = `SELECT ${near} FROM ${table} l WHERE l.${far} = t.${this.key[0]} AND l.${near} = ANY(:keys)`;
    query.addSelect(`ARRAY(${owners})`, "owners").andWhere(`EXISTS (${owners})`, { keys });
    const { entities, raw } = await this.inStableOrder(query).getRawAndEntities<{ owners: unknown[] }>();
    return new Grouped(
      entities.flatMap((row, index) => (raw[index]?.owners ?? []).map((key): [unknown, Row] => [key, row])),
    );
  }
}
