const EXTENSIONS = /(\.mapping)?\.(jsonc?|ya?ml)$/i;

/** `reservations`, of `maps/reservations.mapping.json`. */
export function stemOf(file: string): string {
  return (file.split(/[\\/]/).at(-1) ?? "").replace(EXTENSIONS, "");
}

/** The names of the JSON Schemas that apply to a mapping if they are beside it. */
export function schemaFilesOf(stem: string): { input: string; output: string } {
  return { input: `${stem}.input.schema.json`, output: `${stem}.output.schema.json` };
}
