import { posix } from "node:path";
import type { ProjectFile } from "../../../../../core/file.ts";
import type { Domain } from "../../../model/domain.ts";
import { pathOf } from "../paths.ts";
import plain from "../static/tsconfig.service.json?raw";

/** An edited file is kept when its entity is removed, and would no longer compile. So that folder is excluded. */
export function tsconfigOf(
  domain: Domain,
  previous: { domain: Domain; files: ProjectFile[] } | undefined,
): string {
  const foldersOf = ({ entities }: Domain): string[] =>
    entities.map((entity) => posix.dirname(pathOf(entity, "module")));
  const delivered = previous?.files.find(({ path }) => path === "tsconfig.json");
  const earlier: string[] = [
    ...(JSON.parse(delivered?.content ?? "{}").exclude ?? []),
    ...(previous ? foldersOf(previous.domain) : []),
  ];
  const present = foldersOf(domain);
  const gone = earlier.filter((folder) => !present.some((other) => `${other}/`.startsWith(`${folder}/`)));
  return gone.length > 0
    ? plain.replace(
        '"include": ["src"]',
        (line) => `${line},\n  "exclude": ${JSON.stringify(gone).replaceAll('","', '", "')}`,
      )
    : plain;
}
