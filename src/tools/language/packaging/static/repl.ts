import { createInterface } from "node:readline";
import type { RunOptions } from "../../interpreter/semantics/static/interpreter.ts";
import { fromHost, show } from "../../interpreter/semantics/static/values.ts";
import { createSession, parse } from "./language.ts";

/** Runs each entry as soon as it is whole. An empty line ends an entry that is not. */
export async function repl(options: RunOptions): Promise<number> {
  const run = createSession(options);
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  const ask = (prompt: string): void => {
    lines.setPrompt(prompt);
    if (process.stdin.isTTY) lines.prompt();
  };
  const finish = (entry: string): void => {
    const result = run(entry);
    for (const { line, column, message } of result.ok ? [] : result.problems)
      process.stderr.write(`${line}:${column}: ${message}\n`);
    if (result.ok && result.value !== null && result.output.length === 0)
      process.stdout.write(`${show(fromHost(result.value))}\n`);
  };
  let entry = "";
  ask("> ");
  for await (const line of lines) {
    entry += `${line}\n`;
    if (line.trim() === "" || !isUnfinished(entry)) {
      if (entry.trim() !== "") finish(entry);
      entry = "";
    }
    ask(entry === "" ? "> " : "… ");
  }
  if (entry.trim() !== "") finish(entry);
  return 0;
}

function isUnfinished(entry: string): boolean {
  const parsed = parse(entry);
  if (parsed.ok) return false;
  // An open string is reported where it begins.
  return parsed.error.line >= entry.split("\n").length || parsed.error.message.endsWith("is unfinished.");
}
