import { codeOf, messageOf } from "../core/specmill-error.ts";
import { EXIT } from "./exit-status.ts";
import { problems } from "./problems.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { stderr } from "./terminal.ts";

/** A failure to write must not crash a command, or stop a run halfway. But output that was lost is no success. */
export function handleOutputFailures(): void {
  let failed = false;
  process.stdout.on("error", (error) => {
    // A reader that has seen enough, as `head` has, has lost nothing.
    if (failed || codeOf(error) === "EPIPE") return;
    failed = true;
    stderr.line(showDiagnostics([problems.cannotWrite(messageOf(error))], stderr.paint));
    process.once("exit", () => {
      process.exitCode = EXIT.unavailable;
    });
  });
  // There is nowhere left to say so.
  process.stderr.on("error", () => {});
}
