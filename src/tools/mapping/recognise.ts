// What every run loads, to tell whether an input is for this product. Keep it light: `index.ts` has the rest.
export { schemaFilesOf, stemOf } from "./files/names.ts";
