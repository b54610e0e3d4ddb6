import { type Column, type Entity, otherSide, type Relation } from "../../../model/domain.ts";
import { sqlTypeName } from "../../../sql/types.ts";
import {
  asType,
  type Code,
  commas,
  comment,
  lines,
  literal,
  object,
  paragraphs,
  ts,
} from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { platform, symbolOf, typeorm } from "../symbols.ts";
import { NEST_TYPES } from "../types.ts";
import { typeCode } from "./type-code.ts";

/** The TypeORM class of an entity's table. */
export function entityCode(entity: Entity): Code {
  const members = paragraphs(
    entity.columns.map((column) => columnCode(column, entity)),
    entity.relations.map((relation) => relationCode(relation, entity)),
  );
  return ts`
    ${comment(entity.description)}
    @${typeorm("Entity")}(${literal(entity.table)})
    export class ${symbolOf(entity, "Entity")} {
      ${members}
    }`;
}

function columnCode(column: Column, { key }: Entity): Code {
  const { type, list, optional, origin } = column;
  const { transformer } = NEST_TYPES[type];
  const property = propertyOf(column);
  const options = [
    column.column !== property && `name: ${literal(column.column)}`,
    list && "array: true",
    optional && "nullable: true",
    origin === "identity" && 'generated: "identity"',
    transformer && ts`transformer: ${platform.transformer(transformer)}`,
  ];
  const parameters = commas(literal(sqlTypeName(column)), options.some(Boolean) && object(options));
  return lines(
    comment(column.description),
    ts`@${typeorm(key.includes(column) ? "PrimaryColumn" : "Column")}(${parameters})`,
    `${property}!: ${typeCode(column, optional)};`,
  );
}

/** The service fetches related rows itself. These are for the user's own queries. */
function relationCode(relation: Relation, entity: Entity): Code | undefined {
  const target = symbolOf(relation.target, "Entity");
  const field = ts`${propertyOf(relation)}?: ${asType(typeorm("Relation"))}<${target}>`;
  if (relation.kind === "reference") {
    const { column, reference } = relation;
    const to = propertyOf(reference.to);
    const isUsualKey = to === "id" && relation.target.key.includes(reference.to);
    return lines(
      ts`@${typeorm("ManyToOne")}(() => ${target})`,
      ts`@${typeorm("JoinColumn")}(${literal({ name: column.column, referencedColumnName: isUsualKey ? undefined : to })})`,
      ts`${field}${column.optional && " | null"};`,
    );
  }
  const back = otherSide(entity, relation);
  const parameters = commas(ts`() => ${target}`, back && literal(propertyOf(back)));
  if (relation.kind === "inverse")
    return relation.many ? lines(ts`@${typeorm("OneToMany")}(${parameters})`, ts`${field}[];`) : undefined;
  const { table, near, far, owning } = relation.link;
  const join = { name: table, joinColumn: { name: near.column }, inverseJoinColumn: { name: far.column } };
  return lines(
    ts`@${typeorm("ManyToMany")}(${parameters})`,
    owning && ts`@${typeorm("JoinTable")}(${literal(join)})`,
    ts`${field}[];`,
  );
}
