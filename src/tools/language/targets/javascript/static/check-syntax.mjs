// Compiles each module of a package and runs none: a grammar's code may not have been approved yet.
import { readdirSync, readFileSync } from "node:fs";
import { SourceTextModule } from "node:vm";

for (const path of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".js"))) {
  try {
    new SourceTextModule(readFileSync(`src/${path}`, "utf8"));
  } catch (error) {
    process.stderr.write(`src/${path}: ${error}\n`);
    process.exitCode = 1;
  }
}
