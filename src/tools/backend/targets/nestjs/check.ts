import type { Domain } from "../../model/domain.ts";
import { linksOf } from "../../model/domain.ts";
import type { Problem } from "../../model/resolve/findings.ts";
import { Namespace, Problems } from "../../model/resolve/findings.ts";
import { problems } from "../../model/resolve/problems.ts";
import { anchors } from "../../syntax/anchors.ts";
import { namesOf, propertyOf } from "./names.ts";

/** TypeORM takes a dot for a schema and a colon for a parameter, even inside quotes. */
const BREAKS_TYPEORM = /[.:]/;

export function checkForNest({ entities }: Domain): Problem[] {
  const found = new Problems();
  const modules = new Namespace(found);
  const checkStoredName = (name: string, at: string): void => {
    if (BREAKS_TYPEORM.test(name))
      found.add(at, problems.reservedName(name, "TypeORM allows no dot or colon in a name in the database"));
  };
  for (const entity of entities) {
    const { name, table, columns } = entity;
    const { type, stem } = namesOf(entity);
    modules.claim(name, name, [`the class ${type}`, `the folder "${stem}"`]);
    checkStoredName(table, anchors.part(name, "table"));
    for (const { link, at } of linksOf(entity).filter(({ link }) => link.owning))
      checkStoredName(link.table, anchors.part(at, "column"));
    const properties = new Namespace(found);
    for (const column of columns) {
      checkStoredName(column.column, anchors.part(column.at, "column"));
      properties.claim(`${name}.${column.name}`, column.at, [`the member "${propertyOf(column)}"`]);
    }
  }
  return found.all;
}
