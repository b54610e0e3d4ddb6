import {
  type Entity,
  isOptional,
  type Link,
  type Reads,
  type Relation,
  sourceColumn,
  targetColumn,
} from "../../../model/domain.ts";
import { type Code, literal, object, type Part, ts } from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { symbolOf } from "../symbols.ts";

export function repositoryOf(target: Entity, session: string): Code {
  return ts`new ${symbolOf(target, "Repository")}(${session})`;
}

export function linkCode({ table, near, far }: Link): string {
  return literal({ table, near: near.column, far: far.column });
}

/** The property of a row that joins it to the rows of a relation. */
export function joiningProperty(relation: Relation): string {
  return propertyOf(sourceColumn(relation));
}

/** The call that fetches a relation's rows or views for the given values of the joining property. */
export function fetchCall(
  relation: Relation,
  what: "rows" | "views",
  values: string,
  link: (link: Link) => Part = linkCode,
): Code {
  const repository = repositoryOf(relation.target, "this.session");
  if (relation.kind === "link") return ts`${repository}.${what}Linked(${link(relation.link)}, ${values})`;
  const property = propertyOf(targetColumn(relation));
  return ts`${repository}.${what}By(${literal(property)}, ${values})`;
}

export interface Fetches {
  statements: Code[];
  /** The members to add to `row`. */
  members: string[];
}

/** Fetches all that formulas read beyond a row: one query for each relation. `valuesOf` gives a property of every row. */
export function fetchesFor(
  { relations }: Reads,
  valuesOf: (property: string) => string,
  prefix = "",
): Fetches {
  const fetches = [...relations].map(([relation, inner]) => {
    const [stem, property] = [prefix + propertyOf(relation), joiningProperty(relation)];
    const below = fetchesFor(inner, (next) => `${stem}Rows.all.map((row) => row.${next})`, `${stem}_`);
    const isLeaf = below.members.length === 0;
    const pick = relation.many ? "many" : isOptional(relation) ? "one" : "only";
    return {
      statements: [
        ts`const ${stem}Rows = await ${fetchCall(relation, "rows", valuesOf(property))};`,
        ...below.statements,
        ...(isLeaf
          ? []
          : [ts`const ${stem}Facts = ${stem}Rows.map((row) => (${object("...row", below.members)}));`]),
      ],
      member: `${propertyOf(relation)}: ${stem}${isLeaf ? "Rows" : "Facts"}.${pick}(row.${property})`,
    };
  });
  return {
    statements: fetches.flatMap(({ statements }) => statements),
    members: fetches.map(({ member }) => member),
  };
}
