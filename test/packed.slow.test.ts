import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { programs } from "./manual/scenes.ts";
import { launch, SHORT_LIVED } from "./support/cli.ts";
import { writeFiles } from "./support/folders.ts";

const root = mkdtempSync(join(tmpdir(), "specmill-test-"));
const [checkout, app] = [join(root, "checkout"), join(root, "app")];
const env = { SPECMILL_HOME: join(root, "home"), SPECMILL_DATABASE_URL: "", SPECMILL_MODEL: "" };
const tarball = join(root, "specmill.tgz");

async function sh(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = await launch(command, args, { cwd, env }).done;
  expect(status, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

async function expectParser(dir: string) {
  const samples = ["--accept", "examples/dates/accept", "--reject", "examples/dates/reject"];
  const result = JSON.parse(
    await sh(dir, "npx", "specmill", "build", "examples/dates.abnf", ...samples, "--yes", "--json"),
  );
  expect(new Set(result.checks.map(({ status }) => status))).toEqual(new Set(["passed"]));
  expect(existsSync(join(dir, "dates/src/parse.ts"))).toBe(true);
}

const runnable = [
  ...programs,
  ...["blueprint", "reviewer", "subgraph"]
    .map((name) => `examples/${name}/main.ts`)
    .map((file) => ({ file, code: readFileSync(file, "utf8") })),
];

/** npm then installs a clone's own dependencies and builds it, which takes minutes. CI's `npm ci` has just done the same. */
async function gitUrl() {
  await sh(checkout, "git", "init", "-q");
  await sh(checkout, "git", "add", ".");
  await sh(
    checkout,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-qm",
    "Copy",
  );
  return `git+file://${checkout}`;
}

beforeAll(async () => {
  // A copy of the work tree, so that other tests keep their dist/ if this one has to build.
  const tracked = await sh(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of tracked.split("\0").filter((path) => path && existsSync(path))) {
    mkdirSync(dirname(join(checkout, file)), { recursive: true });
    cpSync(file, join(checkout, file));
  }
  const source = process.env.SPECMILL_TEST_FROM_GIT ? await gitUrl() : tarball;
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"), "junction");
  if (existsSync("dist/lib/index.d.ts")) cpSync("dist", join(checkout, "dist"), { recursive: true });
  else await sh(checkout, "npm", "run", "prepare");
  const [{ filename }] = JSON.parse(await sh(checkout, "npm", "pack", "--ignore-scripts", "--json"));
  renameSync(join(checkout, filename), tarball);

  writeFiles(app, { "package.json": '{ "type": "module", "private": true }' });
  await sh(app, "npm", "install", "--prefer-offline", "--no-audit", source);
  cpSync("examples", join(app, "examples"), { recursive: true });
}, 900_000);
afterAll(() => rmSync(root, { recursive: true, force: true }), 300_000);

it("the README's first command works in a fresh clone, and does not build Specmill again", async () => {
  const [, command] = /^npm ci && (npx .*?) +#/m.exec(readFileSync("README.md", "utf8"));
  const builtAt = () => statSync(join(checkout, "dist/cli/main.js")).mtimeMs;
  const before = builtAt();
  // test/manual runs this build in full.
  expect(await sh(checkout, "env", ...command.split(" "), "--verify", "static")).toContain(
    "Delivered in dates",
  );
  expect(builtAt()).toBe(before);
});

describe("the package, installed in an empty folder", () => {
  beforeAll(async () => {
    writeFiles(app, Object.fromEntries(runnable.map(({ file, code }) => [file, code])));
    cpSync("test/manual/my-vectors.ts", join(app, "manual/my-vectors.ts"));
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2023",
      types: ["node"],
      skipLibCheck: true,
    };
    writeFiles(app, {
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["examples/*/*.ts", "manual"] }),
    });
    await sh(app, "npx", "tsc");
  }, 600_000);

  it("builds a parser, and leaves out the embedding model's package and what is bundled", async () => {
    await expectParser(app);
    const unwanted = ["@huggingface", "antlr-ng", "kysely"];
    expect(unwanted.filter((name) => existsSync(join(app, "node_modules", name)))).toEqual([]);
  });

  it("passes publint and attw, and its API is the one in api/", async () => {
    await sh(checkout, "npx", "publint", "--strict", tarball);
    await sh(checkout, "npx", "attw", "--profile", "esm-only", tarball);
    await sh(checkout, "npm", "run", "api", "--", "--check");
  });

  it("loads neither LangGraph nor the store for specmill/grammar and specmill/api-test", async () => {
    const hooks =
      "export function resolve(name, context, next) { if (/langchain|kysely|libsql/.test(name)) throw new Error(name); return next(name, context); }";
    const program = (
      entry: string,
    ) => `(await import("node:module")).register(${JSON.stringify(`data:text/javascript,${hooks}`)});
      const { loadGrammar } = await import("${entry}");
      console.log(String((await loadGrammar('bit = %x30-31')).parse("1").ok));`;
    const apiTest = `${program("specmill/grammar")} console.log(typeof (await import("specmill/api-test")).executeTestSuite);`;
    expect(await sh(app, "node", "--input-type=module", "-e", apiTest)).toBe("true\nfunction\n");
    const { stderr } = await launch("node", ["--input-type=module", "-e", program("specmill")], { cwd: app })
      .done;
    expect(stderr).toMatch(/Error: (@langchain|kysely)/);
  });

  it.each(runnable)(
    "runs $file, which prints what it says and then ends by itself",
    async ({ file, code }) => {
      const printed = (await sh(app, "node", SHORT_LIVED, file.replace(/ts$/, "js"))).trimEnd().split("\n");
      const promised = [...code.matchAll(/^.*console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
      if (code.includes("console.log(")) expect(printed).toEqual(promised);
    },
  );

  it("runs the bookshop, whose suite finds each planted fault", async () => {
    const printed = await sh(app, "npx", "jiti", "examples/bookshop/main.ts");
    expect(printed.match(/^.* every test passed$/gm)).toEqual([expect.stringMatching(/^sound /)]);
    expect(printed.trimEnd().split("\n").length).toBeGreaterThan(14);
  });

  it("runs the web app, which streams a run and approves it", async () => {
    const { child, output, done } = launch("node", [SHORT_LIVED, resolve(app, "examples/web-app/main.js")], {
      cwd: app,
      env: { ...env, PORT: "0" },
    });
    onTestFinished(() => void child.kill());
    await vi.waitFor(() => expect(output.stdout).toContain("\n"), { timeout: 60_000 });
    const origin = output.stdout.trim();
    const post = (body: object, headers = { origin }) =>
      fetch(origin, { method: "POST", headers, body: JSON.stringify(body) });
    const events = async (body: object) =>
      (await (await post(body)).text())
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));

    expect(await (await fetch(origin)).text()).toContain("Approve");
    expect((await post({ text: "x" }, {})).status).toBe(403);
    let { result } = (await events({ text: 'ticket = 2*5ALPHA "-" 1*DIGIT' })).at(-1);
    expect((await post({ run: result.run, approve: "wrong" })).status).toBe(400);
    for (const gate of ["design", "plan"]) {
      expect(result.waiting.for).toBe(gate);
      ({ result } = (await events({ run: result.run, approve: result.waiting.token })).at(-1));
    }
    expect(result.status).toBe("delivered");
    child.kill("SIGINT");
    expect((await done).status).toBe(0);
  });
});
