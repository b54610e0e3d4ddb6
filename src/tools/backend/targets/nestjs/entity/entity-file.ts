import type { ProjectFile } from "../../../../../core/file.ts";
import type { Column, Entity, Relation } from "../../../model/domain.ts";
import { sqlType } from "../../../sql/types.ts";
import { comment, lines, literal, moduleText, object, paragraphs } from "../code.ts";
import { distinctTargets, waysFrom } from "../layout.ts";
import { namesOf, propertyOf } from "../names.ts";
import { NEST_TYPES } from "../types.ts";
import { typeCode } from "./value-code.ts";

const DECORATORS = [
  "Column",
  "Entity",
  "JoinColumn",
  "JoinTable",
  "ManyToMany",
  "ManyToOne",
  "OneToMany",
  "PrimaryColumn",
  "type Relation",
];

/** The TypeORM class of an entity's table. */
export function entityFile(entity: Entity): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "entity");
  const targets = distinctTargets(
    entity,
    entity.relations.map(({ target }) => target),
  );
  const members = [
    ...entity.columns.map((column) => columnCode(column, entity)),
    ...entity.relations.map((relation) => relationCode(relation, entity)),
  ];
  const imports = {
    typeorm: DECORATORS,
    [platform("database/columns")]: ["isoText", "base64Text"],
    ...Object.fromEntries(targets.map((target) => [to("entity", target), [`${namesOf(target).type}Entity`]])),
  };
  const body = lines(
    0,
    comment(entity.description),
    `@Entity(${literal(entity.table)})`,
    `export class ${namesOf(entity).type}Entity {`,
    lines(2, paragraphs(members)),
    "}",
  );
  return { path, content: moduleText(imports, body) };
}

function columnCode(column: Column, { key }: Entity): string {
  const { type, list, optional, origin } = column;
  const property = propertyOf(column);
  const options = [
    column.column !== property && `name: ${literal(column.column)}`,
    list && "array: true",
    optional && "nullable: true",
    origin === "identity" && 'generated: "identity"',
    NEST_TYPES[type].transformer && `transformer: ${NEST_TYPES[type].transformer}`,
  ].filter((option) => typeof option === "string");
  const parameters = [
    literal(sqlType(column).replace(/[([].*/, "")),
    ...(options.length > 0 ? [object(options, 0, 20)] : []),
  ];
  return lines(
    0,
    comment(column.description),
    `@${key.includes(column) ? "PrimaryColumn" : "Column"}(${parameters.join(", ")})`,
    `${property}!: ${typeCode(column)};`,
  );
}

/** The service fetches related rows itself. These are for your own queries. */
function relationCode(relation: Relation, entity: Entity): string | undefined {
  const { target } = relation;
  const property = propertyOf(relation);
  const type = `${namesOf(target).type}Entity`;
  if (relation.kind === "reference") {
    const { column, reference } = relation;
    const join = {
      name: column.column,
      referencedColumnName:
        propertyOf(reference.to) === "id" && target.key.includes(reference.to)
          ? undefined
          : propertyOf(reference.to),
    };
    return lines(
      0,
      `@ManyToOne(() => ${type})`,
      `@JoinColumn(${literal(join)})`,
      `${property}?: Relation<${type}>${column.optional ? " | null" : ""};`,
    );
  }
  const field = `${property}?: Relation<${type}>[];`;
  const back = target.relations.find((other) =>
    relation.kind === "inverse"
      ? other.kind === "reference" && other.column === relation.column
      : other.kind === "link" &&
        other !== relation &&
        other.target === entity &&
        other.link.table === relation.link.table,
  );
  const parameters = `() => ${type}${back ? `, ${literal(propertyOf(back))}` : ""}`;
  if (relation.kind === "inverse")
    return relation.many ? lines(0, `@OneToMany(${parameters})`, field) : undefined;
  const { table, near, far, owning } = relation.link;
  const join = { name: table, joinColumn: { name: near.column }, inverseJoinColumn: { name: far.column } };
  return lines(0, `@ManyToMany(${parameters})`, owning && `@JoinTable(${literal(join)})`, field);
}
