import { expect, it } from "vitest";
import { steadyEvidence } from "./evidence.ts";

const [A, B] = [crypto.randomUUID(), crypto.randomUUID()];

it.each([
  ["GET http://127.0.0.1:41873/rooms", "GET http://127.0.0.1:<port>/rooms"],
  [`${A} is not ${B}, but ${A}`, "<id-1> is not <id-2>, but <id-1>"],
  ['"createdAt":"2026-03-01T10:11:12.345Z"', '"createdAt":"<time>"'],
  ['  etag: W/"5c-abc"\n  ratelimit-remaining: 598', "  etag: <varies>\n  ratelimit-remaining: <varies>"],
  [`{"id":"${A.slice(0, 20)}… (90 more characters)`, '{"id":"… (90 more characters)'],
  ["Bearer eyJhbGciOi.eyJzdWIi.c2ln-_", "Bearer <token>"],
  ["(node:4711) ✖ adds (12.5ms)", "(node:<pid>) ✖ adds (<duration>)"],
])("steadies %s", (evidence, steady) => {
  expect(steadyEvidence(evidence)).toBe(steady);
});

it.each([
  "should be 2090-03-01T10:00:00.000Z, but is 2090-03-01T11:00:00.000Z",
  "should be 2024-03-01T09:30:15.250Z, but is 2024-03-01T10:30:15.250Z",
  `should be ${A}, but is 404 after 30 ms, at line 3:14`,
])("keeps what the check is about: %s", (evidence) => {
  expect(steadyEvidence(evidence, `${A} 2024-03-01T09:30:15.250Z`)).toBe(evidence);
});
