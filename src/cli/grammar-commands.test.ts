import { describe, expect, it, onTestFinished, vi } from "vitest";
import { commandIn } from "../../test/support/cli.ts";
import { writeFiles } from "../../test/support/folders.ts";

const files = {
  "SumParser.g4":
    "parser grammar SumParser;\noptions { tokenVocab = SumLexer; }\nsum : term (PLUS term)* EOF ;\nterm : N | N LT N ;\n",
  "SumLexer.g4": "lexer grammar SumLexer;\nN : [0-9]+ ;\nPLUS : '+' ;\nLT : '<' ;\nWS : [ \\n]+ -> skip ;\n",
  "a.txt": "1 + 2 < 3",
};

describe("parse", () => {
  it("finds the lexer beside the parser, and prints the tree alone in the form that is asked for", async () => {
    const { specmill } = commandIn(files);
    expect((await specmill("parse", "SumParser.g4", "a.txt", "--tree", "json")).json().rule).toBe("sum");
    const { stdout } = await specmill("parse", "SumParser.g4", "a.txt", "--tree", "svg");
    expect(stdout).toMatch(/^<svg [\s\S]*>term<[\s\S]*<\/svg>\n$/);
    expect(stdout).toContain("&#34;&#60;&#34;");
  });

  it("profiles the decisions", async () => {
    const [{ profile }] = (
      await commandIn(files).specmill("parse", "SumParser.g4", "a.txt", "--profile", "--json")
    ).json();
    expect(profile).toContainEqual(
      expect.objectContaining({ rule: "term", decisions: 2, lookahead: 2, ambiguous: 0 }),
    );
  });

  it("watches the grammar, through an error and back", async () => {
    const { start, cwd } = commandIn(files);
    const { child, output, done } = start(["parse", "SumParser.g4", "a.txt", "-q", "--watch"]);
    onTestFinished(() => void child.kill());
    const sees = (stream, text) =>
      vi.waitFor(() => expect(output[stream]).toContain(text), { timeout: 60_000 });
    await sees("stderr", "Watching");
    writeFiles(cwd, { "SumLexer.g4": "lexer grammar SumLexer;\nN : (" });
    await sees("stderr", "SumLexer.g4:2");
    writeFiles(cwd, { "SumLexer.g4": files["SumLexer.g4"].replace("'+'", "'-'") });
    await sees("stdout", "✓ a.txt\n✗ a.txt");
    child.kill("SIGINT");
    expect((await done).status).toBe(0);
  });
});

it("sample gives sentences that parse, and near misses that do not", async () => {
  const { specmill, cwd } = commandIn({
    "list.abnf": 'list = item *( "," item )\nitem = 1*DIGIT / %x61-63\n',
  });
  for (const [flags, ok] of [
    [[], true],
    [["--reject"], false],
  ]) {
    const sentences = (await specmill("sample", "list.abnf", "--count", "4", "--json", ...flags)).json();
    writeFiles(cwd, Object.fromEntries(sentences.map((text, index) => [`s/${index}`, text])));
    expect((await specmill("parse", "list.abnf", "s", "--json")).json().map((result) => result.ok)).toEqual([
      ok,
      ok,
      ok,
      ok,
    ]);
  }
});

it("convert prints the grammar, and what it was tried on", async () => {
  const { status, stdout, stderr } = await commandIn(files).specmill(
    "convert",
    "SumParser.g4",
    "--to",
    "w3c",
  );
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining("sum ::= term ( PLUS term )*"),
    expect.stringContaining("agrees with its source"),
  ]);
});
