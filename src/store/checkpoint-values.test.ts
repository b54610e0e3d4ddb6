import { AIMessage, ToolMessage } from "@langchain/core/messages";
import { DeltaSnapshot } from "@langchain/langgraph-checkpoint";
import { expect, it } from "vitest";
import { hashOf } from "./blobs.ts";
import { dumpValue, loadValues } from "./checkpoint-values.ts";

async function roundTrip(value) {
  const texts = new Set<string>();
  const stored = dumpValue(value, texts);
  const get = async (hashes) => hashes.map((hash) => [...texts].find((text) => hashOf(text) === hash));
  return (await loadValues([stored], { get }))[0];
}

it.each([
  [new Map([["a", new Set([1, "x".repeat(600)])]])],
  [{ pattern: /a+/giu, error: new Error("no"), bytes: Uint8Array.of(0, 255), list: [undefined, null] }],
  [new DeltaSnapshot([new Set([1])])],
  // A user's data stays data, whatever it looks like.
  [[{ lc: 1, type: "constructor", id: ["langchain_core", "messages", "AIMessage"], kwargs: {} }, new Set()]],
  [[["\u0001instance", "set", [1]], new Set()]],
])("gives back %o", async (value) => {
  expect(await roundTrip(value)).toStrictEqual(value);
});

it("gives back messages as objects of their classes", async () => {
  const call = { id: "1", name: "scan", args: { lc: 1, type: "secret", id: ["KEY"] } };
  const [asked, answered] = await roundTrip([
    new AIMessage({ content: "x".repeat(600), tool_calls: [call] }),
    new ToolMessage({ content: "clean", tool_call_id: "1" }),
  ]);
  expect([asked instanceof AIMessage, answered instanceof ToolMessage]).toEqual([true, true]);
  expect([asked.content.length, asked.tool_calls, answered.tool_call_id]).toMatchObject([600, [call], "1"]);
});

it("stores plain JSON as earlier releases did", () => {
  expect(dumpValue({ a: [1], b: undefined }, new Set())).toBe('json:{"a":[1]}');
});
