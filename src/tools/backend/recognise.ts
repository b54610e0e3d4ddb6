// What every run loads, to tell whether an input is for this product. Keep it light: `index.ts` has the rest.
export { filesNamedIn } from "./import/compose/paths.ts";
export { schemaFormatOf } from "./import/format-of.ts";
export { importsOf, isMill } from "./syntax/mill/imports.ts";
