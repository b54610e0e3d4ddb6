import type { Column, Entity } from "../domain.ts";

export interface Hop {
  entity: Entity;
  column: Column;
}

/** The entities in an order in which their rows can be created, and the cycles of required references that prevent one. */
export function creationOrder(entities: Entity[]): { order: Entity[]; cycles: Hop[][] } {
  const done = new Set<Entity>();
  const cycles: Hop[][] = [];
  const path: Hop[] = [];
  const visit = (entity: Entity): void => {
    if (done.has(entity) || entity.builtIn) return;
    const start = path.findIndex((step) => step.entity === entity);
    if (start >= 0) return void cycles.push(path.slice(start));
    for (const column of entity.columns) {
      if (!column.reference || column.optional) continue;
      path.push({ entity, column });
      visit(column.reference.target);
      path.pop();
    }
    done.add(entity);
  };
  entities.forEach(visit);
  return { order: [...done], cycles };
}
