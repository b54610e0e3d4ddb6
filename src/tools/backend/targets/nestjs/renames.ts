import { posix } from "node:path";
import type { Renames } from "../../../../core/blueprint.ts";
import type { Pairing } from "../../change/pairing.ts";
import type { Entity } from "../../model/domain.ts";
import { FILE_ROLES, pathOf } from "./paths.ts";
import { symbolsOf } from "./symbols.ts";

const PIECE =
  /\/\/.*|\/\*[\s\S]*?\*\/|(?<=\b(?:from|import)\s*\(?\s*)(["'])(\.[^"'\n]*)\1|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\p{ID_Continue}$]+/gu;

const folderOf = (entity: Entity): string => posix.dirname(pathOf(entity, "module"));

/** Where the files of renamed and moved entities go, and what their classes are called now. */
export function renamesOf({ before, entities }: Pairing): Renames {
  const moved = [...entities].filter(([entity, old]) => pathOf(entity, "module") !== pathOf(old, "module"));
  const files = new Map(
    moved.flatMap(([entity, old]) => FILE_ROLES.map((role) => [pathOf(old, role), pathOf(entity, role)])),
  );
  const folders = new Map(moved.map(([entity, old]) => [folderOf(old), folderOf(entity)]));
  const words = new Map(
    [...entities].flatMap(([entity, old]) => {
      const names = symbolsOf(entity);
      return symbolsOf(old).flatMap((name, index): [string, string][] =>
        name === names[index] ? [] : [[name, names[index] ?? name]],
      );
    }),
  );
  /** A context's folder can have the name of an entity's, so a file belongs to the nearest. */
  const homes = before.entities.map(folderOf).sort((a, b) => b.length - a.length);
  const homeOf = (path: string): string => homes.find((folder) => path.startsWith(`${folder}/`)) ?? "";
  const pathNow = (path: string): string => {
    const [home, folder] = [homeOf(path), folders.get(homeOf(path))];
    return files.get(path) ?? (folder === undefined ? path : folder + path.slice(home.length));
  };
  const specifierNow = (specifier: string, path: string): string => {
    const target = posix.join(posix.dirname(path), specifier).replace(/\.js$/, ".ts");
    if (pathNow(target) === target && pathNow(path) === path) return specifier;
    const relative = posix.relative(`/${posix.dirname(pathNow(path))}`, `/${pathNow(target)}`);
    return (
      (relative.startsWith("../") ? "" : "./") +
      (specifier.endsWith(".js") ? relative.replace(/\.ts$/, ".js") : relative)
    );
  };
  const kept = new Set(entities.values());
  const removed = before.entities.filter((entity) => !kept.has(entity)).map(folderOf);
  return {
    folders: moved.length + words.size + removed.length > 0 ? ["src"] : [],
    pathOf: pathNow,
    isUnused: (path) => removed.includes(homeOf(path)),
    rewrite: ({ path, content }) =>
      /\.[cm]?ts$/.test(path)
        ? content.replace(PIECE, (piece, quote?: string, specifier?: string) =>
            specifier === undefined
              ? (words.get(piece) ?? piece)
              : quote + specifierNow(specifier, path) + quote,
          )
        : content,
  };
}
