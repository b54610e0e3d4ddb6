import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { commandIn } from "../../test/support/cli.ts";
import { writeFiles } from "../../test/support/folders.ts";

it("the command reads a suite of dates, writes its reports, and exits by what regressed", async () => {
  const suite = (date) => `description: Dates
tests:
  - description: ISO dates
    input: dates.abnf              # a file beside the suite, or prose
    assert:
      - { type: delivered }
      - { type: accepts, value: "${date}" }
      - { type: rejects, value: "31/01/2026" }
      - { type: rejects, value: 1.10 }
      - { type: max-calls, value: 0 }
`;
  const { specmill, cwd } = commandIn({
    "s/suite.yaml": suite("2026-01-31"),
    "s/dates.abnf": readFileSync("examples/dates.abnf"),
  });
  const good = await specmill("eval", "s/suite.yaml", "--json", "--save-baseline", "before.json");
  expect([good.status, good.json()]).toMatchObject([
    0,
    { passed: 1, failed: 0, errors: 0, cases: [{ description: "ISO dates" }] },
  ]);

  writeFiles(cwd, { "s/suite.yaml": suite("2026-13-31") });
  const bad = await specmill(
    "eval",
    "s/suite.yaml",
    "--baseline",
    "before.json",
    "--threshold",
    "0.5",
    "-o",
    "junit.xml",
  );
  expect([bad.status, bad.stdout]).toEqual([1, expect.stringContaining("Worse: ISO dates")]);
  expect(readFileSync(join(cwd, "junit.xml"), "utf8")).toMatch(
    /tests="1" failures="1" errors="0"[\s\S]*<failure message="accepts/,
  );
  expect((await specmill("eval", "s/suite.yaml", "--filter", "nothing")).status).toBe(2);
});
