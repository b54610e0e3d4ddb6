import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SpecMaker } from "../../../../../test/support/random-specs.ts";
import { fixMill } from "../../model/fix.ts";
import { formatSpec } from "./format.ts";
import { generateParser } from "./generate-parser.ts";
import { isMill } from "./imports.ts";
import { printMill } from "./print-mill.ts";
import { readMill } from "./read-mill.ts";

const file = (text, name = "test.mill") => ({ name, text });
const read = (text) => readMill([file(text)]);
const reread = (spec) => readMill(printMill(spec).map(({ path, content }) => file(content, path)));

describe(".mill text", () => {
  it("has the parser that its grammar gives", () => {
    const folder = "src/tools/backend/syntax/mill";
    for (const { path, content } of generateParser(readFileSync(`${folder}/Mill.g4`, "utf8"))) {
      expect(
        readFileSync(`${folder}/generated/${path}`, "utf8") === content,
        `${path}: run "npm run generate"`,
      ).toBe(true);
    }
  });

  it("gives back every random spec that it is printed from", () => {
    for (let seed = 1; seed <= 12; seed++) {
      const spec = new SpecMaker(seed).spec(30);
      expect(reread(spec).spec, `seed ${seed}`).toEqual(spec);
    }
  });

  it("keeps any text as text", () => {
    const awkward = fc.string({ unit: fc.constantFrom(..."\\\"'nu0/*{}\n\r\t é😀\u2028") });
    fc.assert(
      fc.property(awkward, (text) => {
        const field = { name: "a", type: "string", default: text, pattern: text };
        const spec = { name: `x${text}`, entities: [{ name: "A", fields: [field] }] };
        const { spec: back } = reread({
          ...spec,
          comments: [
            { at: "A", text },
            { at: "A.a", text, beside: true },
          ],
        });
        expect(back).toMatchObject(spec);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("is formatted with every comment in its place, and then stays as it is", () => {
    const { text } = formatSpec(
      file(`// Header

roles a,b // who
/// Says
/// much.
Order{ // opens
allow read:a   // reads
   // above
   total :decimal(8,2)min 0=0.10;state:workflow{a->b // moves
   // last
   } // closes
}
/* end
   of it */`),
    );
    expect(text).toBe(`// Header

roles a, b                            // who

/// Says
/// much.
Order {                               // opens
  // above
  total: decimal(8, 2) min 0 = 0.10
  state: workflow {
    a -> b                            // moves
    // last
  }                                   // closes
  allow read: a                       // reads
}

/* end
   of it */
`);
    expect(formatSpec(file(text)).text).toBe(text);
  });

  it("reports every line that does not parse, with its form", () => {
    const { diagnostics } = read("A {\n  name string\n  ok: int\n  rule x > 1\n}");
    expect(diagnostics.map(({ line, column, hint }) => [line, column, hint])).toEqual([
      [2, 8, "The form is: name: type modifiers"],
      [4, 8, 'The form is: rule "The message": condition'],
    ]);
    expect(read("A {\n  a: int\n").diagnostics[0].message).toMatch(/end of the text/);
    expect(read(`A { rule "x": ${"(".repeat(5000)}1 }`).diagnostics).toHaveLength(1);
  });

  it("keeps each declaration in the file that it was imported from", () => {
    const files = [
      file('service Shop\nimport "parts.mill"\n\nOrder {\n  part: Part\n}\n', "shop.mill"),
      file("Part {\n}\n\n// The end\n", "parts.mill"),
    ];
    expect(printMill(readMill(files.toReversed()).spec)).toEqual(
      files.map(({ name, text }) => ({ path: name, content: text })),
    );
    expect(readMill(files.slice(0, 1)).diagnostics).toMatchObject([{ code: "mill/missing-import", line: 2 }]);
  });

  it.each([
    ["Note {\n  text: string\n}", true],
    ["service Notes\nNote { text: string }", true],
    ["Build this:\nNote {\n  text: string\n}", false],
    ["type Note {\n  text: String\n}", false],
  ])("is told by its content: %j", (text, expected) => {
    expect(isMill(file(text, "input"))).toBe(expected);
  });

  it("has its slips mended in place, and nothing that could mean something else", () => {
    const { sources, fixes } = fixMill([
      file(`roles editor
Room { size: Integer uniqe }
Stay {   // kept
    from: date
    until: Date
    host: Hotel
    rule "Short": untill - from < 30
    no overlap (from, until) per room
    allow raed: Editor own
    allow update: auditor
}`),
    ]);
    expect(sources[0].text).toBe(`roles editor
Room { size: int unique }
Stay {   // kept
    room: Room
    owner: User owner
    from: date
    until: date
    host: Hotel
    rule "Short": until - from < 30
    no overlap (from, until) per room
    allow read: editor own
    allow update: auditor
}`);
    expect(fixes).toHaveLength(8);
  });
});
