import { expect, it } from "vitest";
import { slipsOf } from "../../../../test/support/slips.ts";
import { readRules } from "../notations/read-rules.ts";

function read(name: string, text: string) {
  const findings = [];
  try {
    const { rules } = readRules([{ name, text }], {}, (finding) => findings.push(finding));
    const bodies = JSON.stringify(
      rules.map(({ name, body }) => [name, body]),
      (key, value) => (key === "at" ? undefined : value),
    );
    return { bodies, failed: findings.some(({ severity }) => severity === "error") };
  } catch (error) {
    return { failed: "diagnostic" in error };
  }
}

it.each([
  [
    "a.ebnf",
    'list = item , { "," , item } ;\nitem = word , [ ":" , ( word | sign ) ] ;\nword = "a" | "b" ;\nsign = "+" ;\nspare = word , word ;',
  ],
  [
    "b.ebnf",
    'list = item { "," item } .\nitem = word [ ":" ( word | sign ) ] .\nword = "a" | "b" .\nsign = "+" .',
  ],
  ["c.ebnf", "list ::= item more\nmore ::= ( ',' item )*\nitem ::= word ( ':' word )?\nword ::= 'a' | 'b'"],
  ["a.bnf", '<list> ::= <item> | <item> "," <list>\n<item> ::= <word> [ ":" <word> ]\n<word> ::= "a" | "b"'],
  ["a.abnf", 'list = item more\nmore = *( "," item )\nitem = word [ ":" word ]\nword = "a" / "b"'],
])("a rule's sign or a bracket that is missing from %s is an error", (name, text) => {
  const sound = read(name, text);
  expect(sound.failed).toBe(false);
  const misread = [...slipsOf(text, /(?<= )(::=|[=(){}[\]])|(?<=\*)\(/g, "")].filter((slip) => {
    const { bodies, failed } = read(name, slip.text);
    return !failed && bodies !== sound.bodies;
  });
  expect(misread.map(({ slip }) => slip)).toEqual([]);
});

it.each(['$list = item { "," item } .', 'list = item . { "," item } .'])(
  "does not skip a part of %s as prose",
  (rule) => {
    expect(read("a.ebnf", `${rule}\nitem = "a" | "b" .\nsign = "+" .`).failed).toBe(true);
  },
);

it("still skips a title and a sentence above the rules", () => {
  const text = 'List grammar\nThe list of item values\n\nlist = item { "," item } .\nitem = "a" | "b" .';
  expect(read("a.ebnf", text).failed).toBe(false);
});
