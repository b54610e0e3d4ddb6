import { expect, it } from "vitest";
import { isPath } from "./is-path.ts";

it.each([
  "grammar.bnf",
  "grammer",
  "my grammar.bnf",
  "./the old grammar of ours",
  "src/no such file at all",
  "文法.bnf",
  "-",
])("takes %j for a path", (word) => expect(isPath(word)).toBe(true));

it.each([
  "a date language",
  "a parser for files like package.json",
  "a language with and/or, like a and/or b",
  "/* comments */ and numbers",
  "二つの数を足す言語",
  "first line\nsecond.bnf",
])("takes %j for prose", (word) => expect(isPath(word)).toBe(false));
