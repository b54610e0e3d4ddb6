import { describe, expect, it } from "vitest";
import { reads } from "../../../../test/support/notations.ts";
import { loadGrammar } from "../../../grammar.ts";

const problemsOf = async (text: string, name = "g.txt") =>
  (await loadGrammar([{ name, text }])).diagnostics
    .filter(({ severity }) => severity !== "info")
    .map(({ severity, message }) => `${severity}: ${message}`);

describe("the habits of publishers", () => {
  reads("g.bnf", [
    [
      "SQL's remarks in parentheses",
      `<drop> ::= DROP <label> [ <label> ]
<label> ::= <initial alphabetic character> [ <decimal digit character>... ]
<initial alphabetic character> ::= !! (See the rules)
<decimal digit character> ::= !! (See the rules.)`,
      ["DROP a12"],
      ["DROP 1"],
    ],
    [
      "SQL's remarks in quotes",
      'drop ::= "DROP" identifier_start\nidentifier_start ::= "!! See the rules."',
      ["DROP a"],
      ["DROP !! See the rules."],
    ],
    [
      "a prefix does not make a keyword a typing mistake",
      `pack ::= "go" (SEALED | UNSEALED) (a_name | b_name | c_name | d_name | e_name)\nSEALED ::= "SEALED"`,
      ["go SEALED x"],
      ["go x"],
    ],
    [
      "code points without their x",
      'word ::= ([a-c] | [#00E0-#00E5]\n | #00B7 | [#0100-#017F])+ "!"',
      ["aâ·ő!"],
      ["!", "#!", "E!"],
    ],
    [
      "a grave accent that opens and an acute that closes",
      "row ::= do cell {`,´ cell} [`;´] end\ncell ::= `(´ Name `)´ | `|´",
      ["do (a), |; end"],
      ["do a end"],
    ],
    [
      "TeX's quotes",
      "row ::= do cell {`,' cell} [`;'] end\ncell ::= `(' Name `)' | `|'",
      ["do (a), |; end"],
      ["do a end"],
    ],
    [
      "braces that only choose, beside square brackets that repeat",
      "pick ::= TAKE {item_name | SOME (item_name)} [, item_name]*",
      ["TAKE SOME(a), b, c"],
      ["TAKE", "TAKE a b"],
    ],
    [
      "acute accents as primes, and a program that starts with its own name",
      `program ::= program id : type rest´
rest´ ::= , type rest´ | ε
type ::= real | array [ num .. num ]`,
      ["program p: real, array [1 .. 2]"],
      ["p: real", "program p: array [num .. num]"],
    ],
    [
      "a head in italics, and a section's number above a rule",
      "order ::= BUY item\n2.1:\n_item ::=_\n  tea_kind |\n  JAM\ntea_kind ::= GREEN",
      ["BUY GREEN", "BUY JAM"],
      ["BUY"],
    ],
    [
      "line ends that were lost, and blank lines that were gained",
      "<trip> ::= go <from> ; <from> ::= home <by>\n\n<by> <to>\n\n<by> ::= bus\n\n<to> ::= <town> | sea <town> ::= town",
      ["go home bus bus town;"],
      ["go home bus;"],
    ],
    [
      "the sign of a rule as text",
      "<rule> ::= let <identifier> ::= <side>\n<side> ::= <identifier> | <side> <identifier>",
      ["let a ::= b c"],
      ["let"],
    ],
  ]);
  reads("g.txt", [
    [
      "MIME's sign",
      'field := "Size" ":" 1*DIGIT *(";" unit)\nunit := "kb" / "mb" / other\nother := <Any other\n  unit>',
      ["size:12;KB"],
      ["size:;kb"],
    ],
  ]);
  reads("g.md", [
    [
      "Markdown with no fences",
      'On The Orders\n\nThe bar | is a choice.\n\n\torder ::= "buy" item\n\titem ::= "tea" | "jam"',
      ["buy jam"],
      ["buy"],
    ],
  ]);

  it("takes the grammar at the end of a standard over the pieces before it", async () => {
    const rules = [..."bcdef"].map((name) => `${name} ::= "${name}"\n`).join("");
    const text = `a ::= b\n${rules}a ::= b c d e f\n`;
    expect(await problemsOf(text)).toEqual([expect.stringMatching(/^error: "a" is already defined/)]);
    expect(await problemsOf(text + rules)).toEqual([
      'warning: "a" is defined otherwise on line 1. Took this later definition.',
    ]);
    expect(await problemsOf(text + rules, "g.bnf")).toEqual(await problemsOf(text));
    expect((await loadGrammar([{ name: "g.txt", text: text + rules }])).parse("bcdef").ok).toBe(true);
  });
});

describe("Unicode properties", () => {
  reads("g.ebnf", [
    [
      "in a class, alone and in a regular expression",
      String.raw`tag ::= [\p{Lu}_]+ "-" \p{Greek} "-" /\P{Lu}\p{Script=Greek}?/`,
      ["É_𐐀-λ-éω"],
      ["é-λ-é", "É-l-é", "É-λ-É"],
    ],
  ]);
});
