import { it } from "vitest";
import { corpus, describeNeeding } from "../../../test/support/needs.ts";
import { expectCaseToPass } from "../../../test/support/published-grammars.ts";

describeNeeding(corpus, "published grammars", () => {
  it.each(["json", "uri", "semver", "iso-ebnf", "oberon0", "turtle"])("%s", (name) =>
    expectCaseToPass(name, 1),
  );
});
