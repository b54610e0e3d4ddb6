import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { z } from "zod";
import { createMill, defineBlueprint } from "../../src/index.ts";
import { scratch } from "./folders.ts";

/** A kind that builds in milliseconds, for tests of the graph: a program that knows a list of words. */
export const wordList = defineBlueprint({
  kind: "word-list",
  summary: "A program that tells whether a word is on a list.",
  schema: z.object({ name: z.string(), words: z.array(z.string()) }),
  recognises: ({ name }) => name.endsWith(".words"),
  read: ([source]) => ({ name: source.name.replace(".words", ""), words: source.text.trim().split("\n") }),
  check: ({ name, words }) =>
    words.flatMap((word, index) =>
      word.includes(" ")
        ? [
            {
              code: "words/space",
              severity: "error",
              message: `"${word}" has a space.`,
              file: `${name}.words`,
              line: index + 1,
            },
          ]
        : [],
    ),
  describe: ({ words }, previous) => `Words: ${words}${previous ? ` (before: ${previous.words})` : ""}`,
  emit: ({ name, words }) => [
    { path: "README.md", content: `# ${name}\n\nOne.\n\nTwo.\n\nIt knows ${words.length} words.\n` },
    { path: "words.cjs", content: `module.exports = ${JSON.stringify(words, null, 2)};\n` },
  ],
  acceptance: {
    schema: z.object({ word: z.string(), known: z.boolean() }),
    outside: ({ name }) => `A list called ${name}.`,
    fromSample: ({ text, expect }) => ({ word: text, known: expect === "accept" }),
  },
  build({ dir, allowNative }) {
    if (!allowNative) return [{ name: "loads", status: "skipped", detail: "not allowed" }];
    try {
      execFileSync(process.execPath, ["--check", join(dir, "words.cjs")], { stdio: "pipe" });
      return [{ name: "loads", status: "passed" }];
    } catch (error) {
      return [{ name: "loads", status: "failed", detail: String(error.stderr) }];
    }
  },
  verify({ dir }, acceptance) {
    const words = JSON.parse(
      execFileSync(process.execPath, ["-p", "JSON.stringify(require('./words.cjs'))"], {
        cwd: dir,
        encoding: "utf8",
      }),
    );
    return acceptance.map(({ name, case: { word, known } }) =>
      words.includes(word) === known
        ? { name, status: "passed" }
        : { name, status: "failed", detail: `known: ${!known}` },
    );
  },
});

/** A mill with the word list and a store of its own, closed when the test ends. */
export async function testMill(options = {}) {
  const mill = await createMill({ home: scratch(), blueprints: [wordList], ...options });
  onTestFinished(() => mill.close());
  return mill;
}

export const colours = { text: "red\ngreen\n", name: "colours.words" };

/** Scripted replies for each agent. */
export const says = {
  analyst: (more = {}) => ({
    reason: "It is a list of words.",
    kind: "word-list",
    requirements: [
      { text: "Knows the primary colours.", examples: [{ text: "red", valid: true }] },
      { text: "Knows nothing else.", examples: [] },
    ],
    assumptions: [],
    questions: [],
    ...more,
  }),
  architect: (words: string[], covered = ["R1", "R2"]) => ({
    decisions: [{ summary: `List ${words}`, reason: "They are primary.", alternatives: ["A pattern"] }],
    spec: { name: "colours", words },
    coverage: covered.map((requirement) => ({ requirement, status: "covered", how: "words" })),
  }),
  techLead: (known = ["blue"], unknown = ["dog"]) => ({
    checks: [
      ...known.map((word) => ({ name: `knows ${word}`, covers: ["R1"], case: { word, known: true } })),
      ...unknown.map((word) => ({
        name: `does not know ${word}`,
        covers: ["R2"],
        case: { word, known: false },
      })),
    ],
    risks: [{ level: "low", summary: "Painters count yellow." }],
  }),
  verifier: (faults: Record<string, string>) => ({
    verdicts: Object.entries(faults).map(([check, fault]) => ({ check, fault, reason: "R1 decides it." })),
  }),
};

export const request = { text: "a list of the primary colours, like red" };
