/** A file's text, inlined by the bundler. */
declare module "*?raw" {
  const text: string;
  export default text;
}

/** See scripts/module-copies.ts. */
declare module "*&copies" {
  const copies: unknown[];
  export default copies;
}
