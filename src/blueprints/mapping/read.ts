import type { Report } from "../../core/blueprint.ts";
import { isError } from "../../core/diagnostic.ts";
import type { Source } from "../../core/source.ts";
import { reportRefusal, SpecmillError } from "../../core/specmill-error.ts";
import { readSettings } from "../../tools/document/read-settings.ts";
import { readMapping, schemaFilesOf, stemOf } from "../../tools/mapping/index.ts";
import { isMapping, isSchema, isSettings } from "./identity.ts";
import { problems } from "./problems.ts";
import type { MappingSpec } from "./schema.ts";
import { settingsSchema } from "./spec-files.ts";

/** A mapping file, with the schemas beside it. Its text is kept as it is. */
export function read(sources: Source[], report: Report): Promise<MappingSpec | undefined> {
  return specOf(sources, report).catch((error) => reportRefusal(error, report));
}

async function specOf(sources: Source[], report: Report): Promise<MappingSpec> {
  const mappings = sources.filter(isMapping);
  const [mapping] = mappings;
  if (!mapping || mappings.length > 1)
    throw new SpecmillError("input", problems.notOne(mappings.map(({ name }) => name)));
  const stem = stemOf(mapping.name);
  const names = schemaFilesOf(stem);
  const [input, output] = [names.input, names.output].map((wanted) =>
    sources.find(({ name }) => name === wanted),
  );
  for (const { name } of sources.filter(
    (source) => isSchema(source) && source !== input && source !== output,
  )) {
    report({ ...problems.straySchema(`${names.input} or ${names.output}`), file: name });
  }
  // `check` would find these too, but under the names that the files are to be delivered by.
  const { diagnostics } = await readMapping(mapping, { input, output });
  if (diagnostics.some(isError)) throw new SpecmillError("input", diagnostics);
  const settings = sources.find(isSettings);
  const { name, description } = settings
    ? readSettings("mapping", settings, settingsSchema)
    : { name: stem || "mapping", description: "" };
  return {
    name,
    description,
    mapping: mapping.text,
    inputSchema: input?.text,
    outputSchema: output?.text,
    examples: [],
    reject: [],
  };
}
