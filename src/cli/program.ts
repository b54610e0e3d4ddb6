import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { EFFORTS } from "../models/model.ts";

const EXIT_STATUSES = `
Exit status:
  0 done   1 a check failed   2 bad input or usage   3 waiting at a gate or for a reply
  4 a model or a service is unavailable, and the run can be resumed`;

/** The commands and their help. Each command's code is loaded only when it runs, and gives its exit status. */
export function createProgram(exit: (status: number) => void): Command {
  const program = new Command("specmill")
    .description("Turns a description, a grammar or a schema into software that has been run.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError() {} })
    .addHelpText(
      "after",
      examples("build dates.abnf --yes", 'build "a language for trading rules"', "help build") +
        `\n${EXIT_STATUSES}`,
    );
  const command = (usage: string, description: string, ...shown: string[]): Command =>
    program
      .command(usage)
      .description(description)
      .option("--json", "print one JSON value")
      .addHelpText("after", examples(...shown));

  const build = command(
    "build <input...>",
    'build from files, a folder, "a description", or - for standard input',
    "build dates.abnf --yes",
    "build json.abnf --start JSON-text --accept good/ --reject bad/ --out parser",
    'build "a language for trading rules" --model ollama:qwen3',
    "build parser   # again, from the spec in a delivered folder",
  )
    .option("-o, --out <dir>", "the output folder (default: named after the spec)")
    .option("--kind <kind>", "what to build (default: recognised from the input)")
    .option("--target <target>", "the output language or framework")
    .option("--name <name>", "the project's name")
    .option("--accept <path>", "a sample that must be accepted, or a folder of them", many)
    .option("--reject <path>", "a sample that must be rejected, or a folder of them", many)
    .option("--dry-run", "stop at the plan, and write nothing")
    .option("--frozen", "take every reply from the lock, and ask no model")
    .addOption(
      new Option("--verify <how>", "static compiles nothing and starts nothing").choices(["run", "static"]),
    )
    .option("--max-repairs <n>", "how often a spec may be sent back (default: 3)", amount)
    .option("--scope <name>", "keep this run and its memories apart from other scopes'");
  runFlags(readFlags(build)).action(async (input, flags) =>
    exit(await (await import("./commands/build.ts")).build(input, flags)),
  );

  const resume = command(
    "resume <run>",
    "answer what a run waits for, or go on after it stopped",
    "resume 7kq2x9dm4wtb --approve 3f9a1c0d5e7b2468",
    'resume 7kq2x9dm4wtb --revise "allow comments"',
    "resume 7kq2x9dm4wtb --reply reply.json",
  )
    .option("--approve <token>", "approve what the gate showed")
    .option("--revise <text>", "say what to change in the design")
    .option("--answer <text>", "answer the questions")
    .option("--reply <file>", "the model's reply, with --model host; - for standard input");
  runFlags(resume).action(async (run, flags) =>
    exit(await (await import("./commands/resume.ts")).resume(run, flags)),
  );

  runFlags(
    command(
      "change <dir> <text>",
      "change what was delivered, in words",
      'change parser "add block comments"',
    ),
  )
    .option("--dry-run", "stop at the plan, and write nothing")
    .option("--scope <name>", "keep this run and its memories apart from other scopes'")
    .action(async (dir, text, flags) =>
      exit(await (await import("./commands/change.ts")).change(dir, text, flags)),
    );

  command(
    "status [run]",
    "list the latest runs, or show where one stands",
    "status",
    "status 7kq2x9dm4wtb --diff",
  )
    .option("--diff", "at the plan gate, show every change in full")
    .option("--limit <n>", "how many runs to list", amount, 20)
    .action(async (run, flags) => exit(await (await import("./commands/status.ts")).status(run, flags)));

  command(
    "log [run]",
    "show what was decided, and why (default: in the latest run)",
    "log",
    "log 7kq2x9dm4wtb --json",
  ).action(async (run, flags) => exit(await (await import("./commands/log.ts")).log(run, flags)));

  readFlags(
    command(
      "check <spec...>",
      "report every problem in a grammar or a spec",
      "check dates.abnf",
      "check Lexer.g4 Parser.g4",
    ),
  )
    .option("--kind <kind>", "the spec's kind (default: recognised from it)")
    .action(async (files, flags) => exit(await (await import("./commands/check.ts")).check(files, flags)));

  readFlags(
    command(
      "parse <grammar> <file...>",
      "try files on a grammar, with no code generation",
      "parse dates.abnf today.txt",
      "parse json.abnf samples/ --start value",
    ),
  )
    .option("--with <file>", "a further file of the grammar, such as its lexer", many)
    .option("-q, --quiet", "leave the tree out")
    .action(async (grammar, files, flags) =>
      exit(await (await import("./commands/parse.ts")).parse(grammar, files, flags)),
    );

  command("schema <kind>", "print the JSON Schema of a kind's spec", "schema language").action(async (kind) =>
    exit(await (await import("./commands/schema.ts")).schema(kind)),
  );

  command(
    "feedback <run> <text>",
    "say what you think of a run, for later runs to recall",
    'feedback 7kq2x9dm4wtb "keywords should be lower case"',
  ).action(async (run, text, flags) =>
    exit(await (await import("./commands/feedback.ts")).feedback(run, text, flags)),
  );

  command(
    "eval <suite>",
    "run an evaluation suite, and grade by running what was built",
    "eval suite.yaml -m openai -m ollama:qwen3 --repeat 3 -o report.html",
    "eval suite.yaml --baseline before.json --threshold 0.05",
  )
    .option("-m, --model <model>", "a model to try, in place of the suite's; repeat it for more", many)
    .option("--repeat <n>", "how often to run each case", amount)
    .option("--filter <pattern>", "only cases whose description matches")
    .option("--tag <tag>", "only cases with this tag; !tag leaves them out", many)
    .option("-j, --concurrency <n>", "how many cases run at once (default: 4)", amount)
    .option("-o, --output <file>", "write a report: .html, .xml (JUnit) or .json", many)
    .option("--baseline <file>", "compare with an earlier report")
    .option("--save-baseline <file>", "write each case's verdict, to compare with later")
    .option("--threshold <share>", "fail only if the pass rate falls by more than this, such as 0.05", amount)
    .option("--no-cache", "ask again, whatever was answered before")
    .option("--resume", "keep the cases that an interrupted run had finished")
    .option("--record", "save the replies beside the suite")
    .option("--frozen", "replay the saved replies, and ask no model")
    .option("--replies <dir>", "with --model host, where prompts are put and replies are found")
    .option("-q, --quiet", "show no progress")
    .action(async (suite, flags) => exit(await (await import("./commands/eval.ts")).evaluate(suite, flags)));

  filterFlags(
    command(
      "recall <query...>",
      "search what earlier runs learned",
      'recall "how do we store money?"',
      "recall grammar/undefined-rule --type repair",
    ),
  )
    .option("--scope <name>", "the scope to search")
    .action(async (words, flags) => exit(await (await import("./commands/recall.ts")).recall(words, flags)));
  addMemoryCommands(
    program.command("memory").description("list, add, forget, export, import or reindex memories"),
    exit,
  );

  command("graph", "print the configured graph as Mermaid", "graph > graph.mmd").action(async (flags) =>
    exit(await (await import("./commands/graph.ts")).graph(flags)),
  );

  command("mcp", "serve the Model Context Protocol on standard input and output", "mcp")
    .option("-m, --model <model>", "a model to ask in place of the client's assistant")
    .option("--allow-native", "run code in a spec although no person has seen it")
    .action(async (flags) => exit(await (await import("./commands/mcp.ts")).mcp(flags)));

  command(
    "doctor",
    "say what was found (Node, store, models, compilers), and how to get the rest",
    "doctor",
  ).action(async (flags) => exit(await (await import("./commands/doctor.ts")).doctor(flags)));

  return program;
}

function addMemoryCommands(memory: Command, exit: (status: number) => void): void {
  const load = () => import("./commands/memory.ts");
  const command = (usage: string, description: string, ...shown: string[]): Command =>
    memory
      .command(usage)
      .description(description)
      .option("--json", "print one JSON value")
      .option("--scope <name>", "the scope to work in")
      .addHelpText("after", examples(...shown.map((example) => `memory ${example}`)));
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
    .option(
      "--type <type>",
      "only spec, decision, repair, remedy, check, said or note; repeat it for more",
      many,
    )
    .option("--kind <kind>", "only memories of this kind of project, or of none")
    .option("--limit <n>", "how many at most", amount);
}

function readFlags(command: Command): Command {
  return command
    .option("--start <rule>", "the start rule (default: the first that no other uses)")
    .option("--convention <key=value>", "override a guess about the notation", pairs);
}

function runFlags(command: Command): Command {
  return command
    .option("-y, --yes", "pass the gates, and take the analyst's assumptions")
    .option("-m, --model <model>", "PROVIDER:NAME, several with commas as fallbacks, or host")
    .addOption(new Option("--effort <level>", "how hard the model thinks").choices(EFFORTS))
    .option("--allow-native", "run code in a model's spec although nobody has seen it")
    .option("--max-calls <n>", "stop, resumably, after this many model calls", amount)
    .option("--max-tokens <n>", "or after this many tokens", amount)
    .option("--max-cost <dollars>", "or after this much money", amount)
    .option("-q, --quiet", "show no progress");
}

function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  specmill ${command}`).join("\n")}`;
}

function many(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function pairs(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (key === undefined || value === undefined) throw new InvalidArgumentError("Write it as key=value.");
  return { ...earlier, [key]: value };
}

function amount(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError("It must be a number, 0 or more.");
  return Number(text);
}
