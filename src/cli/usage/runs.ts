import { type Command, Option } from "commander";
import { EFFORTS } from "../../models/model.ts";
import { amount, commandsOf, type Exit, many, readFlags, whole } from "./parts.ts";

export function addRunCommands(program: Command, exit: Exit): void {
  const command = commandsOf(program);
  const build = command(
    "build <input...>",
    'build from files, a folder, "a description", or - for standard input',
    "build dates.abnf --yes",
    "build json.abnf --start JSON-text --accept good/ --reject bad/ --out parser",
    'build "a language for trading rules" --model ollama:qwen3',
    'build "map these reservations to our format" --example in.json=out.json',
    "build parser   # again, from the spec in a delivered folder",
  )
    .option("-o, --out <dir>", "the output folder (default: named after the spec)")
    .option("--kind <kind>", "what to build (default: recognised from the input)")
    .option("--target <target>", "the output language or framework")
    .option("--name <name>", "the project's name")
    .option("--accept <path>", "a sample that must be accepted, or a folder of them", many)
    .option("--reject <path>", "a sample that must be rejected, or a folder of them", many)
    .option("--example <in=out>", "an input and the output that it must give, or a folder of pairs", many)
    .addOption(
      new Option("--watch", "build again whenever the input is saved, as with --yes").conflicts("json"),
    );
  startFlags(readFlags(build)).action(async (input, flags) =>
    exit(await (await import("../commands/build.ts")).build(input, flags)),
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
    exit(await (await import("../commands/resume.ts")).resume(run, flags)),
  );

  startFlags(
    command(
      "change <dir> <text>",
      "change what was delivered, in words",
      'change parser "add block comments"',
    ),
  ).action(async (dir, text, flags) =>
    exit(await (await import("../commands/change.ts")).change(dir, text, flags)),
  );

  startFlags(
    command(
      "heal <dir> [log]",
      "mend the spec where a check fails, or where an error log points",
      "heal clinic",
      "heal clinic service.log",
    ),
  ).action(async (dir, log, flags) =>
    exit(await (await import("../commands/heal.ts")).heal(dir, log, flags)),
  );

  command(
    "drift <dir>",
    "list the hand edits in a delivered folder",
    "drift clinic",
    "drift clinic --protect src/main.ts",
  )
    .option("--diff", "show each edit")
    .addOption(
      new Option("--align", "restore the generated text, and keep a backup").conflicts([
        "protect",
        "unprotect",
      ]),
    )
    .option("--protect <path>", "leave a file or a folder to you for good", many)
    .option("--unprotect <path>", "take that back", many)
    .action(async (dir, flags) => exit(await (await import("../commands/drift.ts")).drift(dir, flags)));

  command(
    "undo [dir]",
    "take back the last delivery (default: into the working folder, or the latest)",
    "undo clinic",
  ).action(async (dir, flags) => exit(await (await import("../commands/undo.ts")).undo(dir, flags)));

  command(
    "share <file...>",
    "verify every delivered project that holds these spec files with their new text",
    "share shared/Expressions.g4 shared/expressions.semantics.ts --in languages",
  )
    .option("--in <dir>", "the folder that holds the projects", ".")
    .option("-y, --yes", "deliver them, if all of them pass")
    .option("--allow-native", "run code in a model's spec although nobody has seen it")
    .action(async (files, flags) => exit(await (await import("../commands/share.ts")).share(files, flags)));

  command(
    "status [run]",
    "list the latest runs, or show where one stands",
    "status",
    "status 7kq2x9dm4wtb --diff",
  )
    .option("--diff", "at the plan gate, show every change in full")
    .option("--limit <n>", "how many runs to list", whole, 20)
    .action(async (run, flags) => exit(await (await import("../commands/status.ts")).status(run, flags)));

  command(
    "log [run]",
    "show what was decided, and why (default: in the latest run)",
    "log",
    "log 7kq2x9dm4wtb --json",
  ).action(async (run, flags) => exit(await (await import("../commands/log.ts")).log(run, flags)));
}

/** What every command that starts a run takes. */
function startFlags(command: Command): Command {
  return runFlags(command)
    .option("--dry-run", "stop at the plan, and write nothing")
    .option("--frozen", "take every reply from the lock, and ask no model")
    .addOption(
      new Option("--verify <how>", "static compiles nothing and starts nothing").choices(["run", "static"]),
    )
    .option("--base-url <url>", "a running API to try a test suite on (default: send nothing)")
    .option("--max-repairs <n>", "how often a spec may be sent back (default: 3)", whole)
    .option("--scope <name>", "the scope whose memories the run uses and adds to");
}

function runFlags(command: Command): Command {
  return command
    .option("-y, --yes", "pass the gates, and take the analyst's assumptions")
    .addOption(
      new Option("--open", "answer the gates on a page in the browser").conflicts(["dryRun", "watch"]),
    )
    .option("-m, --model <model>", "PROVIDER:NAME, several with commas as fallbacks, or host")
    .addOption(new Option("--effort <level>", "how hard the model thinks").choices(EFFORTS))
    .option("--allow-native", "run code in a model's spec although nobody has seen it")
    .option("--allow-data-loss", "deliver a migration although a step of it loses data")
    .option("--max-calls <n>", "stop, resumably, after this many model calls", whole)
    .option("--max-tokens <n>", "or after this many tokens", whole)
    .option("--max-cost <dollars>", "or after this much money", amount)
    .option("-q, --quiet", "show no progress");
}
