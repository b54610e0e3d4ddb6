import { describe, expect, it } from "vitest";
import { emitted, specOf } from "../../../test/support/languages.ts";
import type { Finding, ReadOptions } from "../../core/blueprint.ts";
import { decode } from "../../core/decode.ts";
import type { Sample, Source } from "../../core/source.ts";
import { loadGrammar } from "../../tools/language/load/load-grammar.ts";
import { builtInBlueprints } from "../built-in.ts";
import { language } from "./index.ts";
import type { LanguageSpec } from "./schema.ts";

const GREETING =
  "grammar GreetingCard;\ncard : 'hello' NAME EOF ;\nNAME : [a-z]+ ;\nSPACE : [ \\r\\n] -> skip ;\n";

function specFrom(sources: Source[], samples: Sample[] = [], options: ReadOptions = {}) {
  const findings: Finding[] = [];
  const spec = language.read(
    sources.filter(language.recognises),
    (finding) => findings.push(finding),
    options,
  );
  return { spec: spec && language.adopt(spec, { ...options, samples }), findings };
}

/** What building a delivered folder does. */
function rebuilt(delivered: LanguageSpec, files: Record<string, string>) {
  const layout = language.specFiles(delivered);
  const textOf = (path: string) => decode(Buffer.from(files[path] ?? "")).text;
  const samples = (["accept", "reject"] as const).flatMap((kind) => {
    const folder = `${layout[kind]?.[0]}/`;
    const paths = Object.keys(files).filter((path) => path.startsWith(folder));
    return paths.map((path) => ({ name: path.slice(folder.length), text: textOf(path), expect: kind }));
  });
  const { spec, findings } = specFrom(
    layout.sources.map((name) => ({ name, text: textOf(name) })),
    samples,
  );
  if (!spec) throw new Error(JSON.stringify(findings));
  return spec;
}

describe("the delivered spec", () => {
  const sources = [{ name: "card.g4", text: GREETING }];
  const samples: Sample[] = [
    { name: "deep/One.txt", text: "hello\r\nyou", expect: "accept" },
    { name: "deep/one.txt", text: "hello me", expect: "accept" },
    { name: "../nul", text: "\uFEFFhello", expect: "reject" },
    { name: "empty", text: "", expect: "reject" },
  ];

  it("reads back as the same spec, and the same bytes", async () => {
    const spec = specFrom(sources, samples, { start: "card" }).spec as LanguageSpec;
    const files = await emitted(spec);
    expect(spec.name).toBe("greeting-card");
    expect(rebuilt(spec, files)).toEqual(spec);
    expect(await emitted(rebuilt(spec, files))).toEqual(files);
  });

  it("gives the same bytes whatever a model called things", async () => {
    const accept = ["a b", "A B", "../..", ""].map((name, n) => ({
      name,
      text: `hello ${"x".repeat(n + 1)}`,
    }));
    const spec = specOf(GREETING.replaceAll("\n", "\r\n"), { name: '"; 名前 */', accept }, "../Package.json");
    const files = await emitted(spec);
    expect(Object.keys(files).filter((path) => path.startsWith("samples/"))).toHaveLength(4);
    expect(JSON.parse(files["package.json"] ?? "").name).toBe("language-parser");
    expect(await emitted(rebuilt(spec, files))).toEqual(files);
  });

  it("works the same for a published grammar", async () => {
    const abnf = [{ name: "bits.abnf", text: 'bit-string = 1*( "0" / "1" )\n' }];
    const spec = specFrom(abnf, [], { conventions: { spacing: "exact" } }).spec as LanguageSpec;
    const files = await emitted(spec);
    expect(files["src/generated/Bits.g4"]).toContain("grammar Bits;");
    expect(rebuilt(spec, files)).toEqual(spec);
    expect(await emitted(rebuilt(spec, files))).toEqual(files);
  });

  it("picks up an edited grammar and an added sample, and settles", async () => {
    const spec = specFrom(sources, samples).spec as LanguageSpec;
    const edited = {
      ...(await emitted(spec)),
      "card.g4": GREETING.replace("'hello'", "('hello' | 'bye')"),
      "samples/accept/why?.txt": "bye you",
    };
    const next = rebuilt(spec, edited);
    const files = await emitted(next);
    expect(files["src/generated/GreetingCardLexer.ts"]).toContain("'bye'");
    expect(next.accept).toContainEqual({ name: "why_.txt", text: "bye you" });
    expect(await emitted(rebuilt(next, { ...edited, ...files }))).toEqual(files);
  });

  it.each([
    ["{ nope", "language/bad-settings"],
    ['{ "version": 1, "name": "x", "strat": "a" }', "language/bad-settings"],
    ['{ "version": 2 }', "language/newer-settings"],
    ['{ "version": 1, "name": "x", "grammar": ["gone.g4"] }', "language/missing-grammar"],
  ])("refuses the settings %s", (text, code) => {
    const file = "specmill.language.json";
    expect(specFrom([{ name: file, text }, ...sources])).toMatchObject({
      spec: undefined,
      findings: [{ code, file }],
    });
  });

  it("refuses a convention that does not exist, and takes a list with commas", () => {
    const { findings } = specFrom(sources, [], { conventions: { spaceing: "skip", braces: "round" } });
    expect(findings).toMatchObject([{ hint: 'Did you mean "spacing"?' }, { code: "grammar/bad-convention" }]);
    expect(specFrom(sources, [], { conventions: { tokens: "a, b" } }).spec?.conventions).toEqual({
      tokens: ["a", "b"],
    });
  });

  it("takes a grammar that is given twice once", () => {
    expect(specFrom([...sources, { name: "copy.g4", text: GREETING }]).spec?.grammar).toHaveLength(1);
  });

  it("lets the user's sample overrule the spec's", () => {
    const spec = specOf(GREETING, { reject: [{ name: "x", text: "hello me" }] });
    expect(language.adopt(spec, { samples }).reject.map(({ text }) => text)).not.toContain("hello me");
  });
});

