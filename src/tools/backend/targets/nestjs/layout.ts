import { posix } from "node:path";
import type { Entity } from "../../model/domain.ts";
import { fileStem } from "../../syntax/names.ts";
import { namesOf } from "./names.ts";

export type Part =
  | "entity"
  | "schemas"
  | "access"
  | "rules"
  | "rules.test"
  | "repository"
  | "service"
  | "controller"
  | "handlers"
  | "module";

/** Where one of an entity's files is in the project. */
export function pathOf(entity: Entity, part: Part): string {
  const { builtIn, context } = entity;
  const { stem } = namesOf(entity);
  const folder = builtIn ? "auth" : `modules/${context === undefined ? "" : `${fileStem(context)}/`}${stem}`;
  return `src/${folder}/${stem}.${part}.ts`;
}

/** How the file at `from` imports the one at `to`. */
export function specifier(from: string, to: string): string {
  const path = posix.relative(`/${posix.dirname(from)}`, `/${to}`).replace(/\.ts$/, ".js");
  return path.startsWith("../") ? path : `./${path}`;
}

/** The ways from one of an entity's files to the others, and to the platform. */
export function waysFrom(entity: Entity, part: Part) {
  const path = pathOf(entity, part);
  return {
    path,
    to: (other: Part, of = entity): string => specifier(path, pathOf(of, other)),
    platform: (file: string): string => specifier(path, `src/platform/${file}.ts`),
  };
}

/** The name of one of an entity's constants, such as `appointmentRules`. */
export function constantOf(entity: Entity, suffix: string): string {
  return (
    namesOf(entity).type.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase()) +
    suffix
  );
}

/** The other entities that these lead to, each once. */
export function distinctTargets(entity: Entity, targets: Entity[]): Entity[] {
  return [...new Set(targets)].filter((target) => target !== entity);
}
