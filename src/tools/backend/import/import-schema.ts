import type { Diagnostic } from "../../../core/diagnostic.ts";
import type { Source } from "../../../core/source.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import type { BackendSpec } from "../syntax/spec.ts";
import { readCompose } from "./compose/read-compose.ts";
import { readDomain } from "./ddd/read-domain.ts";
import { type Format, schemaFormatOf } from "./format-of.ts";
import { readJdl } from "./jdl/read-jdl.ts";
import { Notes } from "./notes.ts";
import { readApi } from "./openapi/read-api.ts";
import { readPrisma } from "./prisma/read-prisma.ts";
import { problems } from "./problems.ts";
import { readSql } from "./sql/read-sql.ts";
import type { Schema } from "./tables.ts";
import { toSpec } from "./translate/to-spec.ts";

const MAX_TABLES = 2000;

interface Reader {
  title: string;
  /** What the format calls an entity. */
  declares: string;
  /** `all` also holds the files that these refer to. */
  read(sources: Source[], notes: Notes, all: Source[]): Schema | Promise<Schema>;
}

/** In a folder of several formats, the first here is the design, and the others were probably made from it. */
const READERS: Record<Format, Reader> = {
  compose: { title: "Compose text", declares: "model", read: readCompose },
  ddd: { title: "description of the domain", declares: "entity", read: readDomain },
  prisma: { title: "Prisma schema", declares: "model", read: readPrisma },
  jdl: { title: "JDL", declares: "entity", read: readJdl },
  sql: { title: "SQL", declares: "table", read: readSql },
  openapi: { title: "OpenAPI description", declares: "schema of an object", read: readApi },
};

export interface Imported {
  /** It passes its check. Missing if there is an error among the diagnostics. */
  spec?: BackendSpec;
  diagnostics: Diagnostic[];
}

/** A schema in another format → a backend spec, and a diagnostic for all that it does not keep. */
export async function importSchema(given: Source[]): Promise<Imported> {
  const formats = given.map(schemaFormatOf);
  const [format, reader] =
    Object.entries(READERS).find(([one]) => formats.some((found) => found === one)) ?? [];
  const sources = given.filter((_, index) => formats[index] === format);
  const others = given
    .filter((_, index) => formats[index] && formats[index] !== format)
    .map(({ name }) => name);
  const notes = new Notes();
  const whole = () => ({ file: sources[0]?.name });
  let schema: Schema;
  try {
    schema = (await reader?.read(sources, notes, given)) ?? { tables: [] };
  } catch (error) {
    if (error instanceof SpecmillError) return { diagnostics: error.diagnostics };
    throw error;
  }
  if (schema.tables.length === 0 && !notes.failed)
    notes.tell(problems.nothingToImport(reader?.declares ?? "entity"), whole);
  if (schema.tables.length > MAX_TABLES) notes.tell(problems.tooLarge("table", MAX_TABLES), whole);
  if (notes.failed) return { diagnostics: notes.all };

  if (others.length > 0) notes.tell(problems.mixedFormats(reader?.title ?? "", others), whole);
  notes.tell(problems.adminOnly(), whole);
  const spec = toSpec({ ...schema, name: schema.name?.trim().slice(0, 100) || nameOf(sources) }, notes);
  return { ...(notes.failed ? {} : { spec }), diagnostics: notes.all };
}

function nameOf([first]: Source[]): string {
  return (
    first?.name
      .replace(/^.*\/|\..*$/g, "")
      .replace(/^(input|stdin|\d.*|)$/, "service")
      .slice(0, 100) ?? "service"
  );
}
