import type { Argument, Command, Option } from "commander";
import { type Offer, offerFor } from "./values.ts";

interface Position {
  command: Command;
  /** How many of the command's arguments have been given. */
  given: number;
  /** The flag whose value comes next. */
  open?: Option | undefined;
  /** Whether `--` has ended the flags. */
  ended?: boolean;
}

/** What may stand in place of the last word, read from the definitions of the commands. */
export async function complete(program: Command, words: string[]): Promise<Offer> {
  const word = words.at(-1) ?? "";
  const { command, given, open, ended } = words.slice(0, -1).reduce(advance, { command: program, given: 0 });
  const [, flag] = (!open && !ended && /^(--[^=]+)=/.exec(word)) || [];
  const help = command.createHelp();

  let offer: Offer;
  if (open) offer = await valuesOf(open);
  else if (flag) offer = prefixed(`${flag}=`, await valuesOf(optionOf(command, flag)));
  else if (word.startsWith("-") && !ended)
    offer = help
      .visibleOptions(command)
      .flatMap(({ long, description }) => (long ? { value: long, description } : []));
  else if (command.commands.length > 0)
    offer = help
      .visibleCommands(command)
      .map((one) => ({ value: one.name(), description: one.description() }));
  else offer = await valuesOf(argumentAt(command, given));
  return Array.isArray(offer) ? offer.filter(({ value }) => value.startsWith(word)) : offer;
}

function advance({ command, given, open, ended }: Position, word: string): Position {
  if (open) return { command, given };
  if (word === "--" && !ended) return { command, given, ended: true };
  if (/^-./.test(word) && !ended) {
    const option = optionOf(command, word);
    return { command, given, open: option?.required ? option : undefined };
  }
  // `help` is followed by a command too.
  if (word === "help" && command.commands.length > 0) return { command, given };
  const child = command.commands.find((one) => one.name() === word);
  return child ? { command: child, given: 0 } : { command, given: given + 1, ended };
}

function optionOf(command: Command, flag: string): Option | undefined {
  return command.options.find(({ long, short }) => flag === long || flag === short);
}

function argumentAt({ registeredArguments: all }: Command, index: number): Argument | undefined {
  return all[index] ?? all.find(({ variadic }) => variadic);
}

async function valuesOf(taker: Option | Argument | undefined): Promise<Offer> {
  if (!taker) return [];
  if (taker.argChoices) return taker.argChoices.map((value) => ({ value }));
  return offerFor("flags" in taker ? (/<(.*)>/.exec(taker.flags)?.[1] ?? "") : taker.name());
}

function prefixed(prefix: string, offer: Offer): Offer {
  return Array.isArray(offer) ? offer.map((one) => ({ ...one, value: prefix + one.value })) : offer;
}
