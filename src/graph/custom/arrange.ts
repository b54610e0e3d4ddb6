import { didYouMean } from "../../core/closest.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { reservedNames } from "../compile.ts";
import { type Pipeline, type PipelineNode, pipeline, sentBack } from "../pipeline.ts";
import { preparingNext } from "../prepare-next.ts";
import { problems } from "../problems.ts";
import { customStep, type Position } from "./custom-step.ts";
import type { CustomNode } from "./define-node.ts";
import { ownSchema, SHARED_MEMBERS } from "./own-state.ts";

export interface Arrangement {
  pipelineNodes: Pipeline;
  first: string;
  /** Each custom node and its place. It is stored with a run and compared on resume, so its form cannot change. */
  layout: string[];
  /** The agents that custom nodes replace. */
  replaced: string[];
}

const builtIn = Object.keys(pipeline);

/** Our pipeline with the user's nodes in it. Every mistake is refused at once, by name. */
export function arrange(nodes: readonly CustomNode[]): Arrangement {
  const mistakes = nodes.flatMap((node) => mistakesIn(node, nodes));
  if (mistakes.length > 0) throw new SpecmillError("input", mistakes);

  // Each of our nodes becomes a chain, and an edge to it leads to the chain's head.
  const around = (anchor: string, centre: string): string[] => {
    const on = (side: "before" | "after"): string[] =>
      nodes
        .filter((node) => node[side] === anchor || node[side] === centre)
        .flatMap(({ name }) => around(name, name));
    return [...on("before"), centre, ...on("after")];
  };
  const centreOf = (name: string): string => nodes.find(({ replace }) => replace === name)?.name ?? name;
  const head = (name: string): string => around(name, centreOf(name))[0] ?? name;

  const pipelineNodes: Pipeline = {};
  for (const [ours, pipelineNode] of Object.entries(pipeline)) {
    // Only our analyst asks questions there. Another opens a gate of its own.
    if (ours === "questions-gate" && nodes.some(({ replace }) => replace === "analyst")) continue;
    const chain = around(ours, centreOf(ours));
    for (const [index, name] of chain.entries()) {
      const next = chain[index + 1] ?? (pipelineNode.next && head(pipelineNode.next));
      const node = nodes.find((candidate) => candidate.name === name);
      const order = builtIn.indexOf(ours) + Math.sign(index - chain.indexOf(centreOf(ours))) / 4;
      const position: Position = { isPast: (other) => order > builtIn.indexOf(other) };
      const own = node ? customPipelineNode(node, position) : pipelineNode;
      const unless = Object.entries(own.unless ?? {}).map(([to, holds]) => [head(to), holds]);
      const placed = { ...own, next, unless: Object.fromEntries(unless) };
      pipelineNodes[name] = { ...placed, run: preparingNext(name, placed, pipeline[next ?? ""]?.prepare) };
    }
  }
  const place = ({ after, before, replace }: CustomNode): string =>
    after ? `after ${after}` : before ? `before ${before}` : `instead of ${replace}`;
  return {
    pipelineNodes,
    first: head("analyst"),
    layout: nodes.map((node) => `${node.name} ${place(node)}`),
    replaced: nodes.flatMap(({ replace }) => replace ?? []),
  };
}

/** The edges back that a node in this position may need. */
function customPipelineNode(node: CustomNode, position: Position): Omit<PipelineNode, "next"> {
  const unless: PipelineNode["unless"] = {};
  if (!position.isPast("deliver")) {
    if (position.isPast("architect")) unless.architect = sentBack;
    if (position.isPast("check")) unless.check = ({ redo }) => redo === "check";
    if (position.isPast("tech-lead")) unless["tech-lead"] = ({ redo }) => redo === "tech-lead";
  }
  return { is: "custom", run: customStep(node, position), unless };
}

function mistakesIn(node: CustomNode, all: readonly CustomNode[]): Diagnostic[] {
  const { name, replace } = node;
  const found: Diagnostic[] = [];
  const refuse = (fault: string, hint?: string): void => void found.push(problems.badNode(name, fault, hint));

  if (typeof name !== "string" || !/^\p{L}[\p{L}\p{N}_ -]*$/u.test(name))
    refuse("needs a name of letters, digits, spaces, _ and -");
  else if ((builtIn.includes(name) && name !== replace) || reservedNames.includes(name))
    refuse("has a name that the graph already uses");
  else if (
    all.findIndex((other) => other.name === name) !== all.indexOf(node) ||
    all.indexOf(node) !== all.lastIndexOf(node)
  )
    refuse("is defined twice");
  if (typeof node.run !== "function") refuse("has no run function");

  const [anchor, ...more] = [node.after, node.before, replace].filter((given) => given !== undefined);
  const anchors = [...builtIn, ...all.map((other) => other.name)];
  if (anchor === undefined || more.length > 0) refuse("needs exactly one of after, before and replace");
  else if (!anchors.includes(anchor)) {
    refuse(
      `is anchored to "${anchor}", which does not exist`,
      didYouMean(anchor, anchors) ?? `The nodes are ${builtIn.join(", ")}.`,
    );
  } else if (replace && pipeline[replace]?.is !== "agent") {
    refuse(
      `replaces the ${pipeline[replace]?.is ?? "custom node"} "${replace}"`,
      "Only the five agents can be replaced.",
    );
  } else if (replace && all.find((other) => other.replace === replace) !== node)
    refuse(`replaces "${replace}", as another node does`);
  else if (cycleFrom(node, all)) refuse(`is in a cycle of anchors: ${cycleFrom(node, all)}`);

  const schema = ownSchema(node);
  for (const member of Object.keys(schema.shape).filter((key) => SHARED_MEMBERS.includes(key))) {
    refuse(`has state named "${member}", which every node has already`);
  }
  for (const { path } of schema.safeParse({}).error?.issues ?? []) {
    refuse(
      `has state "${path.join(".")}" with no value to start from`,
      "Give it a default, or make it optional.",
    );
  }
  return found;
}

function cycleFrom(start: CustomNode, all: readonly CustomNode[]): string | undefined {
  const names = [start.name];
  for (let node: CustomNode | undefined = start; node && names.length <= all.length; ) {
    const anchor: string | undefined = node.after ?? node.before;
    if (anchor === undefined || builtIn.includes(anchor)) return undefined;
    names.push(anchor);
    if (anchor === start.name) return names.join(" → ");
    node = all.find(({ name }) => name === anchor);
  }
  return undefined;
}
