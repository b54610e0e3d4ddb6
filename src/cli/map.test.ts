import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { commandIn } from "../../test/support/cli.ts";
import { recordsOf } from "../tools/mapping/files/records.ts";

const files = {
  "m.yaml": "id: { $ref: $.id }\nnext: { $add: [{ $ref: $.n }, 1] }\n",
  "bad.json": '{\n  "a": { "$sun": 1 }\n}',
};

describe("specmill map", () => {
  it("streams JSON Lines, and names the line of a bad record", async () => {
    const input = '{"n":1}\n\n{"n":2,"id":12345678901234567891}\n{"n":"x"}\n{oops\n{"n":4}\n';
    const { status, stdout, stderr } = await commandIn(files).start(["map", "m.yaml", "--keep-going"], {
      input,
    }).done;
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).next),
    ).toEqual([2, 3, 5]);
    expect(stderr).not.toContain("stdin:3");
    expect(stderr).toMatch(
      /stdin:4: error: \$\.next\.\$add: Expected a number, but got "x".*\n.*m\.yaml:2:9/,
    );
    expect(stderr).toMatch(/stdin:5:2: error: This is not valid JSON/);
    expect(status).toBe(2);
  });

  it("maps a document, with a trace", async () => {
    const { status, json, stderr } = await commandIn({ ...files, "in.json": '{\n"n": 0.1\n}' }).specmill(
      "map",
      "m.yaml",
      "in.json",
      "--trace",
      "--json",
    );
    expect({ status, output: json() }).toEqual({ status: 0, output: { id: null, next: 1.1 } });
    expect(stderr).toContain("$.next.$add → 1.1");
  });

  it("says once that it guessed the input's encoding", async () => {
    const input = Buffer.from('{"n":1,"id":"é"}\n{"n":1,"id":"ü"}', "latin1");
    const { stdout, stderr } = await commandIn(files).start(["map", "m.yaml"], { input }).done;
    expect(stdout).toBe('{"id":"é","next":2}\n{"id":"ü","next":2}\n');
    expect(stderr.match(/Windows-1252/g)).toHaveLength(1);
  });

  it("gives the line of a fault in the mapping", async () => {
    const { status, json } = await commandIn(files).specmill("map", "bad.json", "-", "--json");
    expect([status, json().diagnostics]).toMatchObject([
      2,
      [{ file: "bad.json", line: 2, column: 10, path: "$.a.$sun" }],
    ]);
  });

  const text = '{"a":"é"}\r\n\r\n[2]';
  it.each([
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    Buffer.from(text, "latin1"),
  ])("reads any encoding, a byte at a time: %#", async (bytes) => {
    const found = [];
    for await (const batch of recordsOf(
      Readable.from([...bytes].map((byte) => Buffer.of(byte))),
      "f",
      false,
    )) {
      found.push(...batch.map((record) => [record.line, JSON.parse(record.text)]));
    }
    expect(found).toEqual([
      [1, { a: "é" }],
      [3, [2]],
    ]);
  });
});
