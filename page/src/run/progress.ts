import type { GraphNode, Run, RunEvent } from "../api/shapes.ts";

type Spent = Run["nodes"][string];

/** What a run's events have told so far. */
export interface Progress {
  nodes: Record<string, Spent>;
  /** The node that started last, and when. `ended` once it has finished or waits. */
  latest?: { node: string; at: number; ended: boolean };
  /** Of that node: its last decision or check, and the characters of a model's reply so far. */
  saying?: string;
  received: number;
  /** The edges that the run has followed, in order. */
  taken: { from: string; to: string }[];
}

export const NO_PROGRESS: Progress = { nodes: {}, received: 0, taken: [] };

const NOTHING: Spent = { calls: 0, inputTokens: 0, outputTokens: 0, cost: 0, milliseconds: 0 };

export function total(parts: Partial<Spent>[]): Spent {
  return parts.reduce<Spent>(
    (sum, part) => ({
      calls: sum.calls + (part.calls ?? 0),
      inputTokens: sum.inputTokens + (part.inputTokens ?? 0),
      outputTokens: sum.outputTokens + (part.outputTokens ?? 0),
      cost: sum.cost === null || part.cost === null ? null : sum.cost + (part.cost ?? 0),
      milliseconds: sum.milliseconds + (part.milliseconds ?? 0),
    }),
    NOTHING,
  );
}

export function advance(progress: Progress, event: RunEvent): Progress {
  if (event.type === "result") return progress;
  const { node } = event;
  const { nodes, latest, taken } = progress;
  const spending = (part: Partial<Spent>) => ({ ...nodes, [node]: total([nodes[node] ?? {}, part]) });
  const ended = latest && { ...latest, ended: true };
  switch (event.type) {
    case "node-started":
      return {
        ...progress,
        latest: { node, at: Date.parse(event.at), ended: false },
        saying: undefined,
        received: 0,
        taken: latest ? [...taken, { from: latest.node, to: node }] : taken,
      };
    case "node-ended":
      return { ...progress, latest: ended, nodes: spending({ milliseconds: event.milliseconds }) };
    case "waiting":
      return { ...progress, latest: ended };
    case "usage":
      return { ...progress, nodes: spending(event.usage) };
    case "tokens":
      return { ...progress, received: progress.received + event.text.length };
    case "check":
      return { ...progress, saying: event.check.name };
    case "decision":
      return { ...progress, saying: event.decision.summary };
    default:
      return progress;
  }
}

/** By node. The result knows all up to the last stop, and the events know what has happened since. */
export function spentBy(run: Run, { nodes }: Progress): Record<string, Spent> {
  if (run.status !== "running" && run.status !== "queued") return run.nodes;
  const further = Object.entries(nodes).filter(([node, live]) => {
    const known = run.nodes[node] ?? NOTHING;
    return live.milliseconds >= known.milliseconds || live.calls > known.calls;
  });
  return { ...run.nodes, ...Object.fromEntries(further) };
}

/** The main line, with each node that is off it after the one that leads there. */
export function inOrder(nodes: GraphNode[]): GraphNode[] {
  const line: GraphNode[] = [];
  const named = (name: string | null) => nodes.find((node) => node.name === name && !line.includes(node));
  const isFirst = ({ name }: GraphNode) =>
    !nodes.some((other) => other.next === name && !nodes.some(({ back }) => back.includes(other.name)));
  for (let node = nodes.find(isFirst) ?? nodes[0]; node; node = named(node.next)) line.push(node);
  for (const node of nodes.filter((one) => !line.includes(one))) {
    const from = line.findIndex(({ back, next }) => next === node.name || back.includes(node.name));
    line.splice(from < 0 ? line.length : from + 1, 0, node);
  }
  return line;
}

/** The node at which a run stands; none once it is delivered, or before it has begun. */
export function standsAt(run: Run, { latest }: Progress, order: GraphNode[]): string | undefined {
  const { status, waiting } = run;
  if (status === "delivered") return undefined;
  if (waiting && "node" in waiting) return waiting.node;
  // The design gate asks its own questions, about a design that exists.
  if (waiting)
    return `${waiting.for === "questions" && run.spec !== undefined ? "design" : waiting.for}-gate`;
  const known =
    order.find(({ name }) => name === latest?.node) ?? order.findLast(({ name }) => name in run.nodes);
  return (known ?? (status === "queued" ? undefined : order[0]))?.name;
}
