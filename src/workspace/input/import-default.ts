import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Runs a module of the user's, in TypeScript or JavaScript, and gives its default export. */
export async function importDefault(file: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  return createJiti(file, { alias: ownPackages(file), fsCache: false }).import(file, { default: true });
}

/** Run through npx or a global install, the project has no `specmill` or `zod` to import, so it gets ours. */
function ownPackages(file: string): Record<string, string> {
  const missing = ["specmill", "zod"].filter((name) => {
    try {
      return !createRequire(file).resolve(name);
    } catch {
      return true;
    }
  });
  return Object.fromEntries(missing.map((name) => [name, fileURLToPath(import.meta.resolve(name))]));
}
