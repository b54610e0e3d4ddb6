import { CommanderError } from "commander";
import { capitalised } from "../core/capitalised.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { detailOf, SpecmillError } from "../core/specmill-error.ts";
import { emptyResult, type Failure } from "../graph/result.ts";
import { commandFor, pathTo, placeJsonFlag } from "./command-tree.ts";
import { EXIT, EXIT_FOR } from "./exit-status.ts";
import { handleOutputFailures } from "./output-failures.ts";
import { problems } from "./problems.ts";
import { createProgram } from "./program.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { stderr, stdout } from "./terminal.ts";

handleOutputFailures();

const program = createProgram((status) => {
  process.exitCode = status;
});
const given = process.argv.slice(2);
const { words, json } = placeJsonFlag(program, given);

try {
  if (given.length === 0) program.outputHelp();
  else if (json && ["--version", "-V"].includes(words[0] ?? "")) stdout.json({ version: program.version() });
  else if (given[0] === "__complete")
    await (await import("./commands/completion.ts")).answerShell(program, given.slice(1));
  else await program.parseAsync(words, { from: "user" });
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : report(error);
}

/** Whatever goes wrong, `--json` gets one value in the shape of a result, and a person gets no stack trace. */
function report(error: unknown): number {
  const { cause, diagnostics } = explain(error);
  if (json) {
    const run = (words[0] === "resume" && commandFor(program, words).processedArgs[0]) || "";
    stdout.json({ ...emptyResult(run), status: "failed", failure: { cause, resumable: false }, diagnostics });
  } else {
    stderr.line(showDiagnostics(diagnostics, stderr.paint));
  }
  return EXIT_FOR[cause];
}

function explain(error: unknown): { cause: Failure["cause"]; diagnostics: Diagnostic[] } {
  if (error instanceof SpecmillError) return { cause: error.kind, diagnostics: error.diagnostics };
  if (error instanceof CommanderError) {
    const [message = "", suggestion] = error.message.replace(/^error: /, "").split("\n");
    const hint =
      suggestion?.replace(/^\(|\)$/g, "") ?? `See \`${pathTo(commandFor(program, words))} --help\`.`;
    const said = error.code === "commander.help" ? "name a command" : message;
    return {
      cause: "input",
      diagnostics: [problems.usage(capitalised(said), hint)],
    };
  }
  const cause = detailOf(error);
  return { cause: "error", diagnostics: [problems.crashed(cause)] };
}
