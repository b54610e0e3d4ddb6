#!/usr/bin/env node
import { readFileSync, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { decode } from "../../../../../core/decode.ts";
import { defaultLimits } from "../../../antlr/static/limits.ts";
import { formatTree } from "../../../antlr/static/tree.ts";
import { parse } from "./parse.js";

const USAGE = `Usage: node dist/cli.js [--json] FILE

Prints the parse tree of FILE, or of standard input if FILE is "-".
Exit status: 0 accepted, 1 not accepted, 2 wrong usage or an unreadable file.
`;
const MOST_BYTES = 4 * defaultLimits.length;

async function main(args: string[]): Promise<number> {
  const options = { json: { type: "boolean" }, help: { type: "boolean", short: "h" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [file, ...extra] = positionals;
  if (values.help) return print(process.stdout, USAGE, 0);
  if (file === undefined || extra.length > 0) return print(process.stderr, USAGE, 2);

  const result = parse(decode(await read(file)).text);
  if (result.ok) {
    return print(
      process.stdout,
      `${values.json ? JSON.stringify(result.tree) : formatTree(result.tree)}\n`,
      0,
    );
  }
  const { line, column, message, hint } = result.error;
  return print(process.stderr, `${file}:${line}:${column}: ${message}\n${hint ? `${hint}\n` : ""}`, 1);
}

async function read(file: string): Promise<Uint8Array> {
  if (file === "-") return buffer(process.stdin);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${file}: There is no such file.`);
  if (stats.isDirectory()) throw new Error(`${file}: This is a folder.`);
  if (stats.size > MOST_BYTES) throw new Error(`${file}: The file is larger than ${MOST_BYTES} bytes.`);
  return readFileSync(file);
}

function print(stream: NodeJS.WriteStream, text: string, status: number): number {
  stream.write(text);
  return status;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) =>
  print(process.stderr, `${error instanceof Error ? error.message : error}\n`, 2),
);
