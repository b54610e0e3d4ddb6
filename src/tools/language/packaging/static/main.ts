#!/usr/bin/env node
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { decode } from "../../../../core/decode.ts";
import { defaultLimits } from "../../antlr/static/limits.ts";
import type { Problem } from "../../interpreter/semantics/static/problem.ts";
import type { Bindings } from "../../interpreter/semantics/static/values.ts";
import { check, format, parse, run } from "./language.ts";
import { repl } from "./repl.ts";
import { serve } from "./server.ts";

const USAGE = `Usage: node dist/main.js COMMAND [FILE] [options]

  run FILE      Checks a program and runs it. FILE may be "-", for standard input
  check FILE    Reports its problems of syntax, meaning and domain
  format FILE   Prints it with tidy spacing; with --write, changes the file
  ast FILE      Prints its tree as JSON
  repl          Runs what you type
  lsp           A language server on standard input and output

  --bindings FILE   A JSON object of the names that the host supplies
  --steps N         The most steps that a program may take

Exit status: 0 done, 1 the program has a problem, 2 wrong usage or an unreadable file.
`;
const OPTIONS = {
  bindings: { type: "string" },
  steps: { type: "string" },
  write: { type: "boolean" },
  // Editors pass these two to a language server.
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;
const MOST_BYTES = 4 * defaultLimits.length;

async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command = "", file, ...extra] = positionals;
  if (values.help) return say(USAGE);
  if (values.steps !== undefined && !/^[1-9]\d*$/.test(values.steps))
    throw new Error("--steps takes a whole number.");
  const options = {
    bindings: values.bindings === undefined ? {} : await readBindings(values.bindings),
    limits: values.steps === undefined ? {} : { steps: Number(values.steps) },
    onPrint: (line: string) => say(`${line}\n`),
  };
  if (command === "repl" && file === undefined) return repl(options);
  if (command === "lsp" && file === undefined) return serve(options.bindings);
  if (!["run", "check", "format", "ast"].includes(command) || file === undefined || extra.length > 0)
    throw new Error(USAGE.trimEnd());

  const text = await read(file);
  if (command === "check") return report(file, check(text, options));
  if (command === "run") {
    const result = run(text, options);
    return report(file, result.ok ? [] : result.problems);
  }
  if (command === "ast") {
    const parsed = parse(text);
    return parsed.ok ? say(`${JSON.stringify(parsed.ast, null, 2)}\n`) : report(file, check(text));
  }
  const formatted = format(text);
  if (!formatted.ok) return report(file, formatted.problems);
  if (!values.write || file === "-") return say(formatted.text);
  if (formatted.text !== text) writeFileSync(file, formatted.text);
  return 0;
}

async function read(file: string): Promise<string> {
  if (file === "-") return decode(await buffer(process.stdin)).text;
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${file}: There is no such file.`);
  if (stats.isDirectory()) throw new Error(`${file}: This is a folder.`);
  if (stats.size > MOST_BYTES) throw new Error(`${file}: The file is larger than ${MOST_BYTES} bytes.`);
  return decode(readFileSync(file)).text;
}

async function readBindings(file: string): Promise<Bindings> {
  const text = await read(file);
  if (!/^\s*\{/.test(text)) throw new Error(`${file}: The bindings must be a JSON object.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${file}: ${error instanceof Error ? error.message : error}`);
  }
}

function report(file: string, problems: Problem[]): number {
  for (const { line, column, message, stage } of problems)
    process.stderr.write(`${file}:${line}:${column}: ${message} [${stage}]\n`);
  return problems.length > 0 ? 1 : 0;
}

function say(text: string): number {
  process.stdout.write(text);
  return 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`${error instanceof Error ? error.message : error}\n`);
  return 2;
});
