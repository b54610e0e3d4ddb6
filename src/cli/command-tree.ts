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
