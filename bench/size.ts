import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Benchmark, inScratch, run } from "./measure.ts";

const MAX_LISTED = 5;

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 2e7 ? 1 : 0)} MB`;

function bytesIn(folder: string): number {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
}

/** What `npm install` puts into an empty project, in bytes of files. */
export const size: Benchmark = () =>
  inScratch((dir) => {
    run(["npm", "pack", "--ignore-scripts", "--pack-destination", dir], ".");
    const [tarball = ""] = readdirSync(dir);
    writeFileSync(join(dir, "package.json"), "{}");
    run(["npm", "install", "--prefer-offline", "--no-audit", `./${tarball}`], dir);

    const modules = join(dir, "node_modules");
    const paths = Object.keys(JSON.parse(readFileSync(join(modules, ".package-lock.json"), "utf8")).packages);
    const largest = paths
      .map((path) => ({ name: path.replace("node_modules/", ""), bytes: bytesIn(join(dir, path)) }))
      .sort((a, b) => b.bytes - a.bytes)
      .slice(0, MAX_LISTED);
    return [
      { what: "The tarball", ours: megabytes(statSync(join(dir, tarball)).size) },
      { what: "Specmill's own files", ours: megabytes(bytesIn(join(modules, "specmill"))) },
      { what: `With its dependencies, ${paths.length} packages in all`, ours: megabytes(bytesIn(modules)) },
      {
        what: "The largest",
        ours: largest.map(({ name, bytes }) => `${name} ${megabytes(bytes)}`).join(", "),
      },
    ];
  });
