import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { BIN, commandIn, launch } from "../../test/support/cli.ts";
import { readFiles, writeFiles } from "../../test/support/folders.ts";
import { describeNeeding } from "../../test/support/needs.ts";

const DATES = readFileSync("examples/dates.abnf", "utf8");
const dates = (more = {}) =>
  commandIn({ "dates.abnf": DATES, "good.txt": "2026-01-31", "bad.txt": "2026-13-01", ...more });
const QUICK = ["build", "dates.abnf", "--verify", "static"];

describe("build", () => {
  it("delivers a parser that has been run, into a folder named after the spec", async () => {
    const { specmill, cwd } = dates();
    const { status, stdout, stderr } = await specmill(
      "build",
      "dates.abnf",
      "--accept",
      "good.txt",
      "--reject",
      "bad.txt",
      "--yes",
    );
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(/Checks: \d+ passed\n/);
    expect(stdout).toContain("cd dates && npm install");
    expect(stderr).toMatch(/^✓ verifier +[\d.]+ m?s/m);
    expect(stdout + stderr).not.toContain("\x1b");
    expect(existsSync(join(cwd, "dates/.specmill/manifest.json"))).toBe(true);

    const before = readFiles(join(cwd, "dates"));
    expect((await specmill("build", "dates", "--verify", "static", "--yes")).stdout).toContain(
      "Up to date in dates",
    );
    expect(readFiles(join(cwd, "dates"))).toEqual(before);
  });

  it("saves a flag in the delivered spec, beside a hand edit", async () => {
    const { specmill, cwd } = dates();
    await specmill(...QUICK, "--yes");
    writeFiles(cwd, { "dates/dates.abnf": `${DATES}; Mine.\n` });
    await specmill("build", "dates", "--start", "date", "--verify", "static", "--yes");
    expect(readFiles(join(cwd, "dates"))).toMatchObject({
      "dates.abnf": expect.stringContaining("; Mine."),
      "specmill.language.json": expect.stringContaining('"start": "date"'),
    });
    expect((await specmill("parse", "dates", "good.txt", "--tree", "json")).json().rule).toBe("date");
  });

  it("exits 1 on a wrong sample, names it, and delivers nothing", async () => {
    const { specmill, cwd } = dates();
    const { status, stdout } = await specmill("build", "dates.abnf", "--accept", "bad.txt", "--yes");
    expect(status).toBe(1);
    expect(stdout).toContain("✗ accepts bad.txt");
    expect(existsSync(join(cwd, "dates"))).toBe(false);
  });

  it("waits with no terminal, and the commands that it prints finish the run", async () => {
    const { specmill } = dates();
    let step = await specmill(...QUICK);
    for (const gate of ["design", "plan"]) {
      expect(step).toMatchObject({ status: 3, stdout: expect.stringContaining(`approval of the ${gate}`) });
      step = await specmill(.../specmill (resume \w+ --approve \w+)/.exec(step.stdout)[1].split(" "));
    }
    expect(step.status).toBe(0);
    const [{ run, status }] = (await specmill("status", "--json")).json();
    expect(status).toBe("delivered");
    expect((await specmill("status", run, "--json")).json()).toMatchObject({ run, status, kind: "language" });
    expect((await specmill("log", "--json")).json().at(-1)).toMatchObject({
      node: "deliver",
      reason: expect.any(String),
    });
  });

  it("reads standard input, and a dry run writes nothing", async () => {
    const { start, cwd } = commandIn();
    const { status, json } = await start(
      ["build", "-", "--out", "x", "--dry-run", "--verify", "static", "--json"],
      { input: DATES },
    ).done;
    expect([status, json().waiting.for]).toEqual([0, "plan"]);
    expect(readFiles(cwd)).toEqual({});
  });

  it("colours only when asked to, and never obeys an escape in the user's text", async () => {
    const { start } = commandIn({ "x.abnf": 'a = "x" ) ; \x1b[2J\n'.padEnd(80) });
    const coloured = await start(["check", "x.abnf"], { env: { FORCE_COLOR: "1", NO_COLOR: "" } }).done;
    expect(coloured.stdout).toContain("\x1b[31merror");
    expect(coloured.stdout).toContain("␛[2J");
    expect(
      (await start(["check", "x.abnf"], { env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).done).stdout,
    ).not.toContain("\x1b");
  });
});

describeNeeding(
  { what: "util-linux's script", present: process.platform === "linux" && existsSync("/usr/bin/script") },
  "in a terminal",
  () => {
    it("the gates ask", async () => {
      const { cwd, env } = dates();
      const command = [process.execPath, BIN, ...QUICK].map((word) => `'${word}'`).join(" ");
      const { child, output, done } = launch("/usr/bin/script", ["-qefc", command, "/dev/null"], {
        cwd,
        env: { ...env, TERM: "xterm" },
        input: null,
      });
      for (const question of ["Approve the design?", "Deliver this?"]) {
        await vi.waitFor(() => expect(output.stdout).toContain(question), { timeout: 60_000 });
        child.stdin.write("y\r");
      }
      expect((await done).status).toBe(0);
      expect(existsSync(join(cwd, "dates/package.json"))).toBe(true);
    });
  },
);

describe("bad input exits 2 with the cause", () => {
  const files = {
    "empty.abnf": " \n",
    "image.abnf": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d, 1]),
    "huge.abnf": "a".repeat(3 * 2 ** 20),
    "broken.abnf": 'a = "x"\nb = ( "y"\n',
  };
  it.each([
    [["build", "date.abnf"], /date\.abnf: error: There is no such file[\s\S]*Did you mean "dates.abnf"/],
    [["build", "empty.abnf"], /empty\.abnf: error: It is empty/],
    [["build", "image.abnf"], /binary file/],
    [["build", "huge.abnf"], /limit of 2 MiB/],
    [["build", "broken.abnf"], /broken\.abnf:[23]:\d+: error/],
    [["build", "dates.abnf", "--yess"], /Unknown option '--yess'[\s\S]*Did you mean --yes/],
    [["build", "dates.abnf", "--kind", "langage"], /Did you mean "language"/],
    [["build", "dates.abnf", "--target", "cobol"], /no target named "cobol"/],
    [["build", "a", "language", "for", "dates"], /Put a description in quotes/],
    [["resume", "nothing"], /no run "nothing"/],
    [["log", "nothing"], /no run "nothing"/],
    [["status", "--limit", "1.5"], /must be a whole number/],
    [["memory", "list", "--type", "x"], /Allowed choices are spec[\s\S]*`specmill memory list --help`/],
    [["drift", "date.abnf"], /^date\.abnf: error: There is no such file/],
    [["undo", "."], /^\.: error: This is not a folder that Specmill delivered/],
    [["bild"], /Unknown command 'bild'/],
  ])("%j", async (args, cause) => {
    const { status, stderr, stdout } = await dates(files).specmill(...args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("as one JSON value, with --json", async () => {
    const { specmill } = dates();
    for (const args of [
      ["build", "nothing.abnf"],
      ["build", "--what"],
      ["status", "nothing"],
    ]) {
      const { status, json } = await specmill(...args, "--json");
      expect(status).toBe(2);
      expect(json()).toMatchObject({ status: "failed", files: [], diagnostics: [{ severity: "error" }] });
    }
  });
});

describe("the other commands", () => {
  it("check shows every problem with its line", async () => {
    const { specmill } = dates({ "typos.abnf": "list = item *( sep itme )\nitem = DIGIT\nsep = coma\n" });
    expect((await specmill("check", "dates.abnf")).status).toBe(0);
    const { status, stdout } = await specmill("check", "typos.abnf");
    expect(status).toBe(2);
    expect(stdout).toContain("1 | list = item *( sep itme )\n    |                    ^");
    expect(stdout).toContain("typos.abnf:3:7");
  });

  it("parse gives a verdict a file, and exits 1 if any is rejected", async () => {
    const { specmill } = dates();
    expect(await specmill("parse", "dates.abnf", "good.txt")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("month"),
    });
    const { status, json } = await specmill("parse", "dates.abnf", "good.txt", "bad.txt", "--json");
    expect(status).toBe(1);
    expect(json()).toMatchObject([
      { file: "good.txt", ok: true, diagnostics: [], tree: {} },
      { file: "bad.txt", ok: false, diagnostics: [{ line: 1, column: 7 }] },
    ]);
  });

  it("every reader of a spec says when it guesses the encoding", async () => {
    const legacy = (text) => Buffer.from(text, "latin1");
    const { specmill, start } = commandIn({
      "a.mill": legacy("// Café\nCup {\n  size: int\n}\n"),
      "a.bnf": legacy('<a> ::= "é"\n'),
      "a.mapping.json": legacy('{ "é": { "$ref": "$" } }'),
      "a.json": "1",
    });
    const shown = await Promise.all([
      specmill("fmt", "a.mill"),
      specmill("sample", "a.bnf"),
      specmill("map", "a.mapping.json", "a.json"),
      start(["convert", "-"], { input: legacy('<a> ::= "é"\n') }).done,
    ]);
    for (const one of shown)
      expect(one).toMatchObject({ status: 0, stderr: expect.stringContaining("read as Windows-1252") });
    expect(shown[0].stdout).toContain("// Café");
    expect((await specmill("fmt", "a.mill", "--json")).json().diagnostics).toMatchObject([
      { code: "input/legacy-encoding", file: "a.mill" },
    ]);
  });

  it("schema prints JSON Schema, --version the version, and --help examples", async () => {
    const { specmill } = commandIn();
    expect((await specmill("schema", "language")).json().properties.grammar.description).toBeTruthy();
    expect((await specmill("--version")).stdout.trim()).toBe(
      JSON.parse(readFileSync("package.json", "utf8")).version,
    );
    expect((await specmill("--version", "--json")).json().version).toMatch(/^\d+\./);
    expect((await specmill("build", "--help")).stdout).toContain("Examples:");
  });
});

describe("the configuration", () => {
  it("brings nodes to the command, in a project that has not installed Specmill", async () => {
    const config = `import { defineNode } from "specmill";
      import { z } from "zod";
      const content: string = "Ours.";
      export default { nodes: [defineNode({ name: "notice", after: "emit", state: { n: z.number().default(1) },
        run: ({ n }) => ({ files: [{ path: "NOTICE", content: content + n }] }) })] };`;
    const { specmill, cwd } = dates({ "specmill.config.ts": config });
    expect((await specmill("graph")).stdout).toContain('[["notice"]]');
    expect((await specmill(...QUICK, "--yes")).status).toBe(0);
    expect(readFileSync(join(cwd, "dates/NOTICE"), "utf8")).toBe("Ours.1");
  });

  it("ranks the environment over the project's file, and that over the user's", async () => {
    const { start, cwd, home } = commandIn();
    const opens = async (env, folder) => {
      expect(existsSync(folder)).toBe(false);
      await start(["status"], { env }).done;
      expect(existsSync(folder)).toBe(true);
    };
    writeFiles(home, { "config/specmill/config.json": '\uFEFF{ "home": "users" }' });
    await opens({ SPECMILL_HOME: "" }, join(home, "config/specmill/users"));
    writeFiles(cwd, { "specmill.config.mjs": 'export default { home: "projects" };' });
    await opens({ SPECMILL_HOME: "" }, join(cwd, "projects"));
    await opens({ SPECMILL_HOME: "environments" }, join(cwd, "environments"));
  });

  it("is refused with the file and the cause", async () => {
    const { status, stderr } = await commandIn({ "specmill.config.json": '{ "modle": "host" }' }).specmill(
      "status",
    );
    expect(status).toBe(2);
    expect(stderr).toMatch(/specmill.config.json: error: .*no option "modle"[\s\S]*Did you mean "model"/);
  });

  it("is refused with its line, as one JSON value, also by the command that serves on standard output", async () => {
    const { specmill } = commandIn({ "specmill.config.json": '{\n  "model" "host"\n}' });
    const { status, json } = await specmill("--json", "mcp");
    expect([status, json().diagnostics]).toMatchObject([
      2,
      [{ code: "cli/bad-config", file: "specmill.config.json", line: 2 }],
    ]);
  });
});
