import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { antlrJar } from "./antlr-jar.ts";
import { inCorpus, NO_CORPUS } from "./corpus.ts";
import { type Benchmark, inScratch, median, ms, type Row, race, run, SPECMILL } from "./measure.ts";

const GRAMMARS = [
  { label: "JSON", file: "json/json.abnf", start: "JSON-text" },
  { label: "SQL-92", file: "sql92/sql-92.bnf", start: "direct SQL statement" },
];
const [WARM_UP, EDITS] = [8, 11];

/** From saving an edited .g4 to the verdict on one sample: `parse --watch`, beside the jar, javac and java. */
export const editAndCheck: Benchmark = async () => {
  const jar = antlrJar();
  if (!jar) return "it needs javac and Maven for the ANTLR jar";
  const rows: Row[] = [];
  for (const { label, file, start } of GRAMMARS) {
    const source = inCorpus(file);
    if (!source) return NO_CORPUS;
    const samples = join(dirname(source), "accept");
    const sample = join(samples, readdirSync(samples)[0] ?? "");
    const [node = "", ...command] = [...SPECMILL, "convert", source, "--start", start];
    const g4 = spawnSync(node, command, { encoding: "utf8" }).stdout.replace(/^grammar \w+;/m, "grammar G;");

    const ours = await inScratch((dir) => watched(g4, sample, dir));
    const { java } = await race(3, {
      java(dir) {
        writeFileSync(join(dir, "G.g4"), g4);
        run(["java", "-jar", jar, "-no-listener", "G.g4"], dir);
        run(["javac", "-cp", jar, "GLexer.java", "GParser.java"], dir);
        run(["java", "-cp", `${jar}${delimiter}.`, "org.antlr.v4.gui.TestRig", "G", "entry", sample], dir);
      },
    });
    rows.push({
      what: `Edit and check, ${label} (${readFileSync(source, "utf8").split("\n").length} lines)`,
      ours: `${ms(ours)} (${(java / ours).toFixed(0)}× faster)`,
      peer: `ANTLR jar, javac and java: ${ms(java)}`,
      target: "50× faster",
      met: java / ours >= 50,
    });
  }
  return rows;
};

async function watched(g4: string, sample: string, dir: string): Promise<number> {
  const file = join(dir, "G.g4");
  writeFileSync(file, g4);
  const [node = "", ...command] = [...SPECMILL, "parse", file, sample, "--quiet", "--watch"];
  const child = spawn(node, command, {
    env: { ...process.env, NO_COLOR: "1" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const verdicts = createInterface({ input: child.stdout });
  const times: number[] = [];
  try {
    await once(verdicts, "line");
    for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
      const started = performance.now();
      // A new token each time, so that nothing can be taken from a cache.
      writeFileSync(file, `${g4}\nEDIT : '\u00A7edit${edit}' ;\n`);
      const [verdict] = await once(verdicts, "line");
      if (!verdict.startsWith("✓")) throw new Error(verdict);
      times.push(performance.now() - started);
    }
  } finally {
    child.kill();
  }
  return median(times.slice(WARM_UP));
}
