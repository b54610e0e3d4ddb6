import { useId } from "react";
import type { ResumeOptions } from "../../../src/graph/options.ts";
import type { Waiting } from "../../../src/graph/result.ts";
import { TextArea } from "../parts/text-area.tsx";
import { useDraft } from "../store.ts";
import { count } from "../wording.ts";
import { Step } from "./step.tsx";

interface Props {
  waiting: Waiting & { for: "questions" };
  resume(answer: ResumeOptions): void;
}

export function Questions({ waiting: { questions, token }, resume }: Props) {
  const [answers, setAnswers] = useDraft(
    `answers/${token}`,
    questions.map(() => ""),
  );
  const answer = answers
    .flatMap((text, index) => (text.trim() ? `${index + 1}. ${text.trim()}` : []))
    .join("\n");
  const id = useId();
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        resume(answer ? { answer, token } : { approve: token });
      }}
    >
      <Step
        title={`${count(questions.length, "question")} before it goes on`}
        about="Leave an answer empty to take its assumption."
      />
      {questions.map(({ question, assumption }, index) => (
        <div key={index} className="field question">
          <label htmlFor={`${id}-${index}`}>
            {index + 1}. {question}
          </label>
          <TextArea
            id={`${id}-${index}`}
            aria-describedby={`${id}-${index}-otherwise`}
            rows={1}
            value={answers[index]}
            onText={(text) => setAnswers(answers.with(index, text))}
          />
          <p id={`${id}-${index}-otherwise`} className="quiet">
            Otherwise: {assumption}
          </p>
        </div>
      ))}
      <div className="buttons">
        <button type="submit" className="primary">
          {answer ? "Send the answers" : "Take the assumptions"}
        </button>
      </div>
    </form>
  );
}
