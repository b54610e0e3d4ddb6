import type { Report } from "../../../core/blueprint.ts";
import type { ProjectFile } from "../../../core/file.ts";
import { jsonText } from "../../../core/file.ts";
import type { Source } from "../../../core/source.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import { describeIssues } from "../../../core/zod-issues.ts";
import type { Program } from "../../../tools/language/index.ts";
import { isProgramFile, isSemantics, PROGRAMS } from "../identity.ts";
import { problems } from "../problems.ts";
import { programSchema } from "../schema.ts";
import type { Meaning } from "./adopt.ts";

export function meaningSources({ semantics = [] }: Meaning): string[] {
  return semantics.length > 0 ? [...semantics.map(({ file }) => `src/${file}`), PROGRAMS] : [];
}

/** The semantics and the programs, as the files that people edit. */
export function emitMeaning({ semantics = [], programs = [] }: Meaning): ProjectFile[] {
  return [
    ...semantics.map(({ file, text }) => ({ path: `src/${file}`, content: text })),
    ...programs.flatMap(({ name, text, bindings, ...expected }) => [
      { path: `${PROGRAMS}/${name}.txt`, content: text },
      { path: `${PROGRAMS}/${name}.json`, content: jsonText(expected) },
      ...(bindings
        ? [{ path: `${PROGRAMS}/${name}.bindings.json`, content: jsonText(JSON.parse(bindings)) }]
        : []),
    ]),
  ];
}

/** The reverse. Of two modules with one name the later counts, so one that is given beside a folder replaces the folder's. */
export function readMeaning(sources: Source[], report: Report): Meaning {
  const modules = new Map(
    sources.filter(isSemantics).map(({ name, text }) => [name.split("/").at(-1) ?? name, text]),
  );
  const files = new Map(sources.filter(isProgramFile).map((source) => [source.name, source]));
  for (const file of files.keys()) {
    if (!/^[^/]+\/[^/]+\.(txt|json)$/.test(file) || !files.has(file.replace(/(\.bindings)?\.json$/, ".txt")))
      report({ ...problems.strayProgramFile(), file });
  }
  const programs = [...files.values()]
    .filter(({ name }) => name.endsWith(".txt"))
    .flatMap((source) => readProgram(source, files, report) ?? []);
  return {
    ...(modules.size > 0 && { semantics: [...modules].map(([file, text]) => ({ file, text })) }),
    ...(programs.length > 0 && { programs }),
  };
}

function readProgram(
  { name: path, text }: Source,
  files: Map<string, Source>,
  report: Report,
): Program | undefined {
  const stem = path.slice(0, -".txt".length);
  let expected: unknown;
  try {
    expected = JSON.parse(files.get(`${stem}.json`)?.text ?? "{}");
  } catch (error) {
    report({ ...problems.badProgramFile(`${messageOf(error)}.`), file: `${stem}.json` });
    return undefined;
  }
  const bindings = files.get(`${stem}.bindings.json`)?.text;
  const name = stem.slice(PROGRAMS.length + 1);
  const { data, error } = programSchema.safeParse({ ...Object(expected), name, text, bindings });
  for (const issue of error ? describeIssues(error) : []) {
    const file = `${stem}${issue.startsWith("bindings") ? ".bindings" : ""}.json`;
    report({ ...problems.badProgramFile(`${issue.replace(/\.$/, "")}.`), file });
  }
  return data;
}
