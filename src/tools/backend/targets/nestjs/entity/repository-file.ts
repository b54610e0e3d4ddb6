import type { ProjectFile } from "../../../../../core/file.ts";
import type { Member, Resource } from "../../../api/api.ts";
import { type Entity, type Link, linksOf, type Reads } from "../../../model/domain.ts";
import { computedReads, guardReads, ruleReads } from "../../../model/reads.ts";
import { conflictMessages } from "../../../sql/conflicts.ts";
import type { SqlTable } from "../../../sql/tables.ts";
import { inWords } from "../../../syntax/names.ts";
import { key, lines, literal, moduleText, object, paragraphs, tall } from "../code.ts";
import { constantOf, distinctTargets, waysFrom } from "../layout.ts";
import { namesOf, propertyOf } from "../names.ts";
import { fetchCall, joiningProperty, linkCode, loading, repositoryOf } from "./related-code.ts";
import { computedCall } from "./rules-file.ts";

const ofEveryRow = (property: string): string => `rows.map((row) => row.${property})`;

/** An entity's queries, and how its rows become views. */
export function repositoryFile(resource: Resource, table: SqlTable): ProjectFile {
  const { entity } = resource;
  const { path, to, platform } = waysFrom(entity, "repository");
  const { owner, columns } = entity;
  const { type } = namesOf(entity);
  const secrets = columns.filter(({ secret }) => secret).map(propertyOf);
  const conflicts = [...conflictMessages(table)].map(
    ([name, message]) => `${key(name)}: ${literal(message)}`,
  );
  const definition = [
    `entity: ${type}Entity`,
    `noun: ${literal(inWords(entity.name))}`,
    `access: ${constantOf(entity, "Access")}`,
    ...(owner ? [`owner: ${literal(propertyOf(owner))}`] : []),
    ...(secrets.length > 0 ? [`secrets: ${literal(secrets, 2)}`] : []),
    ...(conflicts.length > 0 ? [`conflicts: ${tall(conflicts, 2)}`] : []),
  ];
  const links = linksOf(entity).map(({ link }) => `${propertyOf(link)}: ${linkCode(link)}`);
  const operands = loading(computedReads(entity), ofEveryRow);
  const [forRules, forGuards] = [
    factsMethod("facts", "its rules", ruleReads(entity), entity),
    factsMethod("situation", "its guards", guardReads(entity), entity),
  ];

  const methods = paragraphs(
    lines(
      0,
      "constructor(session: Session) {",
      lines(2, `super(session, ${object(definition, 0, 24)});`),
      "}",
    ),
    viewsMethod(resource, operands.statements, operands.members),
    forRules.code,
    forGuards.code,
  );
  const body = paragraphs(
    links.length > 0 && `export const ${constantOf(entity, "Links")} = ${tall(links)};`,
    lines(
      0,
      `export class ${type}Repository extends Table<${type}Entity, ${type}Detail, ${type}Relation> {`,
      lines(2, methods),
      "}",
    ),
  );
  const targets = distinctTargets(entity, [
    ...entity.relations.map(({ target }) => target),
    ...operands.targets,
    ...forRules.targets,
    ...forGuards.targets,
  ]);
  const imports = {
    [platform("database/database")]: ["type Session"],
    [platform("database/table")]: ["Table"],
    ...Object.fromEntries(
      targets.map((target) => [to("repository", target), [`${namesOf(target).type}Repository`]]),
    ),
    [to("access")]: [constantOf(entity, "Access")],
    [to("entity")]: [`${type}Entity`],
    [to("rules")]: [constantOf(entity, "Computed"), `type ${type}Facts`, `type ${type}Situation`],
    [to("schemas")]: [`type ${type}Detail`, `type ${type}Relation`],
  };
  return { path, content: moduleText(imports, body) };
}

function viewsMethod({ entity, payloads }: Resource, fetchOperands: string[], operands: string[]): string {
  const { relations } = entity;
  const { type } = namesOf(entity);
  const linkName = (link: Link): string => `${constantOf(entity, "Links")}.${propertyOf(link)}`;
  const links = linksOf(entity);
  const member = ({ name, source }: Member): string => {
    if ("formula" in source) return `${name}: ${computedCall(entity, source, "this.session.circumstances")}`;
    if ("link" in source) return `${name}: ${propertyOf(source.link)}.many(row.${joiningProperty(source)})`;
    return `${name}: row.${propertyOf(source)}`;
  };

  const fetchKeys = links.map((relation) => {
    const { link, target } = relation;
    const parameters = [
      linkName(link),
      literal(propertyOf(link.far.key)),
      ofEveryRow(joiningProperty(relation)),
    ];
    return `const ${propertyOf(link)} = await ${repositoryOf(target, "this.session")}.keysLinked(\n${lines(
      2,
      parameters.map((parameter) => `${parameter},`),
    )}\n);`;
  });
  const fetchViews = relations.map(
    (relation) =>
      `const ${propertyOf(relation)}Views =\n  include.includes(${literal(relation.name)}) &&\n  (await ${fetchCall(relation, "views", ofEveryRow(joiningProperty(relation)), linkName)});`,
  );
  const members = [
    ...payloads.view.map(member),
    ...relations.map(
      (relation) =>
        `...(${propertyOf(relation)}Views && { ${relation.name}: ${propertyOf(relation)}Views.${relation.many ? "many" : "one"}(row.${joiningProperty(relation)}) })`,
    ),
  ];
  const complete =
    operands.length > 0 && `const complete = rows.map((row) => (${object(["...row", ...operands])}));`;
  const include = relations.length > 0 ? `, include: ${type}Relation[] = []` : "";
  return lines(
    0,
    `async views(rows: ${type}Entity[]${include}): Promise<${type}Detail[]> {`,
    lines(
      2,
      fetchKeys,
      fetchViews,
      fetchOperands,
      complete,
      `return ${complete ? "complete" : "rows"}.map((row) => (${tall(members)}));`,
    ),
    "}",
  );
}

function factsMethod(
  name: string,
  reader: string,
  reads: Reads,
  entity: Entity,
): { code?: string; targets: Entity[] } {
  const typeName = namesOf(entity).type;
  const { statements, members, targets } = loading(reads, (property) => `[row.${property}]`);
  if (members.length === 0) return { targets };
  const needed = new Set([
    ...[...reads.columns].map(propertyOf),
    ...[...reads.relations.keys()].map(joiningProperty),
  ]);
  const row = `Pick<${typeName}Entity, ${[...needed].map((property) => literal(property)).join(" | ")}>`;
  const result = `${typeName}${name === "facts" ? "Facts" : "Situation"}`;
  const code = lines(
    0,
    `/** A row with the related rows that ${reader} read. */`,
    `async ${name}(row: ${row}): Promise<${result}> {`,
    lines(2, statements, `return ${object(["...row", ...members])};`),
    "}",
  );
  return { code, targets };
}
