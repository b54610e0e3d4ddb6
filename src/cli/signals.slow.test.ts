import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { commandIn } from "../../test/support/cli.ts";

it.each(["SIGINT", "SIGKILL"])("leaves a run that resumes after %s", async (signal) => {
  const { start, specmill, cwd } = commandIn({ "dates.abnf": readFileSync("examples/dates.abnf") });
  const { child, output, done } = start(["build", "dates.abnf", "--yes"]);
  await vi.waitFor(() => expect(output.stderr).toContain("✓ tech-lead"), { timeout: 60_000, interval: 5 });
  child.kill(signal);
  const stopped = await done;
  const [{ run, status }] = (await specmill("status", "--json")).json();
  expect(status).toBe("failed");
  if (signal === "SIGINT")
    expect(stopped).toMatchObject({
      status: 130,
      stderr: expect.stringContaining(`specmill resume ${run}`),
    });
  expect((await specmill("resume", run)).status).toBe(0);
  expect(existsSync(join(cwd, "dates/package.json"))).toBe(true);
});
