import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { specOf, staged } from "../../../test/support/languages.ts";
import { corpus, describeNeeding } from "../../../test/support/needs.ts";
import { decode } from "../../core/decode.ts";
import { language } from "./index.ts";

describeNeeding(corpus, "published grammars become parsers that pass their samples", () => {
  it.each(["dot", "json", "semver", "uri"])("%s", async (name) => {
    const read = (...path: string[]) =>
      decode(readFileSync(join(corpus.dir, "grammars", name, ...path))).text;
    const samples = (kind: string) =>
      readdirSync(join(corpus.dir, "grammars", name, kind)).map((file) => ({
        name: file,
        text: read(kind, file),
      }));
    const { grammar, start } = JSON.parse(read("case.json"));
    const spec = specOf(
      read(grammar),
      { name, start, accept: samples("accept"), reject: samples("reject") },
      grammar,
    );
    const acceptance = language.acceptance
      .fromSpec(spec)
      .map((check) => ({ ...check, origin: "user" as const, covers: [] }));

    const staging = await staged(spec);
    const checks = [...(await language.build(staging)), ...(await language.verify(staging, acceptance))];
    expect(checks.filter(({ status }) => status !== "passed")).toEqual([]);
    expect(checks.length).toBeGreaterThan(acceptance.length);
  });
});
