import { readFileSync } from "node:fs";
import { join } from "node:path";
import { importSchema } from "../../src/tools/backend/import/import-schema.ts";
import { printMill } from "../../src/tools/backend/syntax/mill/print-mill.ts";
import { corpus } from "./needs.ts";

const ADMIN_ONLY = "allow create, read, update, delete: admin";

/** An import, with each entity as the lines of its `.mill` text, and what was said as `line: message`. */
export async function imported(name: string, text: string, others: Record<string, string> = {}) {
  const files = Object.entries({ [name]: text, ...others });
  const { spec, diagnostics } = await importSchema(files.map(([name, text]) => ({ name, text })));
  const mill = spec ? String(printMill(spec)[0].content) : "";
  const entities = [...mill.matchAll(/^(\S+) \{\n([\s\S]*?)^\}/gm)].map(([, entity, body]) => [
    entity,
    body
      .trim()
      .split(/\n\s*/)
      .filter((line) => line !== ADMIN_ONLY),
  ]);
  const said = (wanted: string) =>
    diagnostics
      .filter(({ severity }) => severity === wanted)
      .map(({ line, message }) => `${line}: ${message}`);
  return {
    spec,
    entities: Object.fromEntries(entities),
    errors: said("error"),
    warnings: said("warning"),
    notes: said("info"),
  };
}

/** The published schemas of the corpus, each with the tables and the number of relations that it declares. */
export function publishedSchemas() {
  const read = (file: string) => readFileSync(join(corpus.dir, "schemas", file), "utf8");
  return JSON.parse(read("index.json")).map((entry) => ({ ...entry, text: read(entry.file) }));
}
