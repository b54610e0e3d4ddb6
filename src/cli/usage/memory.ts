import { type Command, Option } from "commander";
import type { MemoryType } from "../../core/memory.ts";
import { commandsOf, type Exit, examples, someOf, whole } from "./parts.ts";

const TYPES: MemoryType[] = ["spec", "decision", "repair", "failure", "remedy", "check", "said", "note"];

export function addMemoryCommands(program: Command, exit: Exit): void {
  const command = commandsOf(program);
  command(
    "feedback <run> <text>",
    "say what you think of a run, for later runs to recall",
    'feedback 7kq2x9dm4wtb "keywords should be lower case"',
  ).action(async (run, text, flags) =>
    exit(await (await import("../commands/feedback.ts")).feedback(run, text, flags)),
  );

  filterFlags(
    command(
      "recall <query...>",
      "search what earlier runs learned",
      'recall "how do we store money?"',
      "recall grammar/undefined-rule --type repair",
    ),
  )
    .option("--scope <name>", "the scope to search")
    .action(async (words, flags) => exit(await (await import("../commands/recall.ts")).recall(words, flags)));
  addSubcommands(
    program.command("memory").description("list, add, forget, export, import or reindex memories"),
    exit,
  );
}

function addSubcommands(memory: Command, exit: Exit): void {
  const load = () => import("../commands/memory.ts");
  const command = (usage: string, description: string, ...shown: string[]): Command =>
    commandsOf(memory)(usage, description, ...shown.map((example) => `memory ${example}`)).option(
      "--scope <name>",
      "the scope to work in",
    );
  memory.addHelpText("after", examples("memory list", 'memory add "Money is stored as whole cents."'));

  filterFlags(command("list", "list memories, newest first", "list --type said")).action(async (flags) =>
    exit(await (await load()).list(flags)),
  );
  command("add <text...>", "remember a note; - reads standard input", 'add "Money is stored as whole cents."')
    .option("--kind <kind>", "recall it only for this kind of project")
    .action(async (words, flags) => exit(await (await load()).add(words, flags)));
  command(
    "forget <id...>",
    "remove memories from the store and every index",
    "forget 672dcdd154b0f2f5",
  ).action(async (ids, flags) => exit(await (await load()).forget(ids, flags)));
  command(
    "export [file]",
    "write memories as JSON Lines (default: to standard output)",
    "export > memories.jsonl",
  )
    .addOption(new Option("--every-scope", "those of every scope").conflicts("scope"))
    .action(async (file, flags) => exit(await (await load()).exportMemories(file, flags)));
  command(
    "import <file>",
    "add the memories of an export; - reads standard input",
    "import memories.jsonl",
  ).action(async (file, flags) => exit(await (await load()).importMemories(file, flags)));
  command("reindex", "build the indexes afresh from the store", "reindex").action(async (flags) =>
    exit(await (await load()).reindex(flags)),
  );
}

function filterFlags(command: Command): Command {
  return command
    .addOption(someOf(new Option("--type <type>", "only memories of this type; repeat it for more"), TYPES))
    .option("--kind <kind>", "only memories of this kind of project, or of none")
    .option("--limit <n>", "how many at most", whole);
}
