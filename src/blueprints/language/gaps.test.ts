import { expect, it } from "vitest";
import { testMill } from "../../../test/support/word-list.ts";
import { scriptedModel } from "../../testing/index.ts";

const text = 'move ::= "go" direction\n';
const says = (rules) => ({ reason: "A compass.", text: rules });

async function design(script, input = { name: "moves.ebnf", text }) {
  const model = scriptedModel(script);
  const result = await (await testMill({ model })).start({ input });
  model.assertDone();
  return { result, model };
}

it("has a model supply an undefined rule in a second file, and leaves the user's as it is", async () => {
  const { result } = await design([says('direction ::= "north" | "south"')]);
  expect(result.spec.grammar).toEqual([
    { file: "moves.ebnf", text },
    { file: "supplied.ebnf", text: expect.stringMatching(/^\/\* Written by a model[\s\S]*"north"/) },
  ]);
  expect(result.waiting.design).toContain("north");
});

it("tells the model what was wrong, which includes replacing a rule of the user's", async () => {
  const { result, model } = await design([
    says('direction ::= "a" bearing'),
    says('direction ::= "up"\nmove ::= "fly" direction'),
    says('direction ::= "up"'),
  ]);
  expect(model.prompts[1]).toContain("supplied.ebnf:3");
  expect(model.prompts[2]).toContain("is defined already");
  expect(result.waiting.for).toBe("design");
});

it("names the rule if the model fails, as it does with none", async () => {
  const { result } = await design([new Error("down")]);
  expect(result.failure.cause).toBe("input");
  expect(result.diagnostics.map(({ code }) => code)).toContain("grammar/undefined-rule");
});

it("asks nothing for a complete grammar, or for a misspelt name", async () => {
  expect((await design([], { name: "a.ebnf", text: `${text}direction ::= "up"\n` })).result.status).toBe(
    "waiting",
  );
  expect((await design([], { name: "a.ebnf", text: `${text}direktion ::= "up"\n` })).result.status).toBe(
    "failed",
  );
});
