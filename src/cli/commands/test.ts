import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseEnv } from "node:util";
import { normaliseText } from "../../core/source.ts";
import type { ExecuteOptions } from "../../tools/api-test/index.ts";
import { executeDocument, loadReportWriter, readSuiteFile } from "../../tools/api-test/index.ts";
import { limits } from "../../workspace/input/text-file.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { readText } from "../guess-input.ts";
import { showDiagnostics } from "../show/diagnostics.ts";
import { showPlanned, showSuiteResult, showTestLine } from "../show/test-results.ts";
import { stderr, stdout } from "../terminal.ts";

interface TestFlags
  extends CommonFlags,
    Pick<ExecuteOptions, "baseUrl" | "filter" | "bail" | "concurrency" | "timeout" | "dryRun"> {
  env?: string;
  var?: Record<string, string>;
  dotenv?: string;
  output?: string[];
  quiet?: boolean;
}

export async function test(file: string, flags: TestFlags): Promise<number> {
  const { baseUrl, filter, bail, concurrency, timeout, dryRun, output = [] } = flags;
  const writers = output.length > 0 ? output.map(await loadReportWriter()) : [];
  const name = file === "-" ? "standard input" : file;
  const document = await readSuiteFile({ name, text: await readText(file, limits.sampleBytes) });
  const folder = dirname(file);

  const stop = new AbortController();
  const interrupt = (): void => {
    stderr.line("Interrupted. The teardown still runs; Ctrl-C again to stop at once.");
    stop.abort();
  };
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, interrupt);
  const live = !flags.json && !flags.quiet && !dryRun;
  const result = await executeDocument(document, {
    ...{ baseUrl, filter, bail, concurrency, timeout, dryRun, folder },
    environment: flags.env,
    variables: flags.var,
    env: { ...(await dotenv(flags.dotenv, folder)), ...process.env },
    signal: stop.signal,
    onTest: live ? (one) => stdout.line(showTestLine(one, stdout.paint)) : undefined,
  });

  const shown = () => (dryRun ? showPlanned : showSuiteResult)(result, stdout.paint);
  if (!flags.json) {
    stderr.paragraphs(showDiagnostics(result.diagnostics, stderr.paint));
    stdout.line(`${live ? "\n" : ""}${shown()}`);
  }
  // With --json, a report that cannot be written must still leave one value on standard output.
  for (const write of writers) await write(result);
  if (flags.json) stdout.json({ ok: result.success, ...result });
  return result.interrupted ? EXIT.interrupted : result.success ? EXIT.done : EXIT.checkFailed;
}

/** The file that was named, else `.env` beside the suite or in the working folder. */
async function dotenv(named: string | undefined, folder: string): Promise<object> {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const file = named ?? [join(folder, ".env"), ".env"].find(isFile);
  return file === undefined ? {} : parseEnv(normaliseText(await readText(file, limits.sourceBytes)));
}
