import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { awkwardWords, wordsAsLabels, wordsAsRules } from "../../../test/support/awkward-names.ts";
import { scratch, writeFiles } from "../../../test/support/folders.ts";
import { checksOf, emitted, specOf, staged } from "../../../test/support/languages.ts";
import { describeNeeding } from "../../../test/support/needs.ts";
import { formatTree, loadGrammar } from "../../grammar.ts";
import { parserTarget } from "../../tools/language/targets/targets.ts";
import { language } from "./index.ts";

const LEXER = String.raw`lexer grammar int;
  channels { class }
  OPEN : '(' ; CLOSE : ')' ; PLUS : '+' ; AT : '@' ; BANG : '!' ; N : [0-9]+ ;
  WORD : [\p{L}\u{1F600}€]+ ;
  A : '*/' ; B : '\\u000a' ; C : '"""' ; D : '??/' ; E : '\u2028' ; F : '\u{1F680}\\' ;
  G : '${"$"}{x}${"`"}' ; H : '\u0000' ;
  POP : '}' -> popMode ;
  QUOTE : '<' -> more, pushMode(Quoted) ;
  SPACE : [ \r\n]+ -> channel(class) ;
  mode Quoted;
  TEXT : '>' -> popMode ;
  ANY : . -> more ;`;
/** Only LL accepts `! 1`: SLL forgets which caller `maybe` has. */
const PARSER = `parser grammar Token; options { tokenVocab = int; }
  start : (sum | AT maybe | BANG maybe N | A | B | C | D | E | F | G | H | TEXT | POP | list | choice)* ;
  choice : BANG BANG nest A | BANG BANG nest B ;
  nest : OPEN nest CLOSE | N ;
  list : PLUS (~(OPEN | PLUS | WORD | D | E | SPACE))* PLUS ;
  maybe : N | ;
  sum : sum PLUS sum # Add | OPEN sum CLOSE # Group | type=WORD # Word ;`;
const grammar = [
  { file: "int.g4", text: LEXER },
  { file: "Token.g4", text: PARSER },
];
const SENTENCES = {
  "": "accept",
  "(größe + 😀)\r\n<a\n>": "accept",
  "! 1": "accept",
  "+ ) 1 @ */ +": "accept",
  '*/ \\u000a """ ??/ \u2028 🚀\\ \u0000': "accept",
  [`${"(".repeat(1400)}a${")".repeat(1400)}`]: "accept",
  [`${"a+".repeat(20_000)}a`]: "accept",
  "a )": "reject",
  "a ~": "reject",
  "a <never closed": "reject",
  "a }": "reject",
  "\uFEFFa": "reject",
  "a + ": "reject",
} as const;

/** A predicate that holds for one letter, and an action that prints. */
const CODE = {
  javascript: "{$type.text.length === 1}? {process.stdout.write('x');}",
  python: "{len($type.text) == 1}? {print('x', end='')}",
  java: '{$type.text.length() == 1}? {System.out.print("x");}',
  go: '{len($type.text) == 1}? {fmt.Print("x")}',
  cpp: '{$type.text.size() == 1}? {std::cout << "x";}',
};

async function run(spec, target, cases) {
  const staging = await staged(await spec, true, target);
  const built = await language.build(staging);
  expect(built).toEqual([{ name: "the package compiles", status: "passed" }]);
  const checks = await language.verify(staging, checksOf(cases));
  return { staging, checks, problems: checks.filter(({ status }) => status !== "passed") };
}

/** A clash of names is an error in the compiler's front end, and the machine code of 600 rules takes a minute more. */
function expectSoundCpp(files: Record<string, string>) {
  const sources = Object.keys(files).filter((path) => /^src\/.*\.cpp$/.test(path));
  const cwd = scratch({ ...files, "all.cpp": sources.map((path) => `#include "${path}"\n`).join("") });
  const includes = [`${process.env.CMAKE_PREFIX_PATH}/include`, "/usr/local/include/antlr4-runtime"].map(
    (folder) => `-isystem${folder}`,
  );
  const args = ["-std=c++17", "-fsyntax-only", "-Isrc", ...includes, "all.cpp"];
  const { status, stderr } = spawnSync("c++", args, { cwd, encoding: "utf8" });
  expect(status, stderr.slice(0, 4000)).toBe(0);
}

for (const target of Object.keys(CODE)) {
  const missing = await (await parserTarget(target)).findTools?.().then(() => undefined, String);
  describeNeeding({ what: `the ${target} toolchain`, present: !missing }, `the ${target} target`, () => {
    it("judges as the interpreter does, and prints the same tree from any encoding", async () => {
      const { staging, problems } = await run(specOf("", { grammar, start: "start" }), target, SENTENCES);
      expect(problems).toEqual([]);

      const { argv, env } =
        target === "javascript"
          ? { argv: ["node", "src/cli.js"], env: {} }
          : JSON.parse(readFileSync(join(staging.dir, ".staged/steps.json"), "utf8")).parse;
      const command = (content, file = "input") => {
        writeFiles(staging.dir, { input: content });
        const options = { cwd: staging.dir, env: { ...process.env, ...env }, encoding: "utf8" } as const;
        return spawnSync(argv[0], [...argv.slice(1), file], options);
      };
      const text = '(größe + €)\r\n"""';
      const sources = grammar.map(({ file, text }) => ({ name: file, text }));
      const tree = `${formatTree((await loadGrammar(sources, { start: "start" })).parse(text).tree)}\n`;
      for (const bytes of [
        Buffer.from(text),
        Buffer.from(`\uFEFF${text}`, "utf16le"),
        Buffer.from(`${text}     `, "utf16le").swap16(),
        Buffer.from(text.replace("€", "\x80"), "latin1"),
      ]) {
        expect(command(bytes)).toMatchObject({ status: 0, stdout: tree });
      }
      expect(command("a\n😀 )")).toMatchObject({ status: 1, stderr: expect.stringMatching(/^input:2:3: /) });
      expect(command("\x1b[2J").stderr).not.toContain("\x1b");
      expect(command("(".repeat(100_000))).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/too deep/),
      });
      if (target !== "go") {
        // Here it is prediction that goes deep, before the parser has entered a rule.
        const nested = `!!${"(".repeat(100_000)}1${")".repeat(100_000)}*/`;
        expect(command(nested)).toMatchObject({ status: 1, stderr: expect.stringMatching(/too deep/) });
      }
      expect(command("", "absent")).toMatchObject({ status: 2, stderr: expect.stringContaining("absent") });
    });

    it("runs a grammar's code, and fails the package's own tests on a sample that it misjudges", async () => {
      const spec = specOf(`grammar G; s : type=W ${CODE[target]} ; W : [a-z]+ ;`, {
        reject: [{ name: "in/folder.go", text: "a" }],
      });
      const { problems } = await run(spec, target, { a: "reject", b: "accept", bb: "reject" });
      expect(problems.map(({ name }) => name)).toEqual(["a", "the package's tests pass"]);
      expect(problems[1]?.detail).toContain("folder.go");
    });

    it.each(Object.entries({ rule: wordsAsRules, label: wordsAsLabels }))(
      "takes any word for a %s",
      async (part, grammarOf) => {
        const spec = specOf(grammarOf(await awkwardWords(target)), { start: "zzTop" });
        if (target === "cpp" && part === "rule") return expectSoundCpp(await emitted(await spec, target));
        expect((await run(spec, target, { "@": "accept", "@@": "reject" })).problems).toEqual([]);
      },
    );
  });
}
