import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { SpecmillError } from "../../core/specmill-error.ts";
import { packagePath } from "../package-path.ts";
import { problems } from "../problems.ts";
import type { Answer } from "./answer-tasks.ts";
import type { Tasks } from "./tasks.ts";

const MAX_WAITING = 8;
const START_SECONDS = 60;
const IDLE_SECONDS = 120;
/** A new process costs about this much, so a task that nobody waits for any more is given as long to end. */
const ABANDONED_SECONDS = 2;

interface Options {
  /** For one task. */
  seconds: number;
  /** For the whole process. */
  megabytes: number;
  /** Whether the process reads the command's configuration, and so has its blueprints too. */
  configured: boolean;
}

/** Does tasks one at a time in a process of its own, which is killed if one takes too much time or memory. */
export class Previewer {
  readonly #options: Options;
  readonly #waiting = new Map<string, number>();
  #child: ChildProcess | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #idle: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: Options) {
    this.#options = options;
  }

  async ask<Name extends keyof Tasks>(
    name: Name,
    given: Parameters<Tasks[Name]>[0],
    { scope = "", signal }: { scope?: string; signal: AbortSignal },
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const waiting = this.#waiting.get(scope) ?? 0;
    if (waiting >= MAX_WAITING)
      throw new SpecmillError("unavailable", problems.tooMany(`${MAX_WAITING} previews at once`));
    this.#waiting.set(scope, waiting + 1);
    const turn = this.#last.then(() => this.#do({ name, given }, signal));
    this.#last = turn.catch(() => {});
    try {
      return (await turn) as Awaited<ReturnType<Tasks[Name]>>;
    } finally {
      const left = (this.#waiting.get(scope) ?? 1) - 1;
      if (left > 0) this.#waiting.set(scope, left);
      else this.#waiting.delete(scope);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#stop();
  }

  async #do(task: object, left: AbortSignal): Promise<unknown> {
    if (left.aborted || this.#closed) throw new SpecmillError("unavailable", problems.previewDropped());
    clearTimeout(this.#idle);
    const child = this.#child ?? (await this.#start());
    const { seconds, megabytes } = this.#options;
    let abandoned: NodeJS.Timeout | undefined;
    const abandon = (): void => {
      abandoned = setTimeout(() => child.kill("SIGKILL"), ABANDONED_SECONDS * 1000);
    };
    if (left.aborted) abandon();
    else left.addEventListener("abort", abandon);
    // If it cannot be sent, the process has ended, and that is seen below.
    child.send(task, () => {});
    const answer = await answerOf(child, seconds);
    left.removeEventListener("abort", abandon);
    clearTimeout(abandoned);

    if (this.#closed) throw new SpecmillError("unavailable", problems.previewDropped());
    if (typeof answer === "string" || child.killed) await this.#stop();
    else this.#idle = setTimeout(() => this.#stop(), IDLE_SECONDS * 1000).unref();
    if (answer === "late") throw new SpecmillError("input", problems.previewTooSlow(seconds));
    if (answer === "ended") throw new SpecmillError("input", problems.previewTooLarge(megabytes));
    if ("bug" in answer) throw new Error(answer.bug);
    if ("diagnostics" in answer) throw new SpecmillError("input", answer.diagnostics);
    return "value" in answer ? answer.value : undefined;
  }

  async #start(): Promise<ChildProcess> {
    const { megabytes, configured } = this.#options;
    const child = fork(
      packagePath("dist/cli/preview.js"),
      [String(megabytes), ...(configured ? ["--configured"] : [])],
      {
        // So that it collects its garbage well before the limit.
        execArgv: [`--max-old-space-size=${Math.round(megabytes * 0.6)}`],
        stdio: ["ignore", "ignore", "ignore", "ipc"],
      },
    );
    this.#child = child;
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    child.on("exit", forget).on("error", forget);
    if (typeof (await answerOf(child, START_SECONDS)) !== "string") return child;
    await this.#stop();
    throw new Error("The process for previews did not start.");
  }

  async #stop(): Promise<void> {
    clearTimeout(this.#idle);
    const child = this.#child;
    this.#child = undefined;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }
}

function answerOf(child: ChildProcess, seconds: number): Promise<Answer | "late" | "ended"> {
  return new Promise((resolve) => {
    const settle = (answer: Answer | "late" | "ended"): void => {
      clearTimeout(timer);
      child.off("message", settle).off("exit", end).off("error", end);
      resolve(answer);
    };
    const end = (): void => settle("ended");
    const timer = setTimeout(() => settle("late"), seconds * 1000);
    child.on("message", settle).on("exit", end).on("error", end);
  });
}
