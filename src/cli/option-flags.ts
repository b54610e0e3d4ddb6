import { type Command, Option } from "commander";
import type { Flag, OptionTable } from "../graph/option-declaration.ts";
import {
  ANSWER_OPTIONS,
  type ResumeOptions,
  RUN_OPTIONS,
  START_OPTIONS,
  type StartOptions,
} from "../graph/options.ts";
import { amount, many, pairs, whole } from "./usage/parts.ts";

const PARSERS = { whole, amount, many, pairs };

/** The flags that a table declares: those that have this `only`, or without it those that have none. */
export function flagsOf(table: OptionTable, only?: Flag["only"]): Option[] {
  return Object.values(table)
    .flatMap(({ flags = [] }) => flags)
    .filter((flag) => flag.only === only)
    .map(({ usage, help, parse, choices }) => {
      const option = new Option(usage, help);
      if (choices) option.choices(choices);
      if (parse) option.argParser(PARSERS[parse] as (text: string, earlier: unknown) => unknown);
      return option;
    });
}

export function addFlags(command: Command, flags: Option[]): Command {
  for (const flag of flags) command.addOption(flag);
  return command;
}

/** Adds the flags of every command that reads a grammar or a spec. */
export function readFlags(command: Command): Command {
  return addFlags(command, flagsOf(START_OPTIONS, "readers"));
}

/** The options of `mill.start` that a command's parsed flags give. The mill validates them. */
export function startOptionsFrom(flags: object): Partial<StartOptions> {
  return optionsFrom({ ...RUN_OPTIONS, ...START_OPTIONS }, flags);
}

/** The same for `mill.resume`. */
export function resumeOptionsFrom(flags: object): ResumeOptions {
  return optionsFrom({ ...RUN_OPTIONS, ...ANSWER_OPTIONS }, flags);
}

function optionsFrom(table: OptionTable, given: object): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [name, { flags = [] }] of Object.entries(table)) {
    for (const { usage, member } of flags) {
      const value: unknown = Reflect.get(given, new Option(usage).attributeName());
      if (value !== undefined) options[name] = member ? { ...Object(options[name]), [member]: value } : value;
    }
  }
  return options;
}
