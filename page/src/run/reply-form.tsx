import { useId } from "react";
import type { ResumeOptions } from "../../../src/graph/options.ts";
import type { Waiting } from "../../../src/graph/result.ts";
import { Code, CopyButton } from "../parts/code.tsx";
import { TextArea } from "../parts/text-area.tsx";
import { useDraft } from "../store.ts";
import { Step } from "./step.tsx";

interface Props {
  waiting: Waiting & { for: "reply" };
  resume(answer: ResumeOptions): void;
}

/** With the model `host`, the person carries each prompt to a model of their own. */
export function ReplyForm({ waiting: { node, prompt, schema, problems, token }, resume }: Props) {
  const [reply, setReply] = useDraft(`reply/${token}`, "");
  const whole = `${prompt}\n\n## The schema\n\n${JSON.stringify(schema)}`;
  const id = useId();
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        resume({ reply, token });
      }}
    >
      <Step
        title={`The ${node} needs a model's reply`}
        about="Give the prompt to a model, and paste what it says."
      >
        <CopyButton text={whole} label="Copy the prompt" />
      </Step>
      {problems.length > 0 && (
        <p className="notice failed as-typed">
          <strong>The last reply was refused.</strong> {problems.join("\n")}
        </p>
      )}
      <details>
        <summary>The prompt</summary>
        <Code text={whole} className="wrapped" />
      </details>
      <div className="field">
        <label htmlFor={id}>The reply, as JSON</label>
        <TextArea
          id={id}
          className="mono"
          rows={4}
          required
          spellCheck={false}
          value={reply}
          onText={setReply}
        />
      </div>
      <div className="buttons">
        <button type="submit" className="primary">
          Send the reply
        </button>
      </div>
    </form>
  );
}
