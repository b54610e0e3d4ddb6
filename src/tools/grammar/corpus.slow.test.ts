import { it } from "vitest";
import { corpus, describeNeeding } from "../../../test/support/needs.ts";
import { expectCaseToPass } from "../../../test/support/published-grammars.ts";

describeNeeding(corpus, "large published grammars", () => {
  it.each(["toml", "c99", "jpql"])("%s", (name) => expectCaseToPass(name, 1));
  it("sql92", () => expectCaseToPass("sql92", 0.95));
});
