import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch, writeFiles } from "../../../test/support/folders.ts";
import { emitted } from "../../../test/support/languages.ts";
import { language } from "./index.ts";

it.each(language.examples)(
  "delivers a package that does what its README says: $spec.name",
  async ({ spec }) => {
    const cwd = scratch(await emitted(language.adopt(spec, { samples: [] })));
    const run = (command: string) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
    const blocks = [...readFileSync(join(cwd, "README.md"), "utf8").matchAll(/```ts\n(.*?)```/gs)];
    writeFiles(cwd, { "src/readme.ts": blocks.map(([, code]) => code).join("") });

    const output = run("npm install && npm run build && npm test");
    expect(output).toMatch(new RegExp(`pass ${spec.accept.length + spec.reject.length + 1}\\b`));
    expect(run("node dist/readme.js")).toMatch(new RegExp(`^${spec.start}\n`));
    expect(run("npm ls --omit dev --all --parseable").trim().split("\n").slice(1)).toEqual([
      join(cwd, "node_modules", "antlr4ng"),
    ]);
  },
);
