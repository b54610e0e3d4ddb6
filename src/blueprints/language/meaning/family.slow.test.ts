import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readFiles, scratch, writeFiles } from "../../../../test/support/folders.ts";
import { shareParts } from "../../../graph/share-parts.ts";
import { createMill } from "../../../index.ts";

const sums = (plus: string) => `import type { Run } from "./meaning.js";
export const run: Run = { Add: (node, $) => ${plus}, Number: (node) => Number(node.DIGITS) };`;
const member = (verb: string, program: string, output: string) => ({
  [`${verb}/Sums.g4`]:
    "grammar Sums; sum : a=sum '+' b=sum # Add | DIGITS # Number ; DIGITS : [0-9]+ ; SPACE : ' ' -> skip ;",
  [`${verb}/sums.semantics.ts`]: sums("$.number(node.a) + $.number(node.b)"),
  [`${verb}/${verb}.g4`]: `grammar ${verb};\nimport Sums;\nline : '${verb}' sum EOF ;`,
  [`${verb}/semantics.ts`]: `import type { Run } from "./meaning.js";
import * as sums from "./sums.semantics.js";
export const run: Run = { ...sums.run, Line: (node, $) => $.print($.run(node.sum)) };`,
  [`${verb}/a.in.txt`]: program,
  [`${verb}/a.out.txt`]: output,
});

it("verifies every language that imports a changed part, and delivers all or none", async () => {
  const given = scratch({ ...member("Say", "Say 2 + 2", "4"), ...member("Show", "Show 1 + 2", "3") });
  const [folder, shared] = [scratch(), scratch()];
  const mill = await createMill({ home: scratch() });
  onTestFinished(() => mill.close());
  for (const verb of ["Say", "Show"]) {
    const input = [`${verb}.g4`, "semantics.ts"].map((file) => ({ path: join(given, verb, file) }));
    const built = await mill.start({
      input,
      examples: [join(given, verb)],
      out: join(folder, verb),
      yes: true,
      verify: "static",
    });
    expect(built.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  }
  const before = readFiles(folder);
  const share = (plus: string) => {
    writeFiles(shared, { "sums.semantics.ts": sums(plus) });
    // Compiling adds nothing here: check has run every program by then.
    const quick = { ...mill, start: (options) => mill.start({ ...options, verify: "static" }) };
    return shareParts(quick, [join(shared, "sums.semantics.ts")], { folder, yes: true });
  };

  const broken = await share("$.number(node.a) * $.number(node.b)");
  expect(broken.projects.map(({ result }) => result.status)).toEqual(["waiting", "failed"]);
  expect(readFiles(folder)).toEqual(before);

  expect(await share("$.number(node.b) + $.number(node.a)")).toMatchObject({ ok: true });
  const changed = Object.entries(readFiles(folder)).filter(
    ([path, text]) => !path.includes(".specmill") && text !== before[path],
  );
  expect(changed.map(([path]) => path)).toEqual(["Say/src/sums.semantics.ts", "Show/src/sums.semantics.ts"]);
});
