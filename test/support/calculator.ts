import grammar from "./calculator/Calc.g4?raw";
import semantics from "./calculator/semantics.ts.txt?raw";
import { specOf } from "./languages.ts";

const programs = [
  {
    name: "sums",
    about: "Operators bind as in school.",
    text: "print 1 + 2 * 3, -2 ^ 2, (1 + 1) * 50%\n",
    output: ["7 -4 1"],
  },
  {
    name: "functions",
    text: 'def fact(n) {\n  if n < 2 { return 1 }\n  return n * fact(n - 1)\n}\nprint "5! is", fact(5)\n',
    output: ["5! is 120"],
  },
  {
    name: "loops",
    text: "let on = 0\nwhile 1 < 2 {\n  on = on + 1\n  if on == 3 { break } else { on }\n}\nprint on\n",
    output: ["3"],
  },
  { name: "data", text: "print order.price * 2\n", bindings: '{"order": {"price": 4}}', output: ["8"] },
  { name: "unknown name", text: "print x\n", fails: "check" },
];

/** A whole language for tests, with `edit` applied to its grammar and its semantics. */
export function calculator(edit = (text: string) => text, rest = {}) {
  const parts = {
    name: "calc",
    description: "Sums.",
    semantics: [{ file: "semantics.ts", text: edit(semantics) }],
  };
  return specOf(edit(grammar), { ...parts, programs, ...rest }, "Calc.g4");
}
