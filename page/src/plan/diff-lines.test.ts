import { createPatch, FILE_HEADERS_ONLY } from "diff";
import fc from "fast-check";
import { expect, it } from "vitest";
import { diffLines } from "./diff-lines.ts";

const lines = fc.array(fc.constantFrom("a", "b", "c", "", "-- x", "++ y", "@@ -1 +1 @@", "\\ z"), {
  maxLength: 30,
});

it("numbers each line as its file does, and hides none, whatever the lines look like", () => {
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const [from = "", to = ""] = [before, after].map((side) => side.map((line) => `${line}\n`).join(""));
      const shown = diffLines(
        createPatch("f", from, to, "", "", { context: 1, headerOptions: FILE_HEADERS_ONLY }),
      );
      for (const line of shown) {
        if (line.before) expect(line.text).toBe(before[line.before - 1]);
        if (line.after) expect(line.text).toBe(after[line.after - 1]);
      }
      const amount = (is: string) => shown.filter((line) => line.is === is).length;
      expect(amount("added") - amount("removed")).toBe(after.length - before.length);
    }),
    { seed: 1 },
  );
});
