import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../../../test/support/folders.ts";
import { readInput } from "./read-input.ts";

const TEXT = 'price = "€" ; “naïve”\nb = a\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a file reads like a clean one", () => {
  it.each([
    ["with a BOM", `\uFEFF${TEXT}`],
    ["with CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["with CR", TEXT.replaceAll("\n", "\r")],
    ["in UTF-16LE", utf16(`\uFEFF${TEXT}`)],
    ["in UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["in UTF-16LE with no mark", utf16(TEXT)],
    ["in UTF-16BE with no mark", utf16(TEXT).swap16()],
    ["in Windows-1252", Buffer.from('price = "\x80" ; \x93na\xefve\x94\nb = a\n', "latin1")],
  ])("%s", async (_, bytes) => {
    const path = join(scratch({ "a.abnf": bytes }), "a.abnf");
    expect((await readInput({ input: [{ path }] })).sources).toEqual([{ name: "a.abnf", text: TEXT, path }]);
  });
});

it("keeps a sample's line ends and NULs, and lets it be empty", async () => {
  const dir = scratch({ "s/b/crlf": "a\r\n", "s/empty": "", "s/nul": "[\0]", "s/.DS_Store": "x" });
  const { samples } = await readInput({ input: [{ text: "x" }], reject: [{ path: join(dir, "s") }] });
  expect(samples.map(({ name, text }) => [name, text])).toEqual([
    ["b/crlf", "a\r\n"],
    ["empty", ""],
    ["nul", "[\0]"],
  ]);
});

it("reads a folder's text files and its accept and reject folders", async () => {
  const path = scratch({
    "g.bnf": "x",
    "logo.png": "\0\0\0",
    "accept/1": "a",
    "reject/1": "b",
    "other/z": "z",
  });
  const { sources, samples, diagnostics } = await readInput({ input: [{ path }] });
  expect(sources.map(({ name }) => name)).toEqual(["g.bnf"]);
  expect(samples.map((sample) => sample.expect)).toEqual(["accept", "reject"]);
  expect(diagnostics).toMatchObject([{ code: "input/binary", severity: "info" }]);
});

it("reports every unreadable input at once", async () => {
  const dir = scratch({ empty: "" });
  const reading = readInput({
    input: [{ path: join(dir, "empty") }, { path: join(dir, "a") }],
    accept: [{ path: join(dir, "b") }],
  });
  await expect(reading).rejects.toMatchObject({
    diagnostics: [{ code: "input/empty" }, { code: "input/missing" }, { code: "input/missing" }],
  });
});

it.skipIf(process.platform === "win32")("stops reading an endless file at the limit", async () => {
  await expect(readInput({ input: [{ path: "/dev/zero" }] })).rejects.toThrow(/limit of 2 MiB/);
});

it("gives sources of the same name different names", async () => {
  const { sources } = await readInput({
    input: [
      { text: "a", name: "x/notes.md" },
      { text: "b", name: "notes.md" },
    ],
  });
  expect(sources.map(({ name }) => name)).toEqual(["notes.md", "2-notes.md"]);
});
