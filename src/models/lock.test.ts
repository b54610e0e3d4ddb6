import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scratch } from "../../test/support/folders.ts";
import { formatLock, readLock } from "./lock.ts";

const reply = { key: "k", prompt: "analyst@1", model: "host", text: "é\r\n\u2028\0" };
const lockOf = (content) => join(scratch({ lock: content }), "lock");

describe("the lock", () => {
  it("gives back any replies, one a line", async () => {
    const file = lockOf("");
    const text = fc.string({ unit: "binary" });
    const stop = fc.constantFrom("length", "refusal");
    const replies = fc.array(
      fc.record(
        { key: text, prompt: text, model: text, text, stop },
        { requiredKeys: ["key", "prompt", "model", "text"] },
      ),
    );
    await fc.assert(
      fc.asyncProperty(replies, async (given) => {
        writeFileSync(file, formatLock(given));
        expect(await readLock(file)).toEqual(given);
        expect(formatLock(given).split("\n")).toHaveLength(given.length + 1);
      }),
      { seed: 3 },
    );
  });

  it("reads the same after an editor or git has had it", async () => {
    const text = formatLock([reply, reply]);
    for (const content of [
      text.replaceAll("\n", "\r\n\r\n"),
      `\uFEFF${text}`,
      Buffer.from(`\uFEFF${text}`, "utf16le"),
      text.trimEnd(),
    ]) {
      expect(await readLock(lockOf(content))).toEqual([reply, reply]);
    }
  });

  it("is empty when there is no file", async () => {
    expect(await readLock(join(scratch(), "none"))).toEqual([]);
  });

  it.each([
    ['{"version":1,"key":"k', "not JSON"],
    [JSON.stringify({ ...reply, version: 2 }), "newer Specmill"],
    [JSON.stringify({ ...reply, version: 1, text: 1 }), "text:"],
  ])("names the line and the cause of damage: %s", async (line, cause) => {
    const file = lockOf(formatLock([reply]) + line);
    await expect(readLock(file)).rejects.toMatchObject({
      kind: "input",
      diagnostics: [{ file, line: 2, message: expect.stringContaining(cause) }],
    });
  });
});
