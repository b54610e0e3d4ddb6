import type { MillEvent } from "../../../src/graph/events.ts";
import type { Result, Waiting } from "../../../src/graph/result.ts";

export type Run = Result;

export type RunEvent = MillEvent & { at: string };

export interface Listed {
  run: string;
  status: Run["status"];
  waiting?: Waiting["for"];
  kind: string | null;
  input: string;
  createdAt: string;
  updatedAt: string;
}

export interface RunList {
  runs: Listed[];
  next: string | null;
}

export interface GraphNode {
  name: string;
  is: "agent" | "tool" | "gate" | "custom";
  next: string | null;
  back: string[];
}

export interface Graph {
  nodes: GraphNode[];
  kinds: { kind: string; summary: string }[];
}

export function isUnderWay({ status }: Pick<Run, "status">): boolean {
  return status === "queued" || status === "running";
}
