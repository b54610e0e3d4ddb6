import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isInstalled, run } from "./measure.ts";

const VERSION = "4.13.2";

/** The ANTLR tool, fetched with Maven on first use; nothing if Java or Maven is missing. */
export function antlrJar(): string | undefined {
  const cache = resolve("node_modules/.cache/specmill-bench");
  const jar = resolve(cache, `antlr4-${VERSION}-complete.jar`);
  if (!isInstalled("javac") || (!existsSync(jar) && !isInstalled("mvn"))) return undefined;
  if (!existsSync(jar)) {
    run(
      [
        "mvn",
        "-q",
        "dependency:copy",
        `-Dartifact=org.antlr:antlr4:${VERSION}:jar:complete`,
        `-DoutputDirectory=${cache}`,
      ],
      ".",
    );
  }
  return jar;
}
