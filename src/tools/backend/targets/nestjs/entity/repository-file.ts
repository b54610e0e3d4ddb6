import type { ProjectFile } from "../../../../../core/file.ts";
import {
  type Column,
  type Computed,
  type Entity,
  type Link,
  linksOf,
  type Reads,
} from "../../../model/domain.ts";
import { inWords } from "../../../model/names.ts";
import type { Constraint } from "../../../sql/tables.ts";
import { key, lines, literal, moduleText, object, paragraphs, tall } from "../code.ts";
import { constantOf, distinctTargets, waysFrom } from "../layout.ts";
import { fetchCall, joiningProperty, linkCode, loading, repositoryOf } from "./related-code.ts";
import { computedCall, computedReads, guardReads, ruleReads } from "./rules-file.ts";
import { shownFields } from "./schemas-file.ts";

const ofEveryRow = (property: string): string => `rows.map((row) => row.${property})`;

/** An entity's queries, and how its rows become views. */
export function repositoryFile(entity: Entity, constraints: Constraint[]): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "repository");
  const { typeName: type, owner, columns } = entity;
  const secrets = columns.filter(({ secret }) => secret).map(({ property }) => property);
  const conflicts = constraints.flatMap((constraint) => conflictOf(constraint, entity));
  const definition = [
    `entity: ${type}Entity`,
    `noun: ${literal(inWords(entity.name))}`,
    `access: ${constantOf(entity, "Access")}`,
    ...(owner ? [`owner: ${literal(owner.property)}`] : []),
    ...(secrets.length > 0 ? [`secrets: ${literal(secrets, 2)}`] : []),
    ...(conflicts.length > 0 ? [`conflicts: ${tall(conflicts, 2)}`] : []),
  ];
  const links = linksOf(entity).map(({ link }) => `${link.property}: ${linkCode(link)}`);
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
    viewsMethod(entity, operands.statements, operands.members),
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
      targets.map((target) => [to("repository", target), [`${target.typeName}Repository`]]),
    ),
    [to("access")]: [constantOf(entity, "Access")],
    [to("entity")]: [`${type}Entity`],
    [to("rules")]: [constantOf(entity, "Computed"), `type ${type}Facts`, `type ${type}Situation`],
    [to("schemas")]: [`type ${type}Detail`, `type ${type}Relation`],
  };
  return { path, content: moduleText(imports, body) };
}

function conflictOf({ name, kind, source }: Constraint, entity: Entity): string[] {
  const noun = inWords(entity.name);
  const listed = (columns: Column[]): string => columns.map(({ member }) => member).join(" and ");
  const taken =
    source && "columns" in source
      ? source.columns
      : kind === "primary" && entity.key.some(({ origin }) => origin !== "uuid" && origin !== "identity")
        ? entity.key
        : undefined;
  if (taken) return [`${key(name)}: ${literal(`Another ${noun} has this ${listed(taken)}.`)}`];
  if (!source || !("per" in source)) return [];
  return [
    `${key(name)}: ${literal(`This overlaps another ${noun}${source.per.length > 0 ? ` with the same ${listed(source.per)}` : ""}.`)}`,
  ];
}

function viewsMethod(entity: Entity, fetchOperands: string[], operands: string[]): string {
  const { typeName: type, relations } = entity;
  const linkName = ({ property }: Link): string => `${constantOf(entity, "Links")}.${property}`;
  const links = linksOf(entity);
  const { first, last } = shownFields(entity);
  const member = (field: Column | Computed): string =>
    `${field.member}: ${"formula" in field ? computedCall(entity, field, "this.session.circumstances") : `row.${field.property}`}`;

  const fetchKeys = links.map((relation) => {
    const { link, target } = relation;
    const parameters = [
      linkName(link),
      literal(link.far.key.property),
      ofEveryRow(joiningProperty(relation)),
    ];
    return `const ${link.property} = await ${repositoryOf(target, "this.session")}.keysLinked(\n${lines(
      2,
      parameters.map((parameter) => `${parameter},`),
    )}\n);`;
  });
  const fetchViews = relations.map(
    (relation) =>
      `const ${relation.property}Views =\n  include.includes(${literal(relation.name)}) &&\n  (await ${fetchCall(relation, "views", ofEveryRow(joiningProperty(relation)), linkName)});`,
  );
  const members = [
    ...first.map(member),
    ...links.map(
      (relation) =>
        `${relation.link.member}: ${relation.link.property}.many(row.${joiningProperty(relation)})`,
    ),
    ...last.map(member),
    ...relations.map(
      (relation) =>
        `...(${relation.property}Views && { ${relation.name}: ${relation.property}Views.${relation.many ? "many" : "one"}(row.${joiningProperty(relation)}) })`,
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
  { typeName }: Entity,
): { code?: string; targets: Entity[] } {
  const { statements, members, targets } = loading(reads, (property) => `[row.${property}]`);
  if (members.length === 0) return { targets };
  const needed = new Set([
    ...[...reads.columns].map(({ property }) => property),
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
