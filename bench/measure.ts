import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const SPECMILL = [process.execPath, resolve("bin/specmill.js")];

export interface Row {
  what: string;
  ours: string;
  peer?: string;
  target?: string;
  met?: boolean;
}

/** Gives its rows, or the reason that it cannot run here. */
export type Benchmark = () => Promise<Row[] | string>;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function ms(milliseconds: number): string {
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

/** Runs a command, which must succeed, and gives its standard error. */
export function run([command = "", ...args]: string[], cwd: string, env: NodeJS.ProcessEnv = {}): string {
  const { status, stderr, stdout, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? stderr + stdout}`);
  return stderr;
}

export function isInstalled(command: string): boolean {
  return spawnSync(command, ["--version"]).status === 0;
}

export async function inScratch<T>(work: (dir: string) => T | Promise<T>): Promise<T> {
  const dir = mkdtempSync(join(tmpdir(), "specmill-bench-"));
  try {
    return await work(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/**
 * Each contender's median wall time in milliseconds, each time in a new folder. They take turns, so that a busy
 * moment hits all alike, and the first round only warms the disk cache.
 */
export async function race<Name extends string>(
  rounds: number,
  contenders: Record<Name, (dir: string) => unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<(dir: string) => unknown>(contenders).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { work, times } of entries) {
      await inScratch(async (dir) => {
        const started = performance.now();
        await work(dir);
        if (round > 0) times.push(performance.now() - started);
      });
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** The peak resident memory of a Node command, in MB, as the process itself reports it. */
export function peakMemory([node = "", ...args]: string[], cwd: string, env?: NodeJS.ProcessEnv): number {
  const report =
    'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
  return (
    Number(/peak (\d+)/.exec(run([node, "--import", report, ...args], cwd, { ...env, NO_COLOR: "1" }))?.[1]) /
    1024
  );
}

/** The path of a file in a peer's npm package, which is installed on first use. */
export function installed(spec: string, file: string): string {
  const name = spec.replace(/@[^@]+$/, "");
  const cache = resolve("node_modules/.cache/specmill-bench", name);
  const path = join(cache, "node_modules", name, file);
  if (!existsSync(path)) run(["npm", "install", "--prefix", cache, "--ignore-scripts", spec], ".");
  return path;
}
