import { expect, it } from "vitest";
import { withRepeatableValues } from "./repeatable-values.ts";

it("gives each use a value of its own, and the same on every run", () => {
  const made = (name) =>
    withRepeatableValues({ name, body: "{{$unique}} {{ $unique }} {{$email}} {{$randomInt}} {{id}}" });
  const { test, variables } = made("a");
  expect(test.body).toMatch(/^(\{\{made\d+\}\} ){4}\{\{id\}\}$/);
  expect(Object.values(variables).join(" ")).toMatch(
    /^([a-z]{10}) (?!\1)[a-z]{10} [a-z]{10}@example\.com \d+$/,
  );
  expect(made("a").variables).toEqual(variables);
  expect(made("b").variables).not.toEqual(variables);
});
