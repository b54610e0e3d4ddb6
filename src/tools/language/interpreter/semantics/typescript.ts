import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** Loaded with `require`, because `import` would first scan its 9 MB for names to export. */
export function loadTypeScript(): typeof TypeScript {
  return createRequire(import.meta.url)("typescript");
}
