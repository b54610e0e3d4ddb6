// Delivers or recovers, and dies or meets a full disk just before its Nth change to the file system.
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { deliver, recover } from "../../src/workspace/deliver.ts";

const { plan, contents, records, recovering, fault, at } = JSON.parse(process.argv[2] ?? "");
const changing = ["writeFile", "rename", "mkdir", "rmdir", "rm", "link", "copyFile", "chmod"] as const;

let count = 0;
for (const name of changing) {
  const real = fs[name] as (...args: unknown[]) => Promise<unknown>;
  Reflect.set(fs, name, async (...args: unknown[]) => {
    if (++count !== at) return real(...args);
    if (name === "writeFile") await real(args[0], String(args[1]).slice(0, 1));
    if (fault === "kill") process.kill(process.pid, "SIGKILL");
    throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC", syscall: name });
  });
}
syncBuiltinESMExports();

const blobs = { put: async () => [], get: async (hashes: string[]) => hashes.map((hash) => contents[hash]) };
const outcome = await (recovering ? recover(recovering) : deliver(plan, blobs, { records })).catch(
  (error) => `${error.name} ${error.kind}`,
);
process.stdout.write(at && count < at ? "undisturbed" : String(outcome));
