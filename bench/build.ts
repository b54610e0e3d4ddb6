import { cpSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { antlrJar } from "./antlr-jar.ts";
import { inCorpus, NO_CORPUS } from "./corpus.ts";
import { type Benchmark, inScratch, ms, peakMemory, race, run, SPECMILL } from "./measure.ts";

/** RFC 8259's ABNF to a delivered package, beside the ANTLR jar and javac on the .g4 that we made of it. */
export const build: Benchmark = async () => {
  const jar = antlrJar();
  if (!jar) return "it needs javac and Maven for the ANTLR jar";
  const grammar = inCorpus("json/json.abnf");
  if (!grammar) return NO_CORPUS;
  return inScratch(async (home) => {
    const env = { SPECMILL_HOME: home };
    const command = (verify: string) => [
      ...SPECMILL,
      "build",
      grammar,
      "--yes",
      "--verify",
      verify,
      "--out",
      "out",
    ];
    const memory = peakMemory(command("static"), home, env);
    const g4 =
      readdirSync(join(home, "out"), { recursive: true, encoding: "utf8" }).find((path) =>
        path.endsWith(".g4"),
      ) ?? "";
    const times = await race(7, {
      ours: (dir) => run(command("static"), dir, env),
      verified: (dir) => run(command("run"), dir, env),
      java(dir) {
        cpSync(join(home, "out", g4), join(dir, basename(g4)));
        run(["java", "-jar", jar, "-visitor", basename(g4)], dir);
        run(["javac", "-cp", jar, ...readdirSync(dir).filter((name) => name.endsWith(".java"))], dir);
      },
    });
    return [
      {
        what: "build --verify static, JSON",
        ours: ms(times.ours),
        peer: `ANTLR jar and javac: ${ms(times.java)}`,
        target: "less than the peer",
        met: times.ours < times.java,
      },
      { what: "its peak memory", ours: `${memory.toFixed(0)} MB`, target: "under 300 MB", met: memory < 300 },
      { what: "build, JSON, compiled and run", ours: ms(times.verified) },
    ];
  });
};
