import { posix } from "node:path";
import type { ProjectFile } from "../../core/file.ts";

/**
 * Turns our own modules into files of a generated package. Each relative import is rewritten to the path that
 * the file of that name has in the package: among `code`, or among `others`.
 */
export function relocated(code: Record<string, string>, others: string[] = []): ProjectFile[] {
  const paths = [...Object.keys(code), ...others];
  return Object.entries(code).map(([from, text]) => ({
    path: from,
    content: text
      .replace(/^ *\/\/ biome-ignore .*\n/gm, "")
      .replace(/ from "\.[./\w-]*\/([\w-]+)\.[jt]s"/g, (_import, name: string) => {
        const path = paths.find((candidate) => candidate.endsWith(`/${name}.ts`));
        if (!path) throw new Error(`${from} imports ${name}, which is not in the package.`);
        return ` from "./${posix.relative(posix.dirname(from), path).replace(/\.ts$/, ".js")}"`;
      }),
  }));
}
