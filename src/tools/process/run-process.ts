import { type ChildProcess, spawn } from "node:child_process";

export interface ProcessOptions {
  cwd: string;
  /** After this long the process is killed. */
  seconds: number;
  signal?: AbortSignal | undefined;
  /** Variables besides those that every program needs. */
  env?: Record<string, string> | undefined;
  /** The most memory that it may write to. Only Linux enforces this. */
  megabytes?: number | undefined;
  /** For a program that is talked to while it runs. */
  started?: ((child: ChildProcess) => void) | undefined;
}

export interface Finished {
  /** Null if it was killed. */
  status: number | null;
  /** How it ended, to follow its name in a sentence: "exited with status 2". */
  ending: string;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

/** What a program needs to start. Keys, tokens and NODE_OPTIONS are in the rest. */
const PASSED_ON = /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|TMPDIR|TEMP|TMP|LANG|LC_ALL|LD_LIBRARY_PATH)$/i;
const MAX_OUTPUT = 1_000_000;
export const HEAP_MEGABYTES = 2048;
const GRACE_MILLISECONDS = 1000;

/**
 * Runs a program with no shell, no input and none of our secrets. When this settles, the program and those that
 * it started are gone. It rejects only if the program cannot be started, or on `signal`.
 */
export async function runProcess(
  command: string,
  args: string[],
  options: ProcessOptions,
): Promise<Finished> {
  const { cwd, seconds, signal, megabytes } = options;
  signal?.throwIfAborted();
  const env = { ...variablesLike(PASSED_ON), ...options.env };
  // Node cannot set a child's limits, so a shell does, and then becomes the program. It reads no argument as code.
  const limited = megabytes !== undefined && process.platform === "linux";
  const [program, all] = limited
    ? ["/bin/sh", ["-c", `ulimit -d ${megabytes * 1024} 2>/dev/null; exec "$@"`, "sh", command, ...args]]
    : [command, args];
  // A group of its own, so that its children can be killed with it.
  const detached = process.platform !== "win32";
  const child = spawn(program, all, { cwd, env, detached, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      if (output[name].length < MAX_OUTPUT) output[name] += text;
    });
  }

  options.started?.(child);

  let timedOut = false;
  const kill = (): void => killGroup(child);
  let timer = setTimeout(() => {
    timedOut = true;
    kill();
  }, seconds * 1000);
  signal?.addEventListener("abort", kill);
  child.once("exit", () => {
    kill();
    clearTimeout(timer);
    // A child that left the group could hold the pipes open for ever.
    timer = setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe.destroy()), GRACE_MILLISECONDS);
  });
  try {
    await new Promise((resolve, reject) => child.once("close", resolve).once("error", reject));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", kill);
  }
  signal?.throwIfAborted();
  const status = child.exitCode;
  const ended = status === null ? `was killed by ${child.signalCode}` : `exited with status ${status}`;
  return { status, ending: timedOut ? `was stopped after ${seconds} s` : ended, timedOut, ...output };
}

/** Runs the Node that runs us, with a limit on its heap. */
export function runNode(args: string[], options: ProcessOptions): Promise<Finished> {
  return runProcess(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`, ...args], options);
}

/** The variables of our own environment whose names match. */
export function variablesLike(names: RegExp): Record<string, string> {
  const entries = Object.entries(process.env).filter(([name]) => names.test(name));
  return Object.fromEntries(entries.map(([name, value = ""]) => [name, value]));
}

function killGroup(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group is gone already, or this is Windows, which has none.
    child.kill("SIGKILL");
  }
}
