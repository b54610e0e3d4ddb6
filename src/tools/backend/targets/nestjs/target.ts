import type { Target } from "../../program/target.ts";
import { checkForNest } from "./check.ts";
import { emitService } from "./emit-service.ts";
import { namesOf } from "./names.ts";
import { isMigrationFile } from "./project/migration-files.ts";
import { renamesOf } from "./renames.ts";

/** NestJS, TypeORM and zod. */
export const nestjs: Target = {
  check: checkForNest,
  emit: emitService,
  renames: renamesOf,
  next: [
    "npm install && npm run build",
    "ADMIN_EMAIL=admin@example.com ADMIN_PASSWORD=change-me-now npm start",
  ],
  isMigrationFile,
  pathMarker: (entity) => `/${namesOf(entity).stem}/${namesOf(entity).stem}.`,
  build: async (project, options) => (await import("./run/build.ts")).buildService(project, options),
  verify: async (project, verification) =>
    (await import("./run/verify.ts")).verifyService(project, verification),
};
