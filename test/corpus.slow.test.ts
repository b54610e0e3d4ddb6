import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { commandIn } from "./support/cli.ts";
import { corpus, describeNeeding } from "./support/needs.ts";

describeNeeding(
  corpus,
  "a published grammar builds unedited, and its parser judges every sample rightly",
  () => {
    const cases = [
      ...readdirSync(join(corpus.dir, "grammars")).map((name) => [name, "typescript"]),
      ...["javascript", "python", "java", "go"].map((target) => ["uri", target]),
    ];
    it.each(cases)("%s in %s", async (name, target) => {
      const dir = join(corpus.dir, "grammars", name);
      const { grammar, start } = JSON.parse(readFileSync(join(dir, "case.json"), "utf8"));
      const [accept, reject] = [join(dir, "accept"), join(dir, "reject")];
      const flags = [
        "--start",
        start,
        "--accept",
        accept,
        "--reject",
        reject,
        "--target",
        target,
        "--yes",
        "--json",
      ];
      const result = (await commandIn().specmill("build", join(dir, grammar), ...flags)).json();
      expect(result.checks.filter(({ status }) => status !== "passed")).toEqual([]);
      expect(result.status).toBe("delivered");
      const samples = result.checks.filter((check) => check.name.includes(dir));
      expect(samples).toHaveLength(readdirSync(accept).length + readdirSync(reject).length);
    });
  },
);
