import type { Entity, Link, Reads, Relation } from "../../../model/domain.ts";
import { isOptional } from "../../../model/domain.ts";
import { literal, object } from "../code.ts";
import { namesOf, propertyOf } from "../names.ts";

/** The code that gives another entity's repository. */
export function repositoryOf(target: Entity, session: string): string {
  return `new ${namesOf(target).type}Repository(${session})`;
}

export function linkCode({ table, near, far }: Link): string {
  return literal({ table, near: near.column, far: far.column }, 2);
}

/** The property of a row that joins it to the rows of a relation. */
export function joiningProperty(relation: Relation): string {
  if (relation.kind === "link") return propertyOf(relation.link.near.key);
  return relation.kind === "reference" ? propertyOf(relation.column) : propertyOf(relation.reference.to);
}

/** The call that fetches a relation's rows or views for the given values of the joining property. */
export function fetchCall(
  relation: Relation,
  what: "rows" | "views",
  values: string,
  link: (link: Link) => string = linkCode,
): string {
  const repository = repositoryOf(relation.target, "this.session");
  if (relation.kind === "link") return `${repository}.${what}Linked(${link(relation.link)}, ${values})`;
  const property = propertyOf(relation.kind === "reference" ? relation.reference.to : relation.column);
  return `${repository}.${what}By(${literal(property)}, ${values})`;
}

export interface Loading {
  statements: string[];
  /** The members to add to `row`. */
  members: string[];
  targets: Entity[];
}

/** Fetches all that formulas read beyond a row: one query for each relation. `valuesOf` gives a property of every row. */
export function loading({ relations }: Reads, valuesOf: (property: string) => string, prefix = ""): Loading {
  const result: Loading = { statements: [], members: [], targets: [] };
  for (const [relation, inner] of relations) {
    const stem = prefix ? `${prefix}_${propertyOf(relation)}` : propertyOf(relation);
    const property = joiningProperty(relation);
    let name = `${stem}Rows`;
    result.statements.push(`const ${name} = await ${fetchCall(relation, "rows", valuesOf(property))};`);
    const below = loading(inner, (next) => `${stem}Rows.all.map((row) => row.${next})`, stem);
    if (below.members.length > 0) {
      name = `${stem}Facts`;
      result.statements.push(
        ...below.statements,
        `const ${name} = ${stem}Rows.map((row) => (${object(["...row", ...below.members])}));`,
      );
    }
    result.members.push(
      `${propertyOf(relation)}: ${name}.${relation.many ? "many" : isOptional(relation) ? "one" : "only"}(row.${property})`,
    );
    result.targets.push(relation.target, ...below.targets);
  }
  return result;
}
