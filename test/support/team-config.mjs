// The configuration of the processes that the fault tests and the benchmark start.
import { existsSync, writeFileSync } from "node:fs";
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { z } from "zod";

const { TEST_MODEL_URL, TEST_LIMITS = "{}", TEST_FAULT_MARKS, TEST_KILL_IN_DELIVERY } = process.env;

/** Dies the first time that any process comes by this place. */
function dieOnce(place) {
  const mark = join(TEST_FAULT_MARKS, place);
  if (existsSync(mark)) return;
  writeFileSync(mark, "");
  process.kill(process.pid, "SIGKILL");
}

if (TEST_FAULT_MARKS) {
  // Each node is a span: its start is before any of its work, and its end after its log and before its checkpoint.
  const startActiveSpan = (name, _, work) => {
    dieOnce(`${name} start`);
    return work({ setStatus() {}, end: () => dieOnce(`${name} end`) });
  };
  const { trace } = await import("@opentelemetry/api");
  trace.setGlobalTracerProvider({ getTracer: () => ({ startActiveSpan }) });
}

if (TEST_KILL_IN_DELIVERY) {
  const { writeFile } = fs;
  fs.writeFile = async (path, ...rest) => {
    await writeFile(path, ...rest);
    if (String(path).startsWith(TEST_KILL_IN_DELIVERY)) dieOnce("delivery");
  };
  syncBuiltinESMExports();
}

const wordList = {
  kind: "word-list",
  summary: "A program that tells whether a word is on a list.",
  schema: z.object({ name: z.string(), words: z.array(z.string()) }),
  recognises: ({ name }) => name.endsWith(".words"),
  read: ([{ name, text }]) => ({ name: name.replace(".words", ""), words: text.trim().split("\n") }),
  emit: ({ name, words }) => [
    { path: "README.md", content: `# ${name}\n` },
    { path: "words.txt", content: words.join("\n") },
  ],
  acceptance: {
    schema: z.object({ word: z.string(), known: z.boolean() }),
    outside: ({ name }) => `A list called ${name}.`,
  },
  async verify({ dir }, acceptance) {
    const words = (await fs.readFile(join(dir, "words.txt"), "utf8")).split("\n");
    return acceptance.map(({ name, case: { word, known } }) => ({
      name,
      status: words.includes(word) === known ? "passed" : "failed",
    }));
  },
};

export default {
  blueprints: [wordList],
  model: TEST_MODEL_URL ? { model: "openai:small", baseUrl: TEST_MODEL_URL } : [],
  limits: JSON.parse(TEST_LIMITS),
};
