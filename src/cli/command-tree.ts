import type { Command } from "commander";

/** The innermost command that the first of these words name. */
export function commandFor(parent: Command, [word, ...rest]: string[]): Command {
  const child = parent.commands.find((command) => command.name() === word);
  return child ? commandFor(child, rest) : parent;
}

/** As it is typed, such as `specmill memory list`. */
export function pathTo(command: Command): string {
  return command.parent ? `${pathTo(command.parent)} ${command.name()}` : command.name();
}

/** `--json` is a flag of the innermost command, but may be written before its name too. After `--` it is an argument. */
export function placeJsonFlag(program: Command, given: string[]): { words: string[]; json: boolean } {
  const at = given.indexOf("--json");
  if (at < 0 || given.slice(0, at).includes("--")) return { words: given, json: false };
  if (commandFor(program, given).commands.length === 0) return { words: given, json: true };
  const words = given.toSpliced(at, 1);
  const command = commandFor(program, words);
  const depth = pathTo(command).split(" ").length - 1;
  return { words: command.commands.length > 0 ? words : words.toSpliced(depth, 0, "--json"), json: true };
}
