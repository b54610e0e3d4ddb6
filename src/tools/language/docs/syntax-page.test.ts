import { expect, it } from "vitest";
import { sourceRules } from "../load/source-rules.ts";
import { syntaxPage } from "./syntax-page.ts";

it("draws each rule, and a grammar's text stays text", () => {
  const text = '/* <script>a</script> */\nlist ::= item ("</text><script>" item)*\nitem ::= [a-z]\n';
  const { content } = syntaxPage(sourceRules([{ name: "l.ebnf", text }], {}), {
    name: "<b>",
    description: "",
  });
  expect(content.match(/<svg /g)).toHaveLength(2);
  expect(content).toContain('<a href="#item">');
  expect(content).not.toMatch(/<script|<b>/);
});
