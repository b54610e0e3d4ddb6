import { useEffect, useRef, useState } from "react";
import type { ResumeOptions } from "../../../src/graph/options.ts";
import { runPath, send } from "../api/request.ts";
import { isUnderWay, type Run } from "../api/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { Diagnostics, Refused } from "../parts/diagnostics.tsx";
import { count } from "../wording.ts";
import { Approval } from "./approval.tsx";
import { isCancelled } from "./cancel.tsx";
import { Delivered, Failed } from "./ended.tsx";
import type { Progress } from "./progress.ts";
import { Questions } from "./questions.tsx";
import { ReplyForm } from "./reply-form.tsx";
import { Step } from "./step.tsx";

interface Props {
  run: Run;
  progress: Progress;
  refresh(): void;
  onAnswered(): void;
}

/** What a person can do about the run now. */
export function NextStep({ run, progress, refresh, onAnswered }: Props) {
  const { attempt, refusal } = useAction();
  const { waiting } = run;
  const stand = waiting?.token ?? (isUnderWay(run) ? "under way" : run.status);
  const [refusedAt, setRefusedAt] = useState<string>();
  const panel = useRef<HTMLElement>(null);
  const approving = waiting?.for === "design" || waiting?.for === "plan";

  // Nobody should approve one thing for another because it changed while they read.
  const seen = useRef(waiting?.token);
  const [movedOn, setMovedOn] = useState(false);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== waiting?.token) setMovedOn(true);
    seen.current = waiting?.token;
  }, [waiting?.token]);

  const resume = (body: ResumeOptions): void =>
    attempt(async () => {
      setRefusedAt(stand);
      const { hash } = location;
      try {
        await send(runPath(run.run, "/resume"), { body });
        seen.current = undefined;
        setMovedOn(false);
        // Someone who has gone elsewhere meanwhile stays there.
        if (location.hash !== hash) return;
        onAnswered();
        // The button that had the focus is about to go.
        panel.current?.focus({ preventScroll: true });
      } finally {
        refresh();
      }
    });

  return (
    <section
      ref={panel}
      tabIndex={-1}
      aria-label="What comes next"
      className={`card next-step stack tight ${approving ? "approving" : ""}`}
    >
      {movedOn && !isCancelled(run) && (
        <p className="notice waiting" role="alert">
          This run has moved on since you opened it: it was answered elsewhere. This is where it stands now.
        </p>
      )}
      {waiting?.for === "plan" &&
        progress.taken.findLast(({ from }) => from === "plan-gate")?.to === "deliver" && (
          <p className="notice waiting">
            Your folder changed after the last plan was made, so nothing was written. This is a new plan,
            checked again.
          </p>
        )}
      {isUnderWay(run) && <Step {...activityOf(run, progress)} />}
      {waiting?.for === "questions" ? (
        <Questions key={stand} waiting={waiting} resume={resume} />
      ) : waiting?.for === "reply" ? (
        <ReplyForm key={stand} waiting={waiting} resume={resume} />
      ) : (
        waiting && <Approval key={stand} run={run} waiting={waiting} resume={resume} />
      )}
      {waiting && (
        <Diagnostics
          diagnostics={run.diagnostics.filter(
            ({ severity, code }) =>
              severity === "error" || code === "run/asked-anew" || code === "run/late-answer",
          )}
        />
      )}
      {run.status === "delivered" && <Delivered run={run} />}
      {run.status === "failed" && <Failed run={run} resume={resume} />}
      {refusedAt === stand && <Refused refusal={refusal} />}
    </section>
  );
}

function activityOf(
  { status }: Run,
  { latest, saying, received }: Progress,
): { title: string; about: string } {
  if (status === "queued") return { title: "In the queue", about: "It starts as soon as a worker is free." };
  const reply = received > 0 && `${count(received, "character")} of the reply so far`;
  return {
    title: latest && latest.node !== "intake" ? `Running ${latest.node}` : "Running",
    about: [saying, reply].filter(Boolean).join(" · ") || "You can leave this page, and the run goes on.",
  };
}
