import { expect, it } from "vitest";
import { specOf } from "../../../test/support/languages.ts";
import { checkSpec } from "./prepare.ts";

const SIZE = 'size ::= (number unit)+\nunit ::= "kg" | "lb"\nnumber ::= [0-9]+';

async function settled(accept: string[], reject: string[], conventions?: object) {
  const named = (texts: string[]) => texts.map((text, index) => ({ name: `${index}.txt`, text }));
  const spec = specOf(SIZE, { accept: named(accept), reject: named(reject), conventions }, "size.ebnf");
  return checkSpec(spec);
}

it("turns a guess round if only that judges the samples rightly, and says so", async () => {
  const { conventions, findings, prepared } = await settled(["1kg2lb"], ["1 kg"]);
  expect([conventions, prepared.converted.spacing]).toEqual([{ spacing: "exact" }, "exact"]);
  expect(findings[0].summary).toContain("--convention spacing=exact");
  expect((await settled(["1 KG"], [])).conventions).toEqual({ keywordCase: "any" });
});

it("leaves alone a guess that fits, a setting, and samples that nothing fits", async () => {
  expect((await settled(["1 kg"], ["kg"])).conventions).toBeUndefined();
  expect((await settled(["1kg"], ["1 kg"], { spacing: "skip" })).conventions).toEqual({ spacing: "skip" });
  expect((await settled(["1 kg"], ["2 kg"])).conventions).toBeUndefined();
});
