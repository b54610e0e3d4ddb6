import { type Command, InvalidArgumentError, type Option } from "commander";

/** Takes a command's exit status. */
export type Exit = (status: number) => void;

/** Adds commands that have `--json` and examples, as all of ours do. */
export function commandsOf(parent: Command) {
  return (usage: string, description: string, ...shown: string[]): Command =>
    parent
      .command(usage)
      .description(description)
      .option("--json", "print one JSON value")
      .addHelpText("after", examples(...shown));
}

export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  specmill ${command}`).join("\n")}`;
}

export function many(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function pairs(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (key === undefined || value === undefined) throw new InvalidArgumentError("Write it as key=value.");
  return { ...earlier, [key]: value };
}

export function amount(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("It must be a number, 0 or more.");
  return Number(text);
}

export function whole(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 0 or more.");
  return Number(text);
}

/** A flag that can be repeated, and takes only these values. */
export function someOf(option: Option, choices: readonly string[]): Option {
  const { parseArg } = option.choices(choices);
  return option.argParser((value, earlier?: string[]) => many(parseArg?.(value, value) ?? value, earlier));
}
