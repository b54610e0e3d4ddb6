import { type Command, Option } from "commander";
import { ANSWER_OPTIONS, RUN_OPTIONS, START_OPTIONS } from "../../graph/options.ts";
import { addFlags, flagsOf, readFlags } from "../option-flags.ts";
import { commandsOf, type Exit, many, whole } from "./parts.ts";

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
  );
  addFlags(build, flagsOf(START_OPTIONS, "build")).addOption(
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
  );
  runFlags(addFlags(resume, flagsOf(ANSWER_OPTIONS))).action(async (run, flags) =>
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
  return addFlags(runFlags(command), flagsOf(START_OPTIONS));
}

/** What every command that starts or resumes a run takes: the run's options, and how to show it. */
function runFlags(command: Command): Command {
  const open = new Option("--open", "answer the gates on a page in the browser").conflicts([
    "dryRun",
    "watch",
  ]);
  // The help lists --open after --yes, as the other way through the gates.
  return addFlags(command, flagsOf(RUN_OPTIONS).toSpliced(1, 0, open)).option(
    "-q, --quiet",
    "show no progress",
  );
}
