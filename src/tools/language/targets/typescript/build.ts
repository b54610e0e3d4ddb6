import { existsSync } from "node:fs";
import { mkdir, symlink } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Check } from "../../../../core/check.ts";
import { checkOf } from "../../../process/evidence.ts";
import { COMPILES } from "../../../process/package-checks.ts";
import { compileProject } from "../../../tsc/compile-project.ts";
import type { Staging } from "../target.ts";

const SECONDS = 300;

/** Compiles the package with Specmill's own compiler and copies of its dependencies, so nothing is downloaded. */
export async function build({ dir, signal }: Staging): Promise<Check[]> {
  await linkDependencies(dir, ["antlr4ng", "@types/node"]);
  const finished = await compileProject(dir, { seconds: SECONDS, signal });
  return [checkOf(COMPILES, finished, dir)];
}

export async function linkDependencies(dir: string, dependencies: string[]): Promise<void> {
  for (const dependency of dependencies) {
    const link = join(dir, "node_modules", dependency);
    if (existsSync(link)) continue;
    await mkdir(dirname(link), { recursive: true });
    await symlink(folderOf(dependency), link, "junction");
  }
}

/** Not every package exports its package.json, so look where Node would. */
export function folderOf(dependency: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(dependency) ?? [];
  const found = folders.map((folder) => join(folder, dependency)).find((path) => existsSync(path));
  if (!found) throw new Error(`${dependency} is missing from this installation of Specmill.`);
  return found;
}
