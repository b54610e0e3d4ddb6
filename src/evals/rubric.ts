import { z } from "zod";
import { ask } from "../models/ask.ts";
import type { Models } from "../models/model.ts";
import { parsePrompt, renderPrompt } from "../prompts/prompts.ts";
import instructions from "./rubric.md?raw";
import type { Subject, Verdict } from "./suite/suite.ts";

const prompt = parsePrompt("rubric", instructions);
const schema = z.object({ reason: z.string(), pass: z.boolean() });

/** A model's opinion of a case. Its calls are not counted as the case's. */
export async function gradeByRubric(
  rubric: string,
  subject: Subject,
  models: Models,
  signal: AbortSignal,
): Promise<Verdict> {
  const { requirements, assumptions, questions, spec, acceptance } = subject;
  const work = {
    requirements: requirements.map(({ text }) => text),
    assumptions,
    questions,
    spec,
    acceptance,
  };
  const render = async () =>
    renderPrompt(prompt, [
      { title: "The rubric", guide: rubric },
      { title: "The work", data: work },
    ]);
  const answer = await ask(
    { prompt, about: { rubric, work }, schema, render },
    {
      node: "grader",
      signal,
      frozen: false,
      budget: {},
      choose: () => models.choose("grader", {}, signal),
      known: async () => undefined,
      calls: async () => [],
      record: async () => {},
      use() {},
      decide() {},
      waitForHost() {
        throw new Error("A suite's models hand the host its prompts as a batch.");
      },
    },
  );
  return answer.value;
}
