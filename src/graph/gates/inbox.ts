import { interrupt, isGraphInterrupt } from "@langchain/langgraph";
import type { Choice } from "../../core/decision.ts";
import { fingerprint } from "../../core/fingerprint.ts";
import { gateAnswer, type ParsedAnswer } from "../option-schemas.ts";
import type { Waiting } from "../result.ts";
import { answerProblem, wordsOf } from "./answers.ts";

/**
 * The answers that one execution of a node is given. A node runs again from its first line when it is answered,
 * and may then ask something else, or nothing. An answer that no gate takes is logged, and words are kept here.
 */
export class Inbox {
  /** What a person said that no gate took, unless they have answered again since. */
  readonly untaken: string[] = [];
  /** The interrupt with which a gate stopped the node. */
  raised: unknown;
  readonly #decide: (choice: Choice) => void;
  /** LangGraph hands out the last answer once more when a run is resumed without a new one. */
  readonly #seen = new Set<string>();
  #expected: ParsedAnswer | undefined;

  /** `expected` is the last answer in the run's record, which the graph lacks if its process died in between. */
  constructor(expected: ParsedAnswer | undefined, decide: (choice: Choice) => void) {
    this.#expected = expected;
    this.#decide = decide;
  }

  /** The answer to this gate. If there is none yet, it throws LangGraph's interrupt. */
  take(waiting: Waiting): ParsedAnswer {
    if (this.raised) throw this.raised;
    // If the graph lacks it, the same question is put again.
    if (this.#expected?.token === waiting.token) this.#expected = undefined;
    // `resume` refuses a wrong answer before it gets here. A host's graph does not, and is asked again.
    for (;;) {
      let given: unknown;
      try {
        given = interrupt(waiting);
      } catch (error) {
        if (isGraphInterrupt(error)) this.raised = error;
        this.#missExpected();
        throw error;
      }
      const answer = gateAnswer.safeParse(given).data;
      if (answer && !answerProblem(waiting, answer)) {
        this.#seen.add(fingerprint(answer));
        this.untaken.length = 0;
        return answer;
      }
      this.#miss(given);
    }
  }

  /** For when the node has ended: collects the answers that it never asked for. */
  close(): void {
    // LangGraph shows them only to an interrupt, which throws when there are no more, or there is no checkpointer.
    try {
      for (;;) this.#miss(interrupt(null));
    } catch {
      this.#missExpected();
    }
  }

  #missExpected(): void {
    if (this.#expected) this.#miss(this.#expected);
  }

  #miss(given: unknown): void {
    const answer = typeof given === "string" ? { answer: given } : gateAnswer.safeParse(given).data;
    if (!answer) return;
    if (answer.token === this.#expected?.token) this.#expected = undefined;
    if (this.#seen.has(fingerprint(answer))) return;
    this.#seen.add(fingerprint(answer));
    const words = wordsOf(answer);
    if (words !== undefined) this.untaken.push(words);
    this.#decide({
      summary: `No gate took this answer: ${words ?? (answer.reply === undefined ? "an approval" : "a model's reply")}`,
      reason: "The node did not ask again what it answers.",
    });
  }
}
