import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { BIN, commandIn, launch } from "../../test/support/cli.ts";

const SUITE = "name: ping\ntests:\n  - name: pings\n    steps:\n      - { method: GET, endpoint: /ping }\n";
const service = (allow) => `service Shop\nroles clerk\nItem {\n  price: int\n  allow ${allow}\n}\n`;

it("leads with what is unmet, and with --strict delivers nothing", async () => {
  const { specmill, cwd } = commandIn({ "suite.yaml": SUITE });
  const strict = await specmill("build", "suite.yaml", "--yes", "--strict");
  expect([strict.status, existsSync(join(cwd, "ping"))]).toEqual([1, false]);
  const lenient = await specmill("build", "suite.yaml", "--yes");
  expect(lenient.status).toBe(0);
  for (const { stdout } of [strict, lenient]) expect(stdout).toMatch(/^Unmet\n {2}! Skipped: the live API/);
});

it("prints the risks that --yes passed", async () => {
  const { specmill } = commandIn({
    "a.mill": service("read: clerk"),
    "b.mill": service("read, delete: public"),
  });
  const build = (file) => specmill("build", file, "--yes", "--verify", "static", "--out", "shop");
  await build("a.mill");
  expect((await build("b.mill")).stdout).toMatch(/Risks\n {2}• high: .*public/);
});

describe.runIf(existsSync("/dev/full"))("with a standard output that cannot be written", () => {
  const mapping = resolve("examples/mapping/reservations.mapping.json");
  const run = (script) => {
    const { cwd, env } = commandIn({ "m.mapping.json": '{ "a": { "$ref": "$.a" } }' });
    const all = `specmill() { timeout 60 '${process.execPath}' '${BIN}' "$@"; }; ${script}`;
    return launch("sh", ["-c", all], { cwd, env }).done;
  };

  it.each([
    "specmill --help",
    "specmill status --json",
    `specmill check '${mapping}'`,
    `yes '{"a":1}' | specmill map m.mapping.json --lines`,
  ])("%s says so in a line", async (command) => {
    const { status, stderr } = await run(`${command} > /dev/full`);
    expect([status, stderr]).toEqual([4, expect.stringMatching(/^error: Standard output .*ENOSPC.*\n$/)]);
  });

  it("stops quietly when its reader has left", async () => {
    const map = "specmill map m.mapping.json --lines; echo $? >&2";
    const { stdout, stderr } = await run(`yes '{"a":1}' 2>/dev/null | (${map}) | head -1`);
    expect([stdout, stderr]).toEqual(['{"a":1}\n', "0\n"]);
  });
});
