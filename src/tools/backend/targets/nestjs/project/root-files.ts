import type { ProjectFile } from "../../../../../core/file.ts";
import type { Domain, Entity } from "../../../model/domain.ts";
import { ADMIN } from "../../../syntax/vocabulary.ts";
import { enclosed, lines, literal, moduleText, paragraphs } from "../code.ts";
import { type Part, pathOf, specifier } from "../layout.ts";
import { namesOf } from "../names.ts";
import type { Addition } from "./optional-modules.ts";

/** The files at the top of `src/` that know what is in this service. */
export function rootFiles(domain: Domain, additions: Addition[]): ProjectFile[] {
  const { name, description = "", roles, signUp, entities } = domain;
  const classes = (path: string, part: Part, suffix: string): [Record<string, string[]>, string[]] => {
    const nameOf = (entity: Entity): string => namesOf(entity).type + suffix;
    return [
      Object.fromEntries(entities.map((entity) => [specifier(path, pathOf(entity, part)), [nameOf(entity)]])),
      entities.map(nameOf),
    ];
  };
  const [moduleImports, modules] = classes("src/app.module.ts", "module", "Module");
  const [entityImports, entityClasses] = classes("src/entities.ts", "entity", "Entity");
  const plugins = additions.flatMap(({ plugin, files: [{ path }] }): [string, string[]][] =>
    plugin ? [[specifier("src/app.module.ts", path), [plugin]]] : [],
  );
  const service = paragraphs(
    `export const service = ${literal({ name, description })};`,
    lines(
      0,
      `export const ROLES = ${literal([ADMIN, ...roles])} as const;`,
      "export type Role = (typeof ROLES)[number];",
    ),
    lines(
      0,
      "/** The role of a new user, if the admin names none. */",
      `export const DEFAULT_ROLE: Role | null = ${literal(roles.length === 1 ? roles[0] : null)};`,
    ),
    lines(
      0,
      "/** The role that anyone can sign up for. */",
      `export const SIGN_UP_ROLE: Role | null = ${literal(signUp ?? null)};`,
    ),
  );
  const appModule = lines(
    0,
    "@Module({",
    `  imports: ${enclosed("[", [...plugins.flatMap(([, names]) => names), "AuthModule", ...modules], "]", 2, Infinity)},`,
    "})",
    "export class AppModule {}",
  );
  return [
    { path: "src/service.ts", content: `${service}\n` },
    {
      path: "src/app.module.ts",
      content: moduleText(
        {
          "@nestjs/common": ["Module"],
          "./auth/auth.module.js": ["AuthModule"],
          ...Object.fromEntries(plugins),
          ...moduleImports,
        },
        appModule,
      ),
    },
    {
      path: "src/entities.ts",
      content: moduleText(
        entityImports,
        `export const entities = ${enclosed("[", entityClasses, "]", 0, Infinity)};`,
      ),
    },
  ];
}
