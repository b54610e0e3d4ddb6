import { requestOf } from "../../agents/learning.ts";
import type { GraphStep } from "../node-context.ts";
import type { ParsedAnswer } from "../option-schemas.ts";
import { passedBy } from "./answers.ts";

/** Puts the analyst's questions to a person, or takes the assumptions that came with them. */
export const questionsGate: GraphStep = async (state, context) => {
  const { questions, assumptions } = state;
  const about = ["answers", questions];
  const recorded = await context.recorded(about);
  const said: ParsedAnswer | undefined =
    recorded === undefined ? context.gate({ for: "questions", questions }, questions) : { answer: recorded };
  if (said?.answer !== undefined) {
    context.record(about, "answers", said.answer);
    const asked = questions.map(({ question }, index) => `${index + 1}. ${question}`).join(" ");
    await context.remember([
      {
        type: "said",
        text: `Asked: ${asked}\nThe user answered: ${said.answer}\nFor: ${requestOf(state, 300)}`,
      },
    ]);
    context.decide({
      summary: `The questions were answered: ${said.answer}`,
      reason: recorded ? "The replies lock holds this answer." : passedBy(said),
    });
    return { questions: [], answers: { questions, text: said.answer } };
  }
  for (const { question, assumption } of questions) {
    context.decide({
      summary: `Assume: ${assumption}`,
      reason: `It is the analyst's assumption for "${question}". ${passedBy(said)}`,
    });
  }
  return {
    questions: [],
    answers: { questions, text: null },
    assumptions: [...assumptions, ...questions.map(({ assumption }) => assumption)],
  };
};
