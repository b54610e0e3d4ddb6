import { useEffect, useReducer, useRef } from "react";
import { connection } from "../api/session.ts";
import type { GraphNode, Run } from "../api/shapes.ts";
import { Icon } from "../parts/icon.tsx";
import { Scroll } from "../parts/scroll.tsx";
import { count, dollars, duration } from "../wording.ts";
import { inOrder, type Progress, spentBy, standsAt } from "./progress.ts";

type NodeStatus = "done" | "passed-by" | "ahead" | "running" | "waiting" | "failed";

const SAID: Record<NodeStatus, string> = {
  done: "done",
  "passed-by": "not needed",
  ahead: "not reached",
  running: "working",
  waiting: "waits for you",
  failed: "stopped here",
};

/** The graph in a row, with its ways back above it. */
export function Pipeline({ nodes, run, progress }: { nodes: GraphNode[]; run: Run; progress: Progress }) {
  const order = inOrder(nodes);
  const current = standsAt(run, progress, order);
  const here = run.status === "delivered" ? order.length : order.findIndex(({ name }) => name === current);
  const spent = spentBy(run, progress);
  const statusOf = ({ name }: GraphNode, index: number): NodeStatus => {
    if (index > here) return "ahead";
    if (index < here) return name in spent ? "done" : "passed-by";
    return run.status === "failed" || run.status === "waiting" ? run.status : "running";
  };
  const backEdges = order.flatMap(({ name, next, back }, from) =>
    [next, ...back]
      .map((target) => ({
        from,
        to: order.findIndex((node) => node.name === target),
        key: `${name} ${target}`,
        taken: progress.taken.some((edge) => edge.from === name && edge.to === target),
      }))
      .filter(({ to }) => to >= 0 && to < from),
  );
  // The edges to the node that most lead back to share the upper rail.
  const arriving = (target: number): number => backEdges.filter(({ to }) => to === target).length;
  const hub = backEdges.toSorted((a, b) => arriving(b.to) - arriving(a.to))[0]?.to;
  const row = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const node = row.current?.children[Math.min(here, order.length - 1)] as HTMLElement | undefined;
    const box = row.current?.closest(".scroll");
    if (!node || !box) return;
    // It is called at once, and again when a window is narrowed or a phone is turned.
    const observer = new ResizeObserver(() => {
      box.scrollLeft = node.offsetLeft - (box.clientWidth - node.offsetWidth) / 2;
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, [here, order.length]);
  const share = (columns: number): string => `${(100 * columns) / order.length}%`;
  const { latest } = progress;
  const isLive = connection.use() === "online";

  return (
    <Scroll className="pipeline">
      <div>
        <div className="ways-back">
          {backEdges.map(({ from, to, key, taken }) => (
            <span
              key={key}
              className={taken ? "taken" : undefined}
              style={{ left: share(to + 0.5), width: share(from - to), height: to === hub ? "100%" : "50%" }}
            />
          ))}
        </div>
        <ol ref={row} aria-label="The graph">
          {order.map((node, index) => {
            const nodeStatus = statusOf(node, index);
            const { milliseconds, calls = 0, cost } = spent[node.name] ?? {};
            const isTicking =
              isLive && nodeStatus === "running" && latest?.node === node.name && !latest.ended;
            return (
              <li
                key={node.name}
                className={`${node.is} ${nodeStatus}`}
                aria-current={index === here && "step"}
              >
                <span className="mark">
                  {nodeStatus === "done" && <Icon name="passed" />}
                  {nodeStatus === "failed" && <Icon name="failed" />}
                </span>
                <span className="name">
                  {node.is === "gate" ? node.name.replace(/-gate$/, "") : node.name}
                </span>
                <span className="unseen">, {SAID[nodeStatus]}, </span>
                <span className="spent">
                  {isTicking ? (
                    <Clock since={latest.at - (milliseconds ?? 0)} />
                  ) : (
                    milliseconds !== undefined && node.is !== "gate" && duration(milliseconds)
                  )}
                </span>
                {calls > 0 && <span className="spent">{cost ? dollars(cost) : count(calls, "call")}</span>}
              </li>
            );
          })}
        </ol>
      </div>
    </Scroll>
  );
}

function Clock({ since }: { since: number }) {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, 100);
    return () => clearInterval(timer);
  }, []);
  return duration(Math.max(0, Date.now() - since));
}
