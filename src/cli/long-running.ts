import type { ServerOptions } from "../server/options.ts";
import { loadConfig } from "./config.ts";
import type { CommonFlags } from "./flags.ts";
import { stderr } from "./terminal.ts";

/** The flags that `serve` and `worker` share. */
export interface WorkFlags extends CommonFlags {
  model?: string;
  concurrency?: number;
  grace?: number;
  quiet?: boolean;
}

export async function workOptions({ model, concurrency, grace, quiet }: WorkFlags): Promise<ServerOptions> {
  const log = (line: string): void => stderr.line(`${new Date().toISOString()} ${line}`);
  return {
    ...(await loadConfig()),
    ...(model && { model, models: {} }),
    concurrency,
    grace,
    log: quiet ? undefined : log,
  };
}

/** Settles at the first SIGINT or SIGTERM. A second one ends the process at once, which loses no run either. */
export function untilStopped(): Promise<void> {
  return new Promise((stopped) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      stopped();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}