describe("the design", () => {
  it("names the user's file in a problem, even one that is delivered under another name", async () => {
    const findings = await language.check(specOf("grammar G;\na : b ;", { start: "a" }, "dir/what?.txt"));
    expect(findings).toMatchObject([{ code: "grammar/undefined-rule", file: "dir/what?.txt", line: 2 }]);
  });

  it("shows all code, and what changed", async () => {
    const filler = Array.from({ length: 60 }, (_, n) => `r${n} : 'x' ;\n`).join("");
    const before = specOf(`${GREETING}${filler}old : 'o' ;`);
    const after = specOf(
      `${GREETING.replace("hello", "hi")}${filler}late : 'l' { run("\`\`\`\u001B[2K"); } ;`,
    );
    const text = await language.describe(after, before);
    expect(text).toContain('````\n// G.g4:65:12\n{ run("```\\u001b[2K"); }\n````');
    expect(text).toContain("- Rules added: `late`.\n- Rules changed: `card`.\n- Rules removed: `old`.");
    expect((await language.risks(after, before)).map(({ level }) => level)).toEqual([
      "high",
      "medium",
      "medium",
    ]);
  });

  it("shows the tech lead its words and not its rules", async () => {
    expect(await language.acceptance.outside(specOf(GREETING))).toBe(
      'Name: sample\nKeywords and symbols: "hello"\nKinds of token: NAME, SPACE',
    );
  });

  it.each(language.examples)("has an example that holds: $request", async ({ spec }) => {
    expect(await language.check(language.schema.parse(spec))).toEqual([]);
    const { parse } = await loadGrammar(spec.grammar[0]?.text ?? "", { start: spec.start });
    for (const { case: tried } of language.acceptance.fromSpec(spec)) {
      expect(parse(tried.sentence).ok, tried.sentence).toBe(tried.expect === "accept");
    }
  });

  it("is in the list of built-in blueprints", async () => {
    expect(await builtInBlueprints.find(({ kind }) => kind === "language")?.load()).toBe(language);
  });
});

it("names a grammar that came with no file after its start rule", async () => {
  const spec = language.read(
    [{ name: "stdin", text: "code = 2DIGIT\npostCode = code 1*ALPHA" }],
    () => {},
    {},
  );
  expect(spec.name).toBe("post-code");
  expect(await emitted(spec)).toHaveProperty(["post-code.abnf"]);
});
