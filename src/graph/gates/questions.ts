import type { GraphStep } from "../node-context.ts";

/** Puts the analyst's questions to a person, or takes the assumptions that came with them. */
export const questionsGate: GraphStep = async ({ questions, assumptions }, context) => {
  const about = ["answers", questions];
  const recorded = await context.recorded(about);
  const said =
    recorded === undefined ? context.gate({ for: "questions", questions }, questions) : { answer: recorded };
  if (said?.answer !== undefined) {
    context.record(about, "answers", said.answer);
    context.decide({
      summary: `The questions were answered: ${said.answer}`,
      reason: recorded ? "The replies lock holds this answer." : "A person answered.",
    });
    return { questions: [], answers: { questions, text: said.answer } };
  }
  for (const { question, assumption } of questions) {
    context.decide({
      summary: `Assume: ${assumption}`,
      reason: `${said ? "A person" : "--yes"} took the analyst's assumption for: ${question}`,
    });
  }
  return {
    questions: [],
    answers: { questions, text: null },
    assumptions: [...assumptions, ...questions.map(({ assumption }) => assumption)],
  };
};
