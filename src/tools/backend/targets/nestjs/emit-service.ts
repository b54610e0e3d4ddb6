import type { ProjectFile } from "../../../../core/file.ts";
import { plainLine } from "../../../code/markdown.ts";
import { runtimeModule } from "../../../mapping/index.ts";
import { describeDomain } from "../../model/describe.ts";
import type { Domain } from "../../model/domain.ts";
import type { Program } from "../../program/program.ts";
import type { EmitOptions } from "../../program/target.ts";
import type { SqlTable } from "../../sql/tables.ts";
import { paragraphs } from "./code.ts";
import { controllerFile } from "./entity/controller-file.ts";
import { entityFile } from "./entity/entity-file.ts";
import { repositoryFile } from "./entity/repository-file.ts";
import { rulesFile } from "./entity/rules-file.ts";
import { rulesTestFile } from "./entity/rules-test-file.ts";
import { schemasFile } from "./entity/schemas-file.ts";
import { serviceFile } from "./entity/service-file.ts";
import { accessFile, handlersFile, moduleFile } from "./entity/wiring-files.ts";
import { examplesFile } from "./project/examples-file.ts";
import { packageJson } from "./project/manifest.ts";
import { migrationFiles } from "./project/migration-files.ts";
import { type Addition, additionsOf } from "./project/optional-modules.ts";
import guide from "./project/readme.md?raw";
import { rootFiles } from "./project/root-files.ts";
import { staticFiles } from "./project/static-files.ts";
import { tsconfigOf } from "./project/tsconfig.ts";
import matching from "./static/src/platform/matching.ts?raw";

/** A program as a NestJS project. */
export function emitService(domain: Program, { specFile, previous }: EmitOptions): ProjectFile[] {
  const hasPatterns = domain.entities.some(({ columns }) =>
    columns.some(({ pattern }) => pattern !== undefined),
  );
  const runtime = new Set(hasPatterns ? ["matches"] : []);
  const additions = additionsOf(domain);
  const settings = `${paragraphs(
    staticFiles[".env.example"]?.trimEnd(),
    additions.map((one) => one.settings),
  )}\n`;
  const modules = [...domain.api.resources].flatMap(([entity, resource]) => [
    entityFile(entity),
    schemasFile(resource),
    accessFile(entity),
    rulesFile(entity, runtime) ?? [],
    rulesTestFile(entity, domain.ruleExamples.get(entity) ?? []) ?? [],
    repositoryFile(resource, domain.tables.get(entity) as SqlTable),
    serviceFile(entity, domain.operations.get(entity) ?? []),
    controllerFile(resource),
    handlersFile(entity) ?? [],
    moduleFile(entity),
  ]);
  return [
    { path: "README.md", content: readme(domain, specFile, additions) },
    {
      path: "package.json",
      content: packageJson(domain, Object.assign({}, ...additions.map(({ dependencies }) => dependencies))),
    },
    ...Object.entries({
      ...staticFiles,
      ".env.example": settings,
      "tsconfig.json": tsconfigOf(domain, previous),
    }).map(([path, content]) => ({
      path,
      content,
    })),
    ...(hasPatterns ? [{ path: "src/platform/matching.ts", content: matching }] : []),
    {
      path: "src/platform/logic/expressions.ts",
      content: `// What the rules are worked out with.\n\n${runtimeModule(runtime)}`,
    },
    ...additions.flatMap(({ files }) => files),
    ...rootFiles(domain, additions),
    examplesFile(domain.seed),
    ...migrationFiles(previous?.files ?? [], domain.migration),
    ...modules.flat(),
  ];
}

function readme(domain: Domain, specFile: string, additions: Addition[]): string {
  const values: Record<string, string> = {
    route: encodeURI(domain.entities[0]?.route ?? ""),
    spec: specFile,
    link: encodeURI(specFile),
    additions: additions.map(({ files: [{ path }], about }) => `| \`${path}\` | ${about} |\n`).join(""),
  };
  const filled = guide.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name] ?? "").trim();
  return `${paragraphs(`# ${plainLine(domain.name)}`, domain.description && plainLine(domain.description), filled, "## The design", describeDomain(domain, "###"))}\n`;
}
