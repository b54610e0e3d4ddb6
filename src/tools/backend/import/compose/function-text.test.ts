import { expect, it } from "vitest";
import { functionText } from "./function-text.ts";

it.each([
  [
    "fee",
    "x = fee(1)\n\n",
    "@cache\ndef fee(\n    days,\n):\n    a = 1\n\n    return a",
    "\n\ndef fee_b(): pass",
  ],
  [
    "fee",
    "const KEY = 1;\n",
    "/** Cents. */\nexport function fee(n) {\n  return n;\n}",
    "\nconst other = 2;",
  ],
  ["fee", "", "export const fee = (n) =>\n  n * 2;", "\nfee(1);"],
  ["Fee", "package a\n", "func (l Loan) Fee(n int) int {\n\treturn n\n}", "\n"],
])("cuts %s out of its file (%#)", (name, before, text, after) => {
  expect(functionText(before + text + after, name)).toBe(text);
});

it("finds a method within its class, and nothing that is only called", () => {
  const file =
    "class A {\n  int fee() { return 1; }\n}\nclass B {\n  static int fee(int n) {\n    return tax(n);\n  }\n}";
  expect(functionText(file, "B.fee")).toBe("static int fee(int n) {\n  return tax(n);\n}");
  expect(functionText(file, "tax")).toBeUndefined();
});
