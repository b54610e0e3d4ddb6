import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A file of the installed package, wherever the bundle that asks for it lies. */
export function packagePath(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("specmill/package.json")), path);
}
