import type { Entity } from "../../model/domain.ts";
import { fileStem } from "../../syntax/names.ts";
import { namesOf } from "./names.ts";

export const FILE_ROLES = [
  "entity",
  "schemas",
  "access",
  "rules",
  "rules.test",
  "locks",
  "repository",
  "service",
  "controller",
  "handlers",
  "module",
] as const;
export type FileRole = (typeof FILE_ROLES)[number];

/** Where one of an entity's files is in the project. */
export function pathOf(entity: Entity, role: FileRole): string {
  const { builtIn, context } = entity;
  const { stem } = namesOf(entity);
  const folder = builtIn ? "auth" : `modules/${context === undefined ? "" : `${fileStem(context)}/`}${stem}`;
  return `src/${folder}/${stem}.${role}.ts`;
}
