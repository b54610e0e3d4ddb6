import { expect, it } from "vitest";
import { Interpreter } from "./static/interpreter.ts";
import { fromHost, show, toHost } from "./static/values.ts";

/** A node that does what it is given. */
const doing = (act, name?: string) => ({ $type: "Do", $at: { line: 1, column: 1 }, act, name });
const semantics = {
  run: { Do: (node, $) => node.act($) },
  check: {
    Do({ name }, $) {
      if (name && $.has(name)) $.report("Defined twice.");
      $.define(name);
    },
  },
};
const run = (act, options = {}) => new Interpreter(semantics, options).run(doing(act));

it("copies what a host is likely to have", () => {
  const data = { tags: new Set(["a"]), small: 1n, large: 2n ** 64n };
  expect(show(fromHost(data))).toBe('{tags: ["a"], small: 1, large: "18446744073709551616"}');
  const order = { lines: [] };
  order.lines.push({ order });
  expect(run(($) => $.get("order"), { bindings: { order } })).toMatchObject({ value: order });
  expect(Object.keys(toHost(new Map([["__proto__", new Map()]])))).toEqual(["__proto__"]);
});

it("calls a method on its object, and says that it cannot wait for a promise", () => {
  const bindings = {
    rate: 2,
    twice() {
      return this.rate * 2;
    },
    later: async () => 1,
  };
  expect(run(($) => $.call($.get("twice"), []), { bindings })).toMatchObject({ value: 4 });
  expect(run(($) => $.call($.get("later"), []), { bindings })).toMatchObject({
    problems: [{ stage: "internal", message: expect.stringContaining("promise") }],
  });
});

it("keeps the default of a limit that is undefined", () => {
  const printing = ($) => $.print("x".repeat(1_000_001));
  expect(run(printing, { limits: { size: undefined } })).toMatchObject({ problems: [{ stage: "limit" }] });
});

it("returns a list that doubles sixty times, and refuses to print it", () => {
  const doubled = Array.from({ length: 60 }).reduce((list) => [list, list], []);
  expect(run(() => doubled).ok).toBe(true);
  expect(run(($) => $.print(doubled), { limits: { size: 1000 } })).toMatchObject({
    problems: [{ message: expect.stringContaining("size limit of 1000") }],
  });
});

it("forgets the names of a program that failed, so that it can be typed again", () => {
  const session = new Interpreter(semantics);
  session.run(doing(($) => $.define("a", 1), "a"));
  expect(session.run(doing(($) => [$.define("b", 2), $.fail("No.")], "b")).ok).toBe(false);
  expect(session.run(doing(($) => [$.has("a"), $.has("b")], "b"))).toMatchObject({ value: [true, false] });
  expect(session.run(doing(() => null, "a")).ok).toBe(false);
});
