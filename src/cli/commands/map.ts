import { type Diagnostic, isError } from "../../core/diagnostic.ts";
import { stringifyExactJson } from "../../core/exact-json.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { type RecordText, readJson, recordsOf } from "../../tools/mapping/index.ts";
import { notesOnEncoding, streamFile } from "../../workspace/input/text-file.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { type Mapper, type MappingFlags, openMapping } from "../open-mapping.ts";
import { problems } from "../problems.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { stderr, stdout } from "../terminal.ts";

interface MapFlags extends CommonFlags, MappingFlags {
  lines?: boolean;
  keepGoing?: boolean;
}

export async function map(mappingFile: string, input: string | undefined, flags: MapFlags): Promise<number> {
  const isPiped = input === undefined || input === "-";
  if (isPiped && (mappingFile === "-" || (input === undefined && process.stdin.isTTY))) {
    throw new SpecmillError(
      "input",
      problems.usage("There is no input to map.", "Name a file, or pipe one in."),
    );
  }
  const mapper = await openMapping(mappingFile, flags);
  const file = isPiped ? "stdin" : input;
  const asLines = flags.lines ?? /\.(jsonl|ndjson)$/i.test(file);
  const collected: unknown[] = [];
  let [records, failures] = [0, 0];
  // Said once, however many pieces it holds for.
  const unsaid = notesOnEncoding("windows-1252", file);
  const guessed = (): void => stderr.paragraphs(showDiagnostics(unsaid.splice(0), stderr.paint));

  for await (const batch of recordsOf(isPiped ? process.stdin : streamFile(file), file, asLines, guessed)) {
    let text = "";
    let isHeard: boolean;
    try {
      for (const record of batch) {
        records++;
        const { output, diagnostics } = mapRecord(mapper, record, file);
        if (diagnostics.some(isError) && !flags.keepGoing) throw new SpecmillError("input", diagnostics);
        if (diagnostics.length > 0) stderr.line(showDiagnostics(diagnostics, stderr.paint));
        if (output === undefined) failures++;
        else if (flags.json) collected.push(output);
        else
          text += `${stringifyExactJson(output, stdout.live && !asLines && records === 1 && batch.length === 1 ? 2 : undefined)}\n`;
      }
    } finally {
      // What came before a bad record is kept.
      isHeard = await write(text);
    }
    if (!isHeard) break;
  }
  if (flags.json) stdout.json(asLines || records > 1 ? collected : (collected[0] ?? null));
  return failures > 0 ? EXIT.badInput : EXIT.done;
}

/** Waits for a slow reader, so that output does not pile up in memory. Gives whether it could be written. */
function write(text: string): Promise<boolean> {
  return new Promise((resolve) =>
    text === "" ? resolve(true) : process.stdout.write(text, (error) => resolve(!error)),
  );
}

function mapRecord(mapper: Mapper, { text, line }: RecordText, file: string) {
  const source = { name: file, text };
  const inFile = (found: Diagnostic): Diagnostic => (line === undefined ? found : { ...found, line });
  let input: unknown;
  try {
    input = readJson(source);
    return { output: mapper.run(input), diagnostics: [] };
  } catch (error) {
    if (!(error instanceof SpecmillError)) throw error;
    const errors =
      input === undefined ? error.diagnostics.map(inFile) : mapper.explain(error, { file, line });
    return { output: undefined, diagnostics: errors };
  }
}
