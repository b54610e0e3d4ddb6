import { readdir, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { fetchRuntime } from "../../../process/fetch-runtime.ts";
import { HEAP_MEGABYTES } from "../../../process/run-process.ts";
import { type Command, OUTPUT, type Toolchain } from "../toolchain/toolchain.ts";
import pom from "./static/runtime.pom.xml?raw";

const CLASSES = `${OUTPUT}/classes`;
const SOURCES = `${OUTPUT}/sources.txt`;
/** These programs are short-lived, so the optimising compiler and a parallel collector cost more than they give. */
const VM = [`-Xmx${HEAP_MEGABYTES}m`, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"];

/** Maven only fetches the runtime and JUnit. It would take the network and several seconds to compile. */
export const toolchain: Toolchain = {
  tools: [
    { name: "a JDK of version", programs: ["javac"], args: ["-version"], least: "17" },
    { name: "Java", programs: ["java"], args: ["-version"], least: "17" },
  ],
  async steps({ programs: [javac = "", java = ""], names, dir, signal }) {
    const jars = await fetchRuntime(
      {
        name: "antlr4-runtime-4.13.2",
        files: { "pom.xml": pom },
        fetch: (into) => ({
          argv: ["mvn", "-B", "-q", "dependency:copy-dependencies", `-DoutputDirectory=${into}`],
        }),
      },
      signal,
    );
    const classPath = [CLASSES, ...(await readdir(jars)).map((jar) => join(jars, jar))].join(delimiter);
    const sources = (await readdir(join(dir, "src"), { recursive: true })).filter((path) =>
      path.endsWith(".java"),
    );
    await writeFile(join(dir, SOURCES), sources.map((path) => JSON.stringify(join("src", path))).join("\n"));

    const flags = [...VM.map((flag) => `-J${flag}`), "--release", "17", "-encoding", "UTF-8", "-proc:none"];
    const run = (...args: string[]): Command => ({
      argv: [java, ...VM, "-cp", classPath, ...args],
      limitsItself: true,
    });
    const junit = ["execute", "--disable-banner", "--disable-ansi-colors", "--details=summary"];
    return {
      compile: [
        { argv: [javac, ...flags, "-cp", classPath, "-d", CLASSES, `@${SOURCES}`], limitsItself: true },
      ],
      parse: run(`${names.joined}.Main`),
      test: run(
        "org.junit.platform.console.ConsoleLauncher",
        ...junit,
        "--fail-if-no-tests",
        `--scan-classpath=${CLASSES}`,
      ),
    };
  },
};
