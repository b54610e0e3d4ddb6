import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { readFiles, scratch } from "../../../test/support/folders.ts";
import { checksOf, emitted, specOf, staged } from "../../../test/support/languages.ts";
import { language } from "./index.ts";

const SUM = "grammar Sum; sum : N ('+' N)* ; N : [0-9]+ ;";
const OTHERS = language.targets.filter((target) => !/script$/.test(target));

afterEach(() => vi.unstubAllEnvs());

async function checksFor(target, cases = { "1+2": "accept", "1+": "reject" } as const) {
  const staging = await staged(await specOf(SUM), false, target);
  return [...(await language.build(staging)), ...(await language.verify(staging, checksOf(cases)))];
}

/** Puts a shell script of this name alone on the PATH. */
function onlyTool(name, script) {
  const dir = scratch({ [name]: `#!/bin/sh\n${script}` });
  chmodSync(join(dir, name), 0o755);
  vi.stubEnv("PATH", dir);
  vi.stubEnv("SPECMILL_CACHE", join(dir, "cache"));
  return dir;
}

describe.each(language.targets)("a package in %s", (target) => {
  it("has no placeholder left, and a README with the commands that come next", async () => {
    const spec = await specOf(SUM, { name: "3D */ \\u000a <b>" });
    const files = await emitted(spec, target);
    expect(
      JSON.stringify(files).match(
        /\bthe[-_]?package|The(Package|Grammar|Lexer|Parser|Context)|THE_\w+|theEntry/g,
      ),
    ).toBeNull();
    expect(files["README.md"]).toContain(language.next(spec, { target }).join("\n"));
    const named = Object.keys(files).filter((path) => files[path].includes("3D */"));
    expect(named.filter((path) => !/\.(md|json|html)$/.test(path))).toEqual([]);
  });
});

it("runs a JavaScript package with nothing but Node", async () => {
  vi.stubEnv("PATH", "");
  expect((await checksFor("javascript")).map(({ status }) => status)).toEqual(Array(5).fill("passed"));
});

it("calls a visitor's method for a rule", async () => {
  const staging = await staged(await specOf(SUM), false, "javascript");
  await language.build(staging);
  const program = `import { parse, SumVisitor } from "./src/index.js";
    const visitor = Object.assign(new SumVisitor(), { visitSum: (sum) => sum.N().join(" and ") });
    console.log(visitor.visit(parse("1+2").context));`;
  const options = { cwd: staging.dir, encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toBe("1 and 2\n");
});

it("keeps the shorter of two names that Go would confuse, and the grammar's names for trees", async () => {
  const files = await emitted(await specOf("grammar g; newCall : call ; call : 'x' ;"), "go");
  expect(files["generated/g_parser.go"]).toMatch(/\(p \*GParser\) NewCall_\(\).*\(p \*GParser\) Call\(\)/s);
  expect(files["rule_names.go"]).toContain('"newCall",');
});

it("does not take a grammar's file for code", async () => {
  expect(await emitted(await specOf('<a> ::= "x"', {}, "init.go"), "go")).toHaveProperty(["init.go.bnf"]);
});

describe("where a parser cannot be run", () => {
  it.each(OTHERS)("every check of %s is skipped, with the reason", async (target) => {
    vi.stubEnv("PATH", scratch());
    const skipped = { status: "skipped", detail: expect.stringMatching(/was not found|does not run/) };
    expect(await checksFor(target)).toMatchObject(Array(4).fill(skipped));
  });

  it("says that a tool is too old", async () => {
    onlyTool("go", "echo go version go1.9.7");
    const [check] = await checksFor("go");
    expect(check).toMatchObject({
      status: "skipped",
      detail: "This needs Go 1.22 or later, and go is 1.9.7.",
    });
  });

  it("gives the package client its settings but no key, and keeps nothing of a fetch that failed", async () => {
    const dir = onlyTool(
      "python3",
      '[ "$1" = --version ] && echo 3.12.1 && exit; echo "$PIP_INDEX_URL,$SOME_KEY,"; exit 1',
    );
    vi.stubEnv("PIP_INDEX_URL", "http://me:password@localhost/simple");
    vi.stubEnv("SOME_KEY", "key");
    const detail = expect.stringMatching(/could not be fetched.*\nhttp:\/\/localhost\/simple,,$/);
    expect(await checksFor("python")).toMatchObject(Array(4).fill({ status: "skipped", detail }));
    expect(readFiles(join(dir, "cache"))).toEqual({});
  });
});

it("fetches a runtime once, and takes neither a crash nor a limit for a rejection", async () => {
  const dir = onlyTool(
    "python3",
    `case "$*" in
      --version) echo 3.12.1 ;;
      *pip*) echo once >> "\${0%/*}/fetches"; while [ "$1" != --target ]; do shift; done; /bin/mkdir "$2" ;;
      *--check*/1) echo "an action prints$5:1:1: too deep: $PIP_INDEX_URL."; exit 9 ;;
    esac`,
  );
  vi.stubEnv("PIP_INDEX_URL", "not for the parser");
  await checksFor("python");
  const [, deep, crashed] = await checksFor("python", { a: "reject", b: "reject" });
  expect(deep).toMatchObject({
    status: "failed",
    detail: expect.stringMatching(/no verdict.*too deep: \.$/),
  });
  expect(crashed).toMatchObject({ status: "failed", detail: expect.stringContaining("status 9") });
  expect(readFiles(dir).fetches).toBe("once\n");
});
