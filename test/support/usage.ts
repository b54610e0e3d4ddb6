import type { Command } from "commander";
import { createProgram } from "../../src/cli/program.ts";

/** Every command that does something itself, subcommands included. */
export function leavesOf(command: Command): Command[] {
  return command.commands.length === 0 ? [command] : command.commands.flatMap(leavesOf);
}

/** Has the real definitions parse these words, and runs nothing. Gives Commander's refusal, if there is one. */
export function refusalOf(words: string[]): { code: string; message: string } | undefined {
  const program = createProgram(() => {});
  const silent = { writeOut() {}, writeErr() {} };
  for (const command of [program, ...program.commands]) command.configureOutput(silent);
  for (const command of leavesOf(program)) command.configureOutput(silent).action(() => {});
  try {
    program.parse(words, { from: "user" });
    return undefined;
  } catch (error) {
    return error.exitCode === 0 ? undefined : error;
  }
}

/** The words of one command as a shell would pass them, up to a redirection or a comment. */
export function wordsOf(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const end = words.findIndex((word) => /^([<>|#]|&&?)$/.test(word));
  return words
    .slice(0, end < 0 ? undefined : end)
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
