import { type Command, Option } from "commander";
import { readFlags } from "../option-flags.ts";
import { commandsOf, type Exit, many, whole } from "./parts.ts";

export function addSpecCommands(program: Command, exit: Exit): void {
  const command = commandsOf(program);
  readFlags(
    command(
      "check <spec...>",
      "report every problem in a grammar or a spec",
      "check dates.abnf",
      "check Lexer.g4 Parser.g4",
    ),
  )
    .option("--fix", "mend plain slips in the files first, such as a misspelt name")
    .option("--kind <kind>", "the spec's kind (default: recognised from it)")
    .action(async (files, flags) => exit(await (await import("../commands/check.ts")).check(files, flags)));

  command(
    "fmt <spec>",
    "print a backend's spec as tidy .mill text, with its comments",
    "fmt clinic.mill --write",
    "fmt clinic.json > clinic.mill",
  )
    .option("--write", "rewrite the file")
    .addOption(new Option("--check", "exit with 1 if it is not tidy").conflicts("write"))
    .action(async (file, flags) => exit(await (await import("../commands/fmt.ts")).fmt(file, flags)));

  command("schema <kind>", "print the JSON Schema of a kind's spec", "schema language").action(async (kind) =>
    exit(await (await import("../commands/schema.ts")).schema(kind)),
  );

  command(
    "map <mapping> [input]",
    "apply a mapping to JSON or JSON Lines, from a file or standard input",
    "map reservations.mapping.json export.json",
    "map order.mapping.yaml < orders.jsonl > ours.jsonl",
    "map order.mapping.yaml one.json --trace",
  )
    .option(
      "--lines",
      "a record on each line (default: if the file is .jsonl, or its first line is a whole value)",
    )
    .option("--keep-going", "report a bad record and go on to the next")
    .option("--trace", "show the result of every operation on standard error")
    .option("--max-steps <n>", "the most work for one record (default: 50000000)", whole)
    .option("--max-output <bytes>", "the largest output of one record (default: 128 MiB)", whole)
    .action(async (mapping, input, flags) =>
      exit(await (await import("../commands/map.ts")).map(mapping, input, flags)),
    );

  grammarFlags(
    command(
      "parse <grammar> <file...>",
      "try files on a grammar, with no code generation",
      "parse dates.abnf today.txt",
      "parse json.abnf samples/ --watch",
      "parse calc.g4 sum.txt --tree svg > tree.svg",
    ),
  )
    .addOption(
      new Option("--tree <form>", "print only the tree, in this form").choices(["text", "json", "svg"]),
    )
    .option("--profile", "show the rules whose decisions cost the most")
    .option("--watch", "parse again whenever the grammar or a file is saved")
    .option("-q, --quiet", "leave the tree out")
    .action(async (grammar, files, flags) =>
      exit(await (await import("../commands/parse.ts")).parse(grammar, files, flags)),
    );

  grammarFlags(
    command(
      "sample <grammar>",
      "print sentences that cover a grammar",
      "sample dates.abnf",
      "sample dates.abnf --reject --count 5",
    ),
  )
    .option("--reject", "near misses instead")
    .option("--count <n>", "how many at most", whole)
    .option("--seed <n>", "another seed gives other sentences, but for a .g4", whole)
    .action(async (grammar, flags) =>
      exit(await (await import("../commands/sample.ts")).sample(grammar, flags)),
    );

  grammarFlags(
    command(
      "convert <grammar>",
      "print a grammar in another notation",
      "convert dates.abnf > Dates.g4",
      "convert Calc.g4 --to w3c",
    ),
  )
    .addOption(
      new Option("--to <notation>", "the notation")
        .choices(["antlr", "abnf", "w3c", "iso-ebnf", "wirth", "bnf", "gbnf"])
        .default("antlr"),
    )
    .action(async (grammar, flags) =>
      exit(await (await import("../commands/convert.ts")).convert(grammar, flags)),
    );
}

function grammarFlags(command: Command): Command {
  return readFlags(command).option("--with <file>", "a further file of the grammar", many);
}
