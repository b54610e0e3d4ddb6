import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { loadGrammar } from "../src/grammar.ts";
import { createMill } from "../src/index.ts";
import { scratch } from "./support/folders.ts";
import { corpus, describeNeeding } from "./support/needs.ts";

const MIN_COVERAGE = { sql92: 0.95 };

function readCase(name: string) {
  const dir = join(corpus.dir, "grammars", name);
  const { grammar, start } = JSON.parse(readFileSync(join(dir, "case.json"), "utf8"));
  const samples = ["accept", "reject"].flatMap((kind) =>
    readdirSync(join(dir, kind)).map((file) => ({ kind, text: readFileSync(join(dir, kind, file), "utf8") })),
  );
  return { dir, grammar, start, samples };
}

describeNeeding(corpus, "a published grammar, unedited", () => {
  const names = readdirSync(join(corpus.dir, "grammars"));

  it.each([
    ...names.map((name) => [name, "typescript"]),
    ...["javascript", "python", "java", "go"].map((target) => ["uri", target]),
  ])("%s builds in %s, and its parser judges every sample rightly", async (name, target) => {
    const { dir, grammar, start, samples } = readCase(name);
    const mill = await createMill({ home: scratch() });
    onTestFinished(() => mill.close());
    const { status, checks } = await mill.start({
      input: { path: join(dir, grammar) },
      accept: { path: join(dir, "accept") },
      reject: { path: join(dir, "reject") },
      out: join(scratch(), "out"),
      start,
      target,
      yes: true,
    });
    expect(checks.filter((check) => check.status !== "passed")).toEqual([]);
    expect(status).toBe("delivered");
    expect(checks.filter((check) => check.name.includes(dir))).toHaveLength(samples.length);
    if (grammar.endsWith(".g4")) return;
    const [, covered, total] = /covering (\d+) of (\d+)/.exec(checks.map(({ detail }) => detail).join());
    expect(covered / total).toBeGreaterThanOrEqual(MIN_COVERAGE[name] ?? 1);
  });

  it.each(names)("%s judges them rightly with no generated code", async (name) => {
    const { dir, grammar, start, samples } = readCase(name);
    const text = readFileSync(join(dir, grammar), "utf8");
    const { parse } = await loadGrammar([{ name: grammar, text }], { start });
    expect(samples.map(({ text }) => parse(text).diagnostics[0]?.code)).toEqual(
      samples.map(({ kind }) => (kind === "accept" ? undefined : "sentence/syntax")),
    );
  });
});
