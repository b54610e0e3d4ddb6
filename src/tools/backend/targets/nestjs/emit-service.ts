import type { ProjectFile } from "../../../../core/file.ts";
import { runtimeModule } from "../../../mapping/index.ts";
import type { Resource } from "../../api/api.ts";
import type { Program } from "../../program/program.ts";
import type { EmitOptions } from "../../program/target.ts";
import type { SqlTable } from "../../sql/tables.ts";
import { type Code, imported } from "../typescript/code.ts";
import { moduleFile } from "../typescript/module.ts";
import { controllerCode } from "./entity/controller.ts";
import { entityCode } from "./entity/entity.ts";
import { locksCode } from "./entity/locks.ts";
import { accessCode, handlersCode, moduleCode } from "./entity/module.ts";
import { repositoryCode } from "./entity/repository.ts";
import { rulesCode } from "./entity/rules.ts";
import { rulesTestCode } from "./entity/rules-test.ts";
import { schemasCode } from "./entity/schemas.ts";
import { serviceCode } from "./entity/service.ts";
import { type FileRole, pathOf } from "./paths.ts";
import { packageJson } from "./project/manifest.ts";
import { migrationFiles } from "./project/migration-files.ts";
import { extrasOf } from "./project/optional-modules.ts";
import { readme } from "./project/readme.ts";
import { rootFiles } from "./project/root-files.ts";
import { staticFiles } from "./project/static-files.ts";
import { tsconfigOf } from "./project/tsconfig.ts";
import locks from "./static/src/platform/database/locks.ts?raw";
import matching from "./static/src/platform/matching.ts?raw";
import { EXPRESSIONS_FILE, LOCKS_FILE, MATCHING_FILE } from "./symbols.ts";

/** A program as a NestJS project. */
export function emitService(program: Program, { specFile, previous }: EmitOptions): ProjectFile[] {
  const extras = extrasOf(program);
  // Some of the platform is there only if it is imported.
  const used = new Map(
    [MATCHING_FILE, EXPRESSIONS_FILE, LOCKS_FILE].map((path) => [path, new Set<string>()]),
  );
  const modules = [...program.api.resources.values()].flatMap((resource) =>
    modulesOf(resource, program).map(([path, code]) => {
      for (const { from, name } of code.imports) used.get(from)?.add(name);
      return moduleFile(path, code);
    }),
  );
  const isUsed = (path: string): boolean => Boolean(used.get(path)?.size);
  const runtime = runtimeModule([
    ...(used.get(EXPRESSIONS_FILE) ?? []),
    ...(isUsed(MATCHING_FILE) ? ["matches"] : []),
  ]);
  const settings = [
    staticFiles[".env.example"]?.trimEnd(),
    ...extras.flatMap((extra) => extra.settings ?? []),
  ];
  const texts = {
    "README.md": readme(program, specFile, extras),
    "package.json": packageJson(
      program,
      Object.assign({}, ...extras.map(({ dependencies }) => dependencies)),
    ),
    ...staticFiles,
    ".env.example": `${settings.join("\n\n")}\n`,
    "tsconfig.json": tsconfigOf(program, previous),
    ...(isUsed(MATCHING_FILE) && { [MATCHING_FILE]: matching }),
    ...(isUsed(LOCKS_FILE) && { [LOCKS_FILE]: locks }),
    [EXPRESSIONS_FILE]: `// What the rules are worked out with.\n\n${runtime}`,
  };
  const plugins = extras.flatMap(({ plugin, files: [{ path }] }) => (plugin ? imported(path, plugin) : []));
  return [
    ...Object.entries(texts).map(([path, content]) => ({ path, content })),
    ...extras.flatMap(({ files }) => files),
    ...rootFiles(program, plugins),
    ...migrationFiles(previous?.files ?? [], program.migration),
    ...modules,
  ];
}

/** An entity's files, each with its path. */
function modulesOf(resource: Resource, { operations, tables, ruleExamples }: Program): [string, Code][] {
  const { entity } = resource;
  const files: Record<FileRole, Code | undefined> = {
    entity: entityCode(entity),
    schemas: schemasCode(resource),
    access: accessCode(entity),
    rules: rulesCode(entity),
    "rules.test": rulesTestCode(entity, ruleExamples.get(entity) ?? []),
    locks: locksCode(entity, operations.get(entity) ?? []),
    repository: repositoryCode(resource, tables.get(entity) as SqlTable),
    service: serviceCode(entity, operations.get(entity) ?? []),
    controller: controllerCode(resource),
    handlers: handlersCode(entity),
    module: moduleCode(entity),
  };
  return Object.entries(files).flatMap(([role, code]): [string, Code][] =>
    code ? [[pathOf(entity, role as FileRole), code]] : [],
  );
}
