import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** Imported, its 9 MB would first be scanned for names to export. */
export function loadTypeScript(): typeof TypeScript {
  return createRequire(import.meta.url)("typescript");
}
