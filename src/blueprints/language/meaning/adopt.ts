import { freeName } from "../../../core/free-name.ts";
import { normaliseText, type Sample } from "../../../core/source.ts";
import { slugOf } from "../../../tools/code/names.ts";
import { safePath } from "../../../tools/code/safe-paths.ts";
import type { Program } from "../../../tools/language/index.ts";
import type { LanguageSpec } from "../schema.ts";

export type Meaning = Pick<LanguageSpec, "semantics" | "programs" | "migrations">;

export function linesOf(output: string): string[] {
  return output === "" ? [] : normaliseText(output).replace(/\n$/, "").split("\n");
}

/** The spec's meaning as it will be read back from its files, with the user's pairs of program and output. */
export function adoptMeaning(
  { semantics = [], programs = [], migrations = [] }: Meaning,
  samples: Sample[],
): Meaning {
  const given = samples.flatMap(({ name, text, output }): Program[] =>
    output && text.trim()
      ? [{ name: name.replace(/\..*/, ""), about: "", text, output: linesOf(output.text) }]
      : [],
  );
  const isGiven = ({ text, bindings }: Program): boolean =>
    !bindings && given.some((one) => normaliseText(one.text) === normaliseText(text));
  const all = numbered([...programs.filter((program) => !isGiven(program)), ...given]).map(tidy);
  const files = semantics.map(({ file, text }) => ({ file, text: normaliseText(text) }));
  return {
    ...(files.length > 0 && { semantics: files.sort((a, b) => (a.file < b.file ? -1 : 1)) }),
    ...(all.length > 0 && { programs: all }),
    ...(migrations.length > 0 && { migrations }),
  };
}

/** A folder has no order but that of its names, so a first design's are numbered. Later, a file keeps its name. */
function numbered(programs: Program[]): Program[] {
  const isFirst = !programs.some(({ name }) => /^\d+-/.test(name));
  const taken = new Set<string>();
  const named = programs.map((program, index) => {
    const fit = /^[\w-]{1,80}$/.test(program.name) ? program.name : slugOf(program.name, "program");
    const wanted = safePath(isFirst ? `${String(index + 1).padStart(2, "0")}-${fit}` : fit);
    const name = freeName(
      wanted,
      (other) => taken.has(other.toLowerCase()),
      (n) => `${wanted}-${n}`,
    );
    taken.add(name.toLowerCase());
    return { ...program, name };
  });
  return named.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

function tidy({ name, about, text, bindings, output, fails, json }: Program): Program {
  const given = JSON.stringify(JSON.parse(bindings || "{}"));
  return {
    name,
    about,
    text: normaliseText(text),
    ...(given !== "{}" && { bindings: given }),
    ...((output || !fails) && { output: (output ?? []).flatMap((line) => line.split("\n")) }),
    ...(fails && { fails }),
    ...(json && { json }),
  };
}
