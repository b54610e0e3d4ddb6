import type { ProjectFile } from "../../../../../core/file.ts";
import type { Seed } from "../../../examples/seed.ts";
import type { Program } from "../../../program/program.ts";
import { ADMIN } from "../../../syntax/vocabulary.ts";
import { type Code, commas, imported, literal, paragraphs, ts } from "../../typescript/code.ts";
import { moduleFile } from "../../typescript/module.ts";
import { nest, symbolOf } from "../symbols.ts";

/** The files at the top of `src/` that know what is in this service. `plugins` are further Nest modules. */
export function rootFiles(program: Program, plugins: Code[]): ProjectFile[] {
  const { entities } = program;
  const modules = commas(
    plugins,
    imported("src/auth/auth.module.ts", "AuthModule"),
    entities.map((entity) => symbolOf(entity, "Module")),
  );
  const appModule = ts`
    @${nest("Module")}({
      imports: [${modules}],
    })
    export class AppModule {}`;
  return [
    moduleFile("src/service.ts", serviceCode(program)),
    moduleFile("src/app.module.ts", appModule),
    moduleFile(
      "src/entities.ts",
      ts`export const entities = [${commas(entities.map((entity) => symbolOf(entity, "Entity")))}];`,
    ),
    moduleFile("src/examples.ts", examplesCode(program.seed)),
  ];
}

function serviceCode({ name, description = "", roles, signUp }: Program): Code {
  return ts`
    export const service = ${literal({ name, description })};

    export const ROLES = ${literal([ADMIN, ...roles])} as const;
    export type Role = (typeof ROLES)[number];

    /** The role of a new user, if the admin names none. */
    export const DEFAULT_ROLE: Role | null = ${literal(roles.length === 1 ? roles[0] : null)};

    /** The role that anyone can sign up for. */
    export const SIGN_UP_ROLE: Role | null = ${literal(signUp ?? null)};`;
}

function examplesCode({ examples, missing }: Seed): Code {
  return paragraphs(
    ts`/** The rows that \`npm run seed\` adds, and that the tests work on. */
      export const examples: ${imported("src/test/create-examples.ts", "Example", "type")}[] = ${literal(examples)};`,
    missing.length > 0 && `// No row was found that meets the rules of: ${missing.join(", ")}. Add one here.`,
  );
}
