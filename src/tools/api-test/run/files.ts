import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { decode } from "../../../core/decode.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { ExactNumber, losesDigits } from "../../../core/exact-number.ts";
import { codeOf, messageOf, SpecmillError } from "../../../core/specmill-error.ts";
import { isRecord } from "../../document/members.ts";
import { parseDocument } from "../../document/parse-document.ts";
import { problems } from "../suite/problems.ts";
import { allSteps, type Step, type Test, type TestSuite } from "../suite/suite.ts";
import { withNumbers } from "../values/numbers.ts";

const MAX_FILE_BYTES = 32 * 2 ** 20;

export function uploadsOf(steps: Step[]): string[] {
  return steps.flatMap(({ multipart = [] }) => multipart.flatMap(({ file }) => file ?? []));
}

/** The suite with its tables read in, and the files that it uploads. A skipped test's are not read. */
export async function withFiles(
  suite: TestSuite,
  folder: string,
): Promise<{ suite: TestSuite; files: Map<string, Buffer>; warnings: Diagnostic[] }> {
  const warnings: Diagnostic[] = [];
  const files = new Map<string, Buffer>();
  for (const file of new Set(
    uploadsOf(allSteps({ ...suite, tests: suite.tests.filter(({ skip }) => !skip) })),
  ))
    files.set(file, await read(file, folder));
  const tests: Test[] = [];
  for (const test of suite.tests)
    tests.push(
      typeof test.cases === "string" && !test.skip
        ? { ...test, cases: await readTable(test.cases, folder, warnings) }
        : { ...test, cases: withNumbers(test.cases) as Test["cases"] },
    );
  return { suite: { ...suite, tests }, files, warnings };
}

function unusable(file: string, cause: string): SpecmillError {
  return new SpecmillError("input", problems.unreadableFile(file, cause));
}

async function read(file: string, folder: string): Promise<Buffer> {
  const path = resolve(folder, file);
  try {
    const facts = await stat(path);
    if (!facts.isFile()) throw new Error("it is not a file");
    if (facts.size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    return await readFile(path);
  } catch (error) {
    throw unusable(file, codeOf(error) === "ENOENT" ? `there is no ${path}` : messageOf(error));
  }
}

async function readTable(
  file: string,
  folder: string,
  warnings: Diagnostic[],
): Promise<Record<string, unknown>[]> {
  const { text, encoding } = decode(await read(file, folder));
  if (encoding === "windows-1252") warnings.push({ ...problems.legacyEncoding(), file });
  const source = { name: file, text };
  const rows = /\.[ct]sv$/i.test(file)
    ? (await import("../../document/parse-csv.ts")).parseCsv(source, typed).map(({ cells }) => cells)
    : (await parseDocument(source, { readNumber: (written) => new ExactNumber(written) })).value;
  if (!Array.isArray(rows) || !rows.every(isRecord)) throw unusable(file, "it is not a list of objects");
  if (rows.length === 0) throw unusable(file, "it has no rows");
  return rows;
}

/** Only a cell that reads back the same is a number, so `007` and `1.10` stay text. */
function typed(text: string, quoted: boolean): unknown {
  if (quoted) return text;
  if (/^(true|false|TRUE|FALSE|null)$/.test(text)) return JSON.parse(text.toLowerCase());
  if (/^-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(text) && losesDigits(text)) return new ExactNumber(text);
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}
