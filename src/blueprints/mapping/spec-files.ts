import { z } from "zod";
import type { SpecFiles } from "../../core/blueprint.ts";
import type { ProjectFile } from "../../core/file.ts";
import { jsonText } from "../../core/file.ts";
import type { Source } from "../../core/source.ts";
import { slugOf } from "../../tools/code/names.ts";
import { parseJson } from "../../tools/document/parse-json.ts";
import { schemaFilesOf } from "../../tools/mapping/index.ts";
import { SETTINGS_FILE } from "./identity.ts";
import type { MappingSpec } from "./schema.ts";

const VERSION = 1;
export const EXAMPLES = "examples";
const REJECT = "examples/reject";

export const settingsSchema = z.strictObject({
  version: z.literal(VERSION),
  name: z.string().min(1),
  description: z.string().default(""),
});

export const stemFor = ({ name }: MappingSpec): string => slugOf(name, "mapping");

/** Text that starts like JSON is read as JSON, so that a missing brace is reported as one. */
function isJsonText(text: string): boolean {
  try {
    parseJson({ name: "", text }, { readNumber: Number });
    return true;
  } catch {
    return /^\s*(?:\[\s*)*\{\s*"/.test(text);
  }
}

/** The mapping and its schemas, under the names that they are delivered by. */
export function sourcesOf(spec: MappingSpec): { mapping: Source; input?: Source; output?: Source } {
  const stem = stemFor(spec);
  const names = schemaFilesOf(stem);
  const { mapping, inputSchema, outputSchema } = spec;
  return {
    mapping: { name: `${stem}.mapping.${isJsonText(mapping) ? "json" : "yaml"}`, text: mapping },
    ...(inputSchema && { input: { name: names.input, text: inputSchema } }),
    ...(outputSchema && { output: { name: names.output, text: outputSchema } }),
  };
}

/** The files of the examples. `adopt` has given them names that are safe and distinct. */
export function exampleSources({ examples, reject }: MappingSpec): Source[] {
  return [
    ...examples.flatMap(({ name, input, output }) => [
      { name: `${EXAMPLES}/${name}.in.json`, text: input },
      { name: `${EXAMPLES}/${name}.out.json`, text: output },
    ]),
    ...reject.map(({ name, input }) => ({ name: `${REJECT}/${name}.json`, text: input })),
  ];
}

export function specFiles(spec: MappingSpec): SpecFiles {
  const sources = [SETTINGS_FILE, ...Object.values(sourcesOf(spec)).map(({ name }) => name)];
  return { sources, examples: [EXAMPLES], reject: [REJECT] };
}

/** The spec, as the files that people edit. */
export function emitSpec(spec: MappingSpec): ProjectFile[] {
  const { name, description } = spec;
  const sources = [...Object.values(sourcesOf(spec)), ...exampleSources(spec)];
  return [
    { path: SETTINGS_FILE, content: jsonText({ version: VERSION, name, description }) },
    ...sources.map((source) => ({ path: source.name, content: source.text.replace(/\n?$/, "\n") })),
  ];
}
