import fc from "fast-check";
import { expect, it } from "vitest";
import { scratch, writeFiles } from "../../test/support/folders.ts";
import { build, projectIn } from "../../test/support/workspaces.ts";
import { merge } from "./merge.ts";

const seeded = { seed: 7, numRuns: 1000 };
const text = (lines: string[]) => lines.map((line) => `${line}\n`).join("");
// Some lines repeat and some do not, as in code.
const line = fc.oneof(fc.constantFrom("", "}", "return;"), fc.nat(40).map(String));
const lines = fc.array(line, { maxLength: 25, size: "max" });
// Long enough to be cut into sections, with few lines or many that occur once.
const longLines = fc
  .constantFrom(5, 5000)
  .chain((most) => fc.array(fc.oneof(line, fc.nat(most).map(String)), { minLength: 190, maxLength: 500 }));
const anyLines = fc.oneof({ arbitrary: lines, weight: 9 }, { arbitrary: longLines, weight: 1 });
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(line, { maxLength: 2 })), { maxLength: 4 });

function apply(original: string[], changes: [number, number, string[]][], sign = (added: string) => added) {
  const result = [...original];
  for (const [at, removed, added] of changes)
    result.splice(at % (result.length + 1), removed, ...added.map(sign));
  return result;
}
const signed = (added: string) => `mine ${added}`;
const usersLines = (content = "") => content.split("\n").filter((each) => each.includes("mine"));

it("gives the one side that changed", () => {
  fc.assert(
    fc.property(anyLines, edits, (original, changes) => {
      const [base, changed] = [text(original), text(apply(original, changes))];
      const clean = { text: changed, marked: changed, clashes: [] };
      expect([merge(changed, base, base), merge(base, base, changed), merge(changed, base, changed)]).toEqual(
        [clean, clean, clean],
      );
    }),
    seeded,
  );
});

it("keeps every line that the user wrote, and shows every generated one", () => {
  fc.assert(
    fc.property(anyLines, edits, edits, fc.boolean(), fc.boolean(), (base, mine, theirs, crlf, unended) => {
      const yours = text(apply(base, mine, signed))
        .slice(0, unended ? -1 : undefined)
        .replaceAll("\n", crlf ? "\r\n" : "\n");
      const generated = apply(base, theirs, (added) => `new ${added}`);
      const merged = merge(yours, text(base), text(generated));
      expect(usersLines(merged.text)).toEqual(usersLines(yours));
      expect(merged.marked.split("\n").filter((each) => each.startsWith("new"))).toEqual(
        generated.filter((each) => each.startsWith("new")),
      );
    }),
    seeded,
  );
});

it("never loses a line that the user wrote, over a history of edits and deliveries", async () => {
  const history = fc.array(fc.record({ mine: edits, theirs: edits, dropped: fc.nat(4) }), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(lines, history, async (first, rounds) => {
      const out = scratch();
      let generated = first;
      await build(out, { file: text(generated) });
      for (const { mine, theirs, dropped } of rounds) {
        const file = apply(projectIn(out).file?.split("\n") ?? [], mine, signed).join("\n");
        writeFiles(out, { file });
        generated = apply(generated, theirs);
        await build(out, dropped === 0 ? {} : { file: text(generated) });
        expect(usersLines(projectIn(out).file)).toEqual(usersLines(file));
      }
    }),
    { ...seeded, numRuns: 30 },
  );
});

it("merges a block that the user moved with a change elsewhere", () => {
  const of = (letters: string) => text([...letters]);
  expect(merge(of("bcdefag"), of("abcdefg"), of("abcDefg"))).toMatchObject({
    text: of("bcDefag"),
    clashes: [],
  });
});

it("merges files of 60,000 lines", () => {
  const base = Array.from({ length: 20_000 }, (_, index) => `rule${index}() {\n}\n\n`).join("");
  const [edit, change] = [
    (source: string) => source.replace("rule7()", "mine()"),
    (source: string) => source.replaceAll("00()", "00(next)"),
  ];
  expect(merge(edit(base), base, change(base)).text === edit(change(base))).toBe(true);
});

it("merges long files in which no line occurs once", () => {
  const base = "{\n}\n\n".repeat(10_000);
  expect(merge(`mine\n${base}`, base, `${base}new\n`).text === `mine\n${base}new\n`).toBe(true);
});

it("merges into a long file that a formatter has been over", () => {
  const base = Array.from({ length: 5000 }, (_, index) => `\trule${index}() {\n\t\tgo();\n}\n\n`).join("");
  const formatted = base.replaceAll("\t", "  ");
  const { text: merged, clashes } = merge(formatted, base, `${base.replace("rule7(", "new(")}added\n`);
  expect([merged === `${formatted}added\n`, clashes]).toEqual([true, [29]]);
});

it("takes a long stretch that both sides rewrote as one clash", () => {
  const stretch = (word: string) => text(Array.from({ length: 300 }, (_, index) => word + index));
  const around = (word: string, end: string) => `start\n${stretch(word)}shared\n${end}`;
  const merged = merge(around("mine", "end\n"), around("base", "end\n"), around("new", "END\n"));
  expect(merged).toMatchObject({ text: around("mine", "END\n"), clashes: [2] });
  expect(merged.marked).toContain(`=======\n${stretch("new")}>>>>>>> generated\n`);
});
