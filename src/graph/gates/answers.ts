import type { Diagnostic } from "../../core/diagnostic.ts";
import type { ParsedAnswer } from "../option-schemas.ts";
import { problems } from "../problems.ts";
import type { Waiting } from "../result.ts";

const GATES: Record<Waiting["for"], { what: string; takes: (keyof ParsedAnswer)[] }> = {
  questions: { what: "answers", takes: ["answer", "approve"] },
  design: { what: "approval of the design", takes: ["approve", "revise"] },
  plan: { what: "approval of the plan", takes: ["approve", "revise"] },
  reply: { what: "a model's reply", takes: ["reply"] },
  node: { what: "a node's gate", takes: ["approve", "answer", "revise"] },
};

/** The members of an answer that are set. */
export function saidIn(answer: ParsedAnswer): (keyof ParsedAnswer)[] {
  return (["approve", "revise", "answer", "reply"] as const).filter((key) => answer[key] !== undefined);
}

/** What a person said in words, which may be a refusal. */
export function wordsOf({ answer, revise }: Pick<ParsedAnswer, "answer" | "revise">): string | undefined {
  return answer ?? revise;
}

/** Why this is no answer to what the run waits for, if it is not. */
export function answerProblem(waiting: Waiting, answer: ParsedAnswer): Diagnostic | undefined {
  const { what, takes } = GATES[waiting.for];
  const [said, ...more] = saidIn(answer);
  if (!said || more.length > 0 || !takes.includes(said)) return problems.wrongAnswer(what, takes);
  const wrong = [answer.approve, answer.token].find(
    (token) => token !== undefined && token !== waiting.token,
  );
  return wrong === undefined ? undefined : problems.wrongToken(wrong, waiting.run);
}

/** For the log: who passed a gate. No answer means that a flag did. */
export function passedBy(answer: ParsedAnswer | undefined, flag = "--yes"): string {
  if (!answer) return `${flag} passed the gate; no person saw it.`;
  if (answer.by === "caller") return "A caller of the server answered the gate.";
  return answer.by === "agent"
    ? "An agent answered the gate; no person is known to have seen it."
    : "A person answered the gate.";
}
