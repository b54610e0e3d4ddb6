import { createInterface } from "node:readline/promises";
import type { GateAnswer } from "../graph/options.ts";
import type { Result, Waiting } from "../graph/result.ts";
import { showDiff } from "./show/diff.ts";
import { stderr } from "./terminal.ts";

type Prompt = (text: string) => Promise<string>;

/** Reads the answer to a gate from the terminal. Gives nothing if the person leaves it for later. */
export async function askPerson(
  result: Result,
  waiting: Waiting,
  stop: AbortController,
): Promise<GateAnswer | undefined> {
  stderr.line();
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  const ended = new AbortController();
  lines.on("SIGINT", () => stop.abort()).on("close", () => ended.abort());
  const signal = AbortSignal.any([stop.signal, ended.signal]);
  const prompt: Prompt = async (text) => (await lines.question(text, { signal })).trim();
  try {
    return await (waiting.for === "questions"
      ? answerQuestions(waiting, prompt)
      : decide(result, waiting, prompt));
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    lines.close();
    stderr.line();
  }
}

async function answerQuestions(
  { questions, token }: Waiting & { for: "questions" },
  prompt: Prompt,
): Promise<GateAnswer> {
  const answers: string[] = [];
  for (let number = 1; number <= questions.length; number++) {
    const answer = await prompt(`Answer ${number} (Enter takes the assumption): `);
    if (answer) answers.push(`${number}. ${answer}`);
  }
  return answers.length > 0 ? { answer: answers.join("\n") } : { approve: token };
}

async function decide(result: Result, waiting: Waiting, prompt: Prompt): Promise<GateAnswer | undefined> {
  const question =
    { design: "Approve the design?", plan: "Deliver this?" }[String(waiting.for)] ?? "Approve?";
  for (;;) {
    const choice = (
      await prompt(
        `${question} [y]es, [r]evise, ${waiting.for === "plan" ? "whole [d]iff, " : ""}[n]ot now: `,
      )
    ).toLowerCase();
    if (["y", "yes"].includes(choice)) return { approve: waiting.token };
    if (["n", "no", "not now", "q"].includes(choice)) return undefined;
    if (["d", "diff"].includes(choice) && waiting.for === "plan")
      stderr.line(showDiff(result.files, waiting.diff ?? [], stderr.paint, true));
    const revise = ["r", "revise"].includes(choice) && (await prompt("What should change? "));
    if (revise) return { revise };
  }
}
