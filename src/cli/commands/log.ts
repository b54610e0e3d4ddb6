import type { Decision } from "../../core/decision.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { readLog } from "../../graph/run-record.ts";
import { EXIT } from "../exit-status.ts";
import type { CommonFlags } from "../flags.ts";
import { problems } from "../problems.ts";
import { indent, stdout } from "../terminal.ts";
import { withStore } from "../with-store.ts";

const NAME_WIDTH = 15;

export function log(given: string | undefined, { json }: CommonFlags): Promise<number> {
  return withStore(async (store) => {
    const run = given ?? (await store.runs.list({ limit: 1 }))[0]?.id;
    if (run === undefined) throw new SpecmillError("input", problems.noRuns());
    const decisions = await readLog(store, run);
    if (json) stdout.json(decisions);
    else stdout.line(decisions.map(showDecision).join("\n") || "Nothing was decided in this run.");
    return EXIT.done;
  });
}

function showDecision({
  node,
  summary,
  reason,
  alternatives = [],
  model,
  prompt,
  memories = [],
}: Decision): string {
  const { paint } = stdout;
  const details = [
    reason,
    ...(alternatives.length > 0 ? [`Instead of: ${alternatives.join("; ")}`] : []),
    ...(model ? [`By ${model}, prompt ${prompt}`] : []),
    ...(memories.length > 0 ? [`Given the memories ${memories.join(", ")}`] : []),
  ];
  const below = indent(
    details
      .flatMap((text) => text.split("\n"))
      .map((line) => paint("dim", line))
      .join("\n"),
    " ".repeat(NAME_WIDTH + 1),
  );
  return `${paint("cyan", node.padEnd(NAME_WIDTH))} ${summary}\n${below}`;
}
