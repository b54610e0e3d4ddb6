import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StartError } from "../program.js";

/** Two processes in one embedded database would ruin it. Returns the function that lets go. */
export function lockFolder(folder: string): () => void {
  const file = join(folder, "lock");
  try {
    writeFileSync(file, String(process.pid), { flag: "wx" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    const holder = Number(readFileSync(file, "utf8"));
    // A container's first process has the same id after every restart.
    if (holder !== process.pid && isRunning(holder)) {
      throw new StartError(`Process ${holder} is using ${folder}. Stop it, or set DATA_DIR or DATABASE_URL.`);
    }
    rmSync(file, { force: true });
    return lockFolder(folder);
  }
  return () => rmSync(file, { force: true });
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
