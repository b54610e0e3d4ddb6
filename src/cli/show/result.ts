import { count } from "../../core/count.ts";
import { tallyActions } from "../../core/file.ts";
import type { Result } from "../../graph/result.ts";
import { type Paint, stderr, stdout } from "../terminal.ts";
import { showRisks, showUnmet, withoutUnmet } from "./caveats.ts";
import { showChecks, showRequirements } from "./checks.ts";
import { showDiagnostics } from "./diagnostics.ts";
import { quote, self, shortPath, showTime } from "./shell.ts";
import { showResume, showWaiting } from "./waiting.ts";

/** Prints where a run stands, and the next command to type. */
export function printResult(result: Result, { wholeDiff = false } = {}): void {
  const { paint } = stdout;
  if (result.status === "waiting") {
    stdout.paragraphs(
      ...showWaiting(result, result.waiting, paint, { wholeDiff }),
      showResume(result.waiting, paint),
    );
    return;
  }
  // What is wrong with the input is no result, so it goes where errors go.
  const output = result.failure && result.failure.cause !== "check" ? stderr : stdout;
  // Notes are in the log. A wrong guess can explain a failed check, but only distracts from another failure.
  const relevant = result.diagnostics.filter(
    ({ code }) => code !== "note" && (output === stdout || code !== "guess"),
  );
  output.paragraphs(
    output === stdout ? showUnmet(result.unmet, paint) : "",
    showDiagnostics(output === stdout ? withoutUnmet(relevant) : relevant, output.paint),
    result.status === "delivered" ? showRequirements(result, paint) : "",
    output === stdout ? showChecks(result.checks, paint) : "",
    result.status === "delivered" ? showRisks(result.risks, paint) : "",
    showUsage(result, output.paint),
    closing(result, output.paint),
  );
}

function closing(
  { run, status, failure, out, files, checks, unmet, next = [] }: Result,
  paint: Paint,
): string {
  const command = (text: string): string => `  ${paint("cyan", text)}`;
  if (status === "queued") return `The run ${run} waits for a worker.`;
  if (status === "running") return `The run ${run} is under way.`;
  if (failure?.resumable)
    return `${paint("yellow", "Stopped.")} To go on:\n${command(`${self} resume ${run}`)}`;
  if (failure?.cause === "input") return "";
  if (failure)
    return `${paint("red", "Failed.")} Nothing was delivered. For the reasons:\n${command(`${self} log ${run}`)}`;
  const folder = out === null ? undefined : shortPath(out);
  const changed = files.some(({ action }) => action !== "keep");
  const verdict = paint(unmet.length > 0 ? "yellow" : "green", changed ? "Delivered" : "Up to date");
  const short =
    unmet.length > 0
      ? ` ${paint("yellow", `It leaves ${count(unmet.length, "thing")} unmet, shown above.`)}`
      : "";
  const head = `${verdict}${folder ? ` in ${folder}` : ""}: ${tallyActions(files)}.${short}`;
  const enter = folder && folder !== "." ? [`cd ${quote(folder)}`] : [];
  const tryIt = folder && next.length > 0 ? [command([...enter, ...next].join(" && "))] : [];
  const findings = checks.filter(({ finding }) => finding).length;
  const found = findings > 0 ? ` ${paint("red", `It made ${count(findings, "finding")}, shown above.`)}` : "";
  return [
    `${head}${found} Next:`,
    ...tryIt,
    `${command(`${self} log ${run}`)}  ${paint("dim", "# what was decided, and why")}`,
  ].join("\n");
}

function showUsage({ usage, nodes }: Result, paint: Paint): string {
  if (usage.calls === 0) return "";
  const line = ({ calls, inputTokens, outputTokens, cost }: Result["usage"]): string => {
    const tokens =
      inputTokens + outputTokens > 0
        ? `, ${count(inputTokens, "token")} in and ${outputTokens.toLocaleString("en-US")} out`
        : "";
    return `${count(calls, "call")}${tokens}, ${cost === null ? "cost unknown" : `$${cost.toFixed(4)}`}`;
  };
  const asked = Object.entries(nodes).filter(([, { calls }]) => calls > 0);
  const rows = asked.map(([node, used]) =>
    paint("dim", `  ${node.padEnd(10)} ${line(used)}, ${showTime(used.milliseconds)}`),
  );
  return [`${paint("bold", "Model:")} ${line(usage)}`, ...rows].join("\n");
}
