import type { ProjectFile } from "../../../../../core/file.ts";
import { sha256 } from "../../../../../core/fingerprint.ts";
import type { Migration } from "../../../sql/migration.ts";
import { fileStem, pascalCase } from "../../../syntax/names.ts";
import { type Code, commas, imported, literal, templateLiteral, ts } from "../../typescript/code.ts";
import { moduleFile } from "../../typescript/module.ts";
import platform from "../static/src/migrations/0001-platform.ts?raw";

const MIGRATION = /^src\/migrations\/(\d{4,})-[^/]*\.ts$/;

export function isMigrationFile(path: string): boolean {
  return MIGRATION.test(path);
}

const numberOf = ({ path }: ProjectFile): string => MIGRATION.exec(path)?.[1] ?? "";

/** The delivered migrations as they are, the new one after them, and the list of all. */
export function migrationFiles(delivered: ProjectFile[], migration: Migration | undefined): ProjectFile[] {
  const earlier = delivered
    .filter(({ path }) => isMigrationFile(path))
    .sort((a, b) => Number(numberOf(a)) - Number(numberOf(b)));
  const files =
    earlier.length > 0 ? earlier : [{ path: "src/migrations/0001-platform.ts", content: platform }];
  if (migration) files.push(migrationFile(migration, Math.max(...files.map(numberOf).map(Number)) + 1));
  const classes = files.map((file) => imported(file.path, `Migration${numberOf(file)}`));
  return [
    ...files,
    moduleFile("src/migrations/index.ts", ts`export const migrations = [${commas(classes)}];`),
  ];
}

const queryRunner = imported("typeorm", "QueryRunner", "type");

function migrationFile({ title, up, down }: Migration, number: number): ProjectFile {
  // A database records a migration by its name, so one that replaces an undone migration needs another name.
  const digest = sha256(up.join()).slice(0, 6);
  // TypeORM orders migrations by the last 13 characters of their names.
  const name = `${pascalCase(fileStem(title))}_${digest}_${String(number).padStart(13, "0")}`;
  const padded = String(number).padStart(4, "0");
  const method = (direction: string, statements: string[]): Code =>
    ts`async ${direction}(${statements.length > 0 ? "runner" : "_runner"}: ${queryRunner}): Promise<void> {
      ${statements.map(queryCode)}
    }`;
  const code = ts`
    export class Migration${padded} implements ${imported("typeorm", "MigrationInterface", "type")} {
      readonly name = ${literal(name)};

      ${method("up", up)}

      ${method("down", down)}
    }`;
  return moduleFile(`src/migrations/${padded}-${fileStem(title)}.ts`, code);
}

/** A formatter leaves the inside of a template alone, so it is indented here. No SQL literal holds a line break. */
function queryCode(statement: string): string {
  const text = statement.includes("\n") ? `\n${statement.replace(/^/gm, "      ")}\n    ` : statement;
  return `await runner.query(${templateLiteral(text)});`;
}
