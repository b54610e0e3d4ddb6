import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, it } from "vitest";
import { writeFiles } from "../../../test/support/folders.ts";
import { checksOf, specOf, staged } from "../../../test/support/languages.ts";
import { loadGrammar } from "../../tools/language/load/load-grammar.ts";
import { runNode } from "../../tools/process/run-process.ts";
import { language } from "./index.ts";

/** Names that the runtime has too, and text that would end a string or a comment. */
const AWKWARD = String.raw`grammar ParseTree; /* ${"`"} */
start : (state | constructor)* ;
state : state '+' state # Children | '(' start ')' # Terminal | if+ '!' # Plain | if+ '?' # wholeInput ;
constructor : '"' | '\\' | '\'é' | '*/' | '\u2028' | left=string right+=string+ ';' ;
if : NAME ;
string : '$' ;
NAME : [a-z] ;
SPACE : ' ' -> skip ;`;
const PIECES = [
  "a",
  "+",
  "(",
  ")",
  "!",
  "?",
  " ",
  '"',
  "\\",
  "'é",
  "*/",
  "\u2028",
  "$",
  ";",
  "#",
  "\n",
  "a!",
];

it("builds a package that agrees with loadGrammar, and reports on each check", async () => {
  const staging = await staged(specOf(AWKWARD));
  const { dir } = staging;
  expect(await language.build(staging)).toEqual([{ name: "the package compiles", status: "passed" }]);

  const generated = await import(pathToFileURL(join(dir, "dist/index.js")).href);
  const interpreted = await loadGrammar(AWKWARD);
  const agree = (sentence: string) => {
    const { tree, error } = generated.parse(sentence);
    const other = interpreted.parse(sentence);
    expect(JSON.stringify(tree)).toBe(JSON.stringify(other.tree));
    expect(other.diagnostics).toMatchObject(error ? [{ ...error, code: `sentence/${error.code}` }] : []);
  };
  const sentences = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));
  fc.assert(fc.property(sentences, agree), { seed: 1, numRuns: 1500 });
  for (const depth of [749, 750]) agree("(".repeat(depth) + ")".repeat(depth));

  const before = readdirSync(dir);
  const cases = checksOf({
    "a!+b?": "accept",
    "a+": "reject",
    "a! +": "accept",
    "$$;": "reject",
    ["(".repeat(9999)]: "reject",
  });
  expect(await language.verify(staging, cases)).toMatchObject([
    { name: "a!+b?", status: "passed" },
    { name: "a+", status: "passed" },
    {
      status: "failed",
      detail: expect.stringMatching(/should be accepted.*Line 1, column 5: Expected "\(" or NAME/),
    },
    { status: "failed", detail: expect.stringMatching(/should be rejected/) },
    { status: "failed", detail: expect.stringMatching(/no verdict.*nested too deeply/) },
    { name: "the package's tests pass", status: "passed" },
    { name: "the package's command works", status: "passed" },
  ]);
  expect(readdirSync(dir)).toEqual(before);

  writeFiles(dir, {
    wide: Buffer.from("\uFEFF'é", "utf16le"),
    legacy: Buffer.from("'é", "latin1"),
    bad: "a!\n",
    deep: "(".repeat(99_999),
  });
  const run = (...args: string[]) => runNode(["dist/cli.js", ...args], { cwd: dir, seconds: 60 });
  for (const file of ["wide", "legacy"])
    expect(await run(file)).toMatchObject({ status: 0, stdout: 'start\n  constructor "\'é"\n' });
  expect(await run("bad")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad:1:3: .*\nOnly the final/),
  });
  expect(await run("deep")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("nested too deeply"),
  });
  for (const args of [[], ["gone"], ["--what"], ["src"]])
    expect(await run(...args)).toMatchObject({ status: 2 });

  // With no samples, the package's tests must still notice a parser that accepts too little or too much.
  const parse = readFileSync(join(dir, "dist/parse.js"), "utf8");
  for (const text of ['text.replace("!", "#")', 'text.length === 5 ? text : ""']) {
    writeFiles(dir, { "dist/parse.js": parse.replace("language, text,", `language, ${text},`) });
    expect(await language.verify(staging, [])).toContainEqual(expect.objectContaining({ status: "failed" }));
  }
});

it("runs a grammar's code only if that is allowed, and takes a crash for a failure", async () => {
  const grammar = `grammar G;
s : 'ok' | 'exit' {process.exit(0);} | 'throw' {JSON.parse("{");} | {this.inputStream.size < 0}? 'never' ;`;
  const staging = await staged(specOf(grammar));
  await language.build(staging);
  const cases = checksOf({ exit: "reject", throw: "reject", ok: "accept", never: "reject" });
  const skipped = await language.verify(staging, cases);
  expect(new Set(skipped.map(({ status }) => status))).toEqual(new Set(["skipped"]));
  const checks = await language.verify({ ...staging, allowNative: true }, cases);
  expect(checks.map(({ status }) => status)).toEqual([
    "failed",
    "failed",
    "passed",
    "passed",
    "passed",
    "passed",
  ]);
});

it("gives code that nobody has seen to no compiler that could read other files", async () => {
  const spec = specOf("grammar G; @header {\n#include <mark.txt>\n} s : 'a' ;");
  expect(await language.build({ ...(await staged(spec)), target: "cpp" })).toMatchObject([
    { status: "skipped", detail: expect.stringContaining("nobody has looked at") },
  ]);
});

it("tests a converted grammar that has no samples against its source", async () => {
  const staging = await staged(specOf('list = "(" [ list *( "," list ) ] ")" / 1*DIGIT\n', {}, "list.abnf"));
  await language.build(staging);
  const name = "the parser agrees with the source grammar";
  expect(await language.verify(staging, [])).toMatchObject([
    { name, status: "passed" },
    { status: "passed" },
    { status: "passed" },
  ]);

  const parse = readFileSync(join(staging.dir, "dist/parse.js"), "utf8");
  writeFiles(staging.dir, {
    "dist/parse.js": parse.replace("language, text,", 'language, text.replace(",", ";"),'),
  });
  expect((await language.verify(staging, []))[0]).toMatchObject({ name, status: "failed" });
});

it("names the place of a hand edit that does not compile", async () => {
  const staging = await staged(specOf("grammar G; s : 'x' ;"));
  writeFiles(staging.dir, { "src/mine.ts": 'export const n: number = "one";' });
  expect(await language.build(staging)).toMatchObject([
    { status: "failed", detail: expect.stringContaining("src/mine.ts(1,14)") },
  ]);
});
