import type { Listed } from "../api/shapes.ts";

const NEEDS: Record<NonNullable<Listed["waiting"]>, string> = {
  questions: "Has questions",
  design: "Design to review",
  plan: "Plan to review",
  reply: "Needs a reply",
  node: "Needs an answer",
};

export function statusWords({ status, waiting }: Pick<Listed, "status" | "waiting">): string {
  return status === "waiting" && waiting ? NEEDS[waiting] : status.charAt(0).toUpperCase() + status.slice(1);
}

export function Status(run: Pick<Listed, "status" | "waiting">) {
  return <span className={`pill dotted ${run.status}`}>{statusWords(run)}</span>;
}
