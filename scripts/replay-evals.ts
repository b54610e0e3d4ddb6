import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

/** Each of their cases compiles and runs a whole project. With --brief, only the held-out third is replayed. */
const COSTLY = ["backend.yaml", "changes.yaml", "semantics.yaml"];
const isBrief = process.argv.includes("--brief");

// Replays every suite in evals/. A case that the recorded model failed is in the baseline, so only a change fails.
for (const suite of readdirSync("evals").filter((file) => file.endsWith(".yaml"))) {
  const baseline = `evals/${suite.replace(/yaml$/, "baseline.json")}`;
  const part = isBrief && COSTLY.includes(suite) ? ["--tag", "held-out"] : [];
  const flags = [...part, "--frozen", "--concurrency", "2", "--baseline", baseline, "--threshold", "0"];
  const { status } = spawnSync(process.execPath, ["bin/specmill.js", "eval", `evals/${suite}`, ...flags], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
