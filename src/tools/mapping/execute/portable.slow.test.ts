import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { Rolldown } from "tsdown";
import { expect, it } from "vitest";
import { chromium } from "../../../../test/support/browser.ts";
import { scratch } from "../../../../test/support/folders.ts";
import { readExample } from "../../../../test/support/mappings.ts";

const bundle = await Rolldown.rolldown({ input: "dist/mapping/index.js", platform: "browser" });
const [{ code, imports }] = (await bundle.generate({ format: "iife", name: "engine", minify: true })).output;
const [mapping, input, output] = ["mapping", "in", "out"].map((part) =>
  JSON.stringify(readExample(`reservations.${part}.json`)),
);
const script = `${code};
  const compiled = engine.compileConfig(${mapping}, { inputSchema: { type: "object" } });
  for (let run = 0; run < 1000; run++) engine.execute(compiled, ${input});
  globalThis.result = JSON.stringify([engine.evaluate(${mapping}, ${input}), engine.execute(compiled, ${input})]);`;

it("specmill/mapping runs with two web globals, no Node module and no code from strings", () => {
  expect(imports).toEqual([]);
  const result = runInNewContext(
    script,
    { URL, TextEncoder },
    { contextCodeGeneration: { strings: false, wasm: false } },
  );
  expect(result).toBe(`[${output},${output}]`);
});

it.runIf(chromium.present)("and in a browser, under a policy that forbids eval", () => {
  const dir = scratch({
    "run.js": `${script} document.body.textContent = result;`,
    "page.html": `<meta http-equiv="Content-Security-Policy" content="script-src file:"><body><script src="run.js"></script>`,
  });
  const flags = [
    "--headless",
    "--no-sandbox",
    "--disable-gpu",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  const page = pathToFileURL(join(dir, "page.html")).href;
  const { stdout } = spawnSync(
    chromium.path,
    [...flags, `--user-data-dir=${dir}/profile`, "--dump-dom", page],
    { encoding: "utf8", timeout: 60_000 },
  );
  expect(stdout).toContain(`[${output},${output}]`);
});
