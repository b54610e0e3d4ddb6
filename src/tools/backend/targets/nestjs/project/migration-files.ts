import type { ProjectFile } from "../../../../../core/file.ts";
import { sha256 } from "../../../../../core/fingerprint.ts";
import type { Migration } from "../../../sql/migration.ts";
import { fileStem, pascalCase } from "../../../syntax/names.ts";
import { enclosed, lines } from "../code.ts";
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
  const imports = files.map(
    (file) =>
      `import { Migration${numberOf(file)} } from ${JSON.stringify(file.path.replace(/^src\/migrations(.*)ts$/, ".$1js"))};`,
  );
  const list = enclosed(
    "[",
    files.map((file) => `Migration${numberOf(file)}`),
    "]",
    0,
    Infinity,
  );
  return [
    ...files,
    {
      path: "src/migrations/index.ts",
      content: `${imports.join("\n")}\n\nexport const migrations = ${list};\n`,
    },
  ];
}

function migrationFile({ title, up, down }: Migration, number: number): ProjectFile {
  // A database knows a migration by its name. One that takes the place of an undone one must not pass for it.
  const digest = sha256(up.join()).slice(0, 6);
  const padded = String(number).padStart(4, "0");
  const method = (name: string, statements: string[]): string =>
    lines(
      2,
      `async ${name}(${statements.length > 0 ? "" : "_"}runner: QueryRunner): Promise<void> {`,
      lines(2, statements.map(query)),
      "}",
    );
  const content = `import type { MigrationInterface, QueryRunner } from "typeorm";

export class Migration${padded} implements MigrationInterface {
  readonly name = "${pascalCase(fileStem(title))}_${digest}_${String(number).padStart(13, "0")}";

${method("up", up)}

${method("down", down)}
}
`;
  return { path: `src/migrations/${padded}-${fileStem(title)}.ts`, content };
}

/** No SQL literal holds a line break, so indenting changes no value. */
function query(statement: string): string {
  const text = statement.replace(/[\\`]|\$\{/g, "\\$&");
  return text.includes("\n")
    ? `await runner.query(\`\n${lines(2, text)}\n\`);`
    : `await runner.query(\`${text}\`);`;
}
