import type { Member, Resource } from "../../../api/api.ts";
import {
  type Entity,
  holdsSequence,
  type Link,
  linksOf,
  type Reads,
  type Relation,
} from "../../../model/domain.ts";
import { computedReads, guardReads, ruleReads } from "../../../model/reads.ts";
import { conflictMessages } from "../../../sql/conflicts.ts";
import type { SqlTable } from "../../../sql/tables.ts";
import { inWords } from "../../../syntax/names.ts";
import {
  type Code,
  commas,
  key,
  lines,
  literal,
  object,
  paragraphs,
  tallObject,
  ts,
} from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { constantOf, platform, symbolOf, typeOf } from "../symbols.ts";
import { fetchCall, fetchesFor, joiningProperty, linkCode, repositoryOf } from "./related.ts";
import { computedCall } from "./rules.ts";

const ofEveryRow = (property: string): string => `rows.map((row) => row.${property})`;

/** An entity's queries, and how its rows become views. */
export function repositoryCode(resource: Resource, table: SqlTable): Code {
  const { entity } = resource;
  const links = linksOf(entity).map(({ link }) => `${propertyOf(link)}: ${linkCode(link)}`);
  const types = commas(symbolOf(entity, "Entity"), typeOf(entity, "Detail"), typeOf(entity, "Relation"));
  const methods = paragraphs(
    ts`constructor(session: ${platform.Session}) { super(session, ${definitionOf(entity, table)}); }`,
    viewsMethod(resource),
    factsMethod(entity, "facts", "its rules", ruleReads(entity), typeOf(entity, "Facts")),
    factsMethod(entity, "situation", "its guards", guardReads(entity), typeOf(entity, "Situation")),
  );
  return paragraphs(
    links.length > 0 && ts`export const ${constantOf(entity, "Links")} = ${tallObject(links)};`,
    ts`export class ${symbolOf(entity, "Repository")} extends ${platform.Table}<${types}> { ${methods} }`,
  );
}

function definitionOf(entity: Entity, table: SqlTable): Code {
  const secrets = entity.columns.filter(({ secret }) => secret).map(propertyOf);
  const sequences = entity.columns.filter(holdsSequence).map(propertyOf);
  const conflicts = [...conflictMessages(table)].map(
    ([name, message]) => `${key(name)}: ${literal(message)}`,
  );
  return object(
    ts`entity: ${symbolOf(entity, "Entity")}`,
    `noun: ${literal(inWords(entity.name))}`,
    ts`access: ${constantOf(entity, "Access")}`,
    entity.owner && `owner: ${literal(propertyOf(entity.owner))}`,
    secrets.length > 0 && `secrets: ${literal(secrets)}`,
    sequences.length > 0 && `sequences: ${literal(sequences)}`,
    conflicts.length > 0 && ts`conflicts: ${tallObject(conflicts)}`,
  );
}

function viewsMethod({ entity, payloads, includes }: Resource): Code {
  const linkName = (link: Link): Code => ts`${constantOf(entity, "Links")}.${propertyOf(link)}`;
  const fetchKeys = linksOf(entity).map((relation) => {
    const { link, target } = relation;
    const parameters = commas(
      linkName(link),
      literal(propertyOf(link.far.key)),
      ofEveryRow(joiningProperty(relation)),
    );
    return ts`const ${propertyOf(link)} = await ${repositoryOf(target, "this.session")}.keysLinked(${parameters});`;
  });
  const fetchViews = includes.map((relation) => {
    const views = fetchCall(relation, "views", ofEveryRow(joiningProperty(relation)), linkName);
    return ts`const ${propertyOf(relation)}Views = include.includes(${literal(relation.name)}) && (await ${views});`;
  });
  const operands = fetchesFor(computedReads(entity), ofEveryRow);
  const hasOperands = operands.members.length > 0;
  const view = tallObject(
    payloads.view.map((member) => viewMember(member, entity)),
    includes.map(includedMember),
  );
  const parameters = commas(
    ts`rows: ${symbolOf(entity, "Entity")}[]`,
    includes.length > 0 && ts`include: ${typeOf(entity, "Relation")}[] = []`,
  );
  const statements = lines(
    fetchKeys,
    fetchViews,
    operands.statements,
    hasOperands && ts`const complete = rows.map((row) => (${object("...row", operands.members)}));`,
    ts`return ${hasOperands ? "complete" : "rows"}.map((row) => (${view}));`,
  );
  return ts`async views(${parameters}): Promise<${typeOf(entity, "Detail")}[]> { ${statements} }`;
}

function viewMember({ name, source }: Member, entity: Entity): Code {
  if ("formula" in source) return ts`${name}: ${computedCall(entity, source, "this.session.circumstances")}`;
  if ("link" in source) return ts`${name}: ${propertyOf(source.link)}.many(row.${joiningProperty(source)})`;
  return ts`${name}: row.${propertyOf(source)}`;
}

function includedMember(relation: Relation): string {
  const views = `${propertyOf(relation)}Views`;
  return `...(${views} && { ${relation.name}: ${views}.${relation.many ? "many" : "one"}(row.${joiningProperty(relation)}) })`;
}

function factsMethod(
  entity: Entity,
  name: string,
  reader: string,
  reads: Reads,
  result: Code,
): Code | undefined {
  const { statements, members } = fetchesFor(reads, (property) => `[row.${property}]`);
  if (members.length === 0) return undefined;
  const needed = new Set([
    ...[...reads.columns].map(propertyOf),
    ...[...reads.relations.keys()].map(joiningProperty),
  ]);
  return ts`/** A row with the related rows that ${reader} read. */
    async ${name}(row: Pick<${symbolOf(entity, "Entity")}, ${[...needed].map(literal).join(" | ")}>): Promise<${result}> {
      ${statements}
      return ${object("...row", members)};
    }`;
}
