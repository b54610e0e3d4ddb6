import { useId, useRef, useState } from "react";
import type { ResumeOptions } from "../../../src/graph/options.ts";
import type { Waiting } from "../../../src/graph/result.ts";
import { session } from "../api/session.ts";
import type { Run } from "../api/shapes.ts";
import { tallyOf } from "../parts/checks.tsx";
import { TextArea } from "../parts/text-area.tsx";
import { useDraft } from "../store.ts";
import { Step } from "./step.tsx";

interface Props {
  run: Run;
  waiting: Waiting & { for: "design" | "plan" | "node" };
  resume(answer: ResumeOptions): void;
}

/** The design gate, the plan gate, or the gate of a custom node. */
export function Approval({ run, waiting, resume }: Props) {
  const { token } = waiting;
  const [wish, setWish] = useDraft<string | null>(`revision/${token}`, null);
  const [allowDataLoss, setAllowDataLoss] = useState(false);
  const losses = waiting.for === "plan" ? waiting.risks.filter(({ losesData }) => losesData) : [];
  const { title, about, approve } = wordsOf(run, waiting);
  const isNode = waiting.for === "node";
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setWish(null);
    opener.current?.focus();
  };
  return (
    <>
      <Step title={title} about={about}>
        <button ref={opener} type="button" aria-expanded={wish !== null} onClick={() => setWish(wish ?? "")}>
          {isNode ? "Answer in words" : "Ask for a revision"}
        </button>
        <button
          type="button"
          className={wish === null ? "primary" : undefined}
          disabled={losses.length > 0 && !allowDataLoss}
          // The next gate's button may be in this place by the second half of a double click.
          onClick={({ detail }) =>
            detail < 2 && resume({ approve: token, ...(allowDataLoss && { allowDataLoss }) })
          }
        >
          {approve}
        </button>
      </Step>
      {losses.length > 0 && (
        <label className="notice failed choice">
          <input type="checkbox" checked={allowDataLoss} onChange={() => setAllowDataLoss(!allowDataLoss)} />
          <span>
            <strong>Accept a loss of data.</strong> {losses.map(({ summary }) => summary).join(" ")}
          </span>
        </label>
      )}
      {wish !== null && (
        <form
          className="stack tight"
          onKeyDown={({ key }) => key === "Escape" && wish === "" && close()}
          onSubmit={(event) => {
            event.preventDefault();
            resume({ token, [isNode ? "answer" : "revise"]: wish });
          }}
        >
          <div className="field">
            <label htmlFor={id}>{isNode ? "Your answer" : "What should change?"}</label>
            <TextArea id={id} rows={3} required autoFocus value={wish} onText={setWish} />
          </div>
          <div className="buttons">
            <button type="submit" className="primary">
              {isNode ? "Send the answer" : "Send to the architect"}
            </button>
            <button type="button" className="plain" onClick={close}>
              Discard
            </button>
          </div>
        </form>
      )}
    </>
  );
}

function wordsOf({ checks, out }: Run, waiting: Props["waiting"]) {
  if (waiting.for === "node")
    return { title: `${waiting.node} asks`, about: waiting.prompt, approve: "Approve" };
  if (waiting.for === "design") {
    return {
      title: "Review the design",
      about: `Once you approve, the project is built and tested${session.get().only ? ", and any code shown here runs on this machine" : ""}.`,
      approve: "Approve the design",
    };
  }
  const where = out === null ? "Once you approve, you can download it." : `It will be written to ${out}.`;
  return {
    title: "Review the plan",
    about: `Checks: ${tallyOf(checks) || "none"}. ${where}`,
    approve: "Approve and deliver",
  };
}
