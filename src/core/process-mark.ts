import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { sha256 } from "./fingerprint.ts";
import { codeOf } from "./specmill-error.ts";

/** Names this process, for a lock or a claim, as `machine-pid-start`. It is safe in a file name. */
export function processMark(): string {
  return `${machine()}-${process.pid}-${procStat(process.pid)?.started ?? 0}`;
}

/** Whether the process whose mark starts this text still runs. That is unknown for another machine's. */
export function livenessOf(mark: string): "alive" | "dead" | "unknown" {
  const [, where, pid, started] = /^(\w+)-([1-9]\d*)-(\d+)/.exec(mark) ?? [];
  if (where !== machine()) return "unknown";
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) !== "EPERM") return "dead";
  }
  // A zombie still answers to its pid, and so does a later process that was given the same one.
  const stat = procStat(Number(pid));
  return stat && (stat.state === "Z" || stat.started !== started) ? "dead" : "alive";
}

/** Containers can share a host name and yet number their processes apart. */
function machine(): string {
  return sha256(`${hostname()} ${onLinux(() => readlinkSync("/proc/self/ns/pid"))}`).slice(0, 10);
}

function procStat(pid: number): { state?: string; started?: string } | undefined {
  const line = onLinux(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  const fields = line?.slice(line.lastIndexOf(")") + 2).split(" ");
  return fields && { state: fields[0], started: fields[19] };
}

function onLinux(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
