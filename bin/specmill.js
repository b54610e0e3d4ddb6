#!/usr/bin/env node
import module from "node:module";

if (process.argv.length === 3 && process.argv[2] === "--version") {
  // Answered here, so that it costs no more than starting Node.
  process.stdout.write(`${module.createRequire(import.meta.url)("../package.json").version}\n`);
} else {
  module.enableCompileCache?.();
  await import("../dist/cli/main.js");
}
