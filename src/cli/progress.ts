import type { DecisionEvent, MillEvent } from "../graph/events.ts";
import { showTime } from "./show/shell.ts";
import type { Output } from "./terminal.ts";

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const NAME_WIDTH = 15;

interface Active {
  node: string;
  started: number;
  said: string[];
  failed: boolean;
  /** Characters of a model's reply so far. */
  received: number;
}

/** A line for each node, with what it decided and its time. In a terminal, the line of the active one is live. */
export class Progress {
  readonly #output: Output;
  #active: Active | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(output: Output) {
    this.#output = output;
  }

  show(event: MillEvent): void {
    if (event.type === "node-started" && event.node !== "intake") this.#begin(event.node);
    const active = this.#active;
    if (!active) return;
    if (event.type === "decision") this.#say(active, event);
    else if (event.type === "tokens") active.received += event.text.length;
    else if (event.type === "check") active.failed ||= event.check.status === "failed";
    else if (event.type === "diagnostic" && event.diagnostic.code.startsWith("memory/"))
      this.#aside(active, event.diagnostic.message);
    else if (event.type === "diagnostic") active.failed ||= event.diagnostic.severity === "error";
    else if (event.type === "node-ended") this.#end(active, event.milliseconds);
    else if (event.type === "waiting" || event.type === "result") this.stop();
  }

  stop(): void {
    clearInterval(this.#timer);
    if (this.#active) this.#output.clearLine();
    this.#active = undefined;
  }

  #begin(node: string): void {
    const active: Active = { node, started: performance.now(), said: [], failed: false, received: 0 };
    this.#active = active;
    if (!this.#output.live) return;
    this.#draw(active);
    this.#timer = setInterval(() => this.#draw(active), 80).unref();
  }

  #say(active: Active, { decision: { summary }, picksModel }: DecisionEvent): void {
    // Which model is being asked is worth knowing while it takes its time, also in a log file.
    if (picksModel) this.#aside(active, summary);
    else active.said.push(summary);
  }

  #aside({ node }: Active, text: string): void {
    this.#output.clearLine();
    this.#output.line(this.#output.paint("dim", `… ${node.padEnd(NAME_WIDTH + 9)} ${text}`));
  }

  #draw({ node, started, received }: Active): void {
    const { paint } = this.#output;
    const elapsed = Math.round(performance.now() - started);
    const frame = FRAMES.charAt(Math.floor(elapsed / 80) % FRAMES.length);
    const reply = received > 0 ? `  ${received} characters` : "";
    this.#output.clearLine();
    this.#output.write(
      `${paint("cyan", frame)} ${node.padEnd(NAME_WIDTH)} ${paint("dim", showTime(elapsed).padStart(7) + reply)}`,
    );
  }

  #end({ node, said, failed }: Active, milliseconds: number): void {
    this.stop();
    const { paint, columns, live } = this.#output;
    const summary = (said.at(-1) ?? "").replace(/\s+/g, " ");
    const room = Math.max(20, columns - NAME_WIDTH - 13);
    const fitted = live && summary.length > room ? `${summary.slice(0, room - 1)}…` : summary;
    const mark = failed ? paint("red", "✗") : paint("green", "✓");
    this.#output.line(
      `${mark} ${node.padEnd(NAME_WIDTH)} ${paint("dim", showTime(milliseconds).padStart(7))}  ${fitted}`.trimEnd(),
    );
  }
}
