import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "./problems.ts";

const MAX_LINKS = 40;

/** Refuses a path that leads out of all of `folders`. It need not exist. Without `folders`, any path will do. */
export async function assertWithin(path: string, folders: string[] | undefined): Promise<void> {
  if (!folders) return;
  // After a link, `..` means one place to the system and another to `resolve`. Both must be inside.
  const places = [
    await destination(resolve(path)),
    ...(await realpath(path).then(
      (real) => [real],
      () => [],
    )),
  ];
  const roots = await Promise.all(folders.map((folder) => destination(resolve(folder))));
  if (!places.every((place) => roots.some((root) => contains(root, place)))) {
    throw new SpecmillError("input", { ...problems.outside(folders), file: path });
  }
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

/** Where a path leads, through links that may dangle. */
async function destination(path: string, links = 0): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const parent = await destination(dirname(path), links);
  const target = links < MAX_LINKS ? await readlink(path).catch(() => undefined) : undefined;
  return target === undefined
    ? join(parent, basename(path))
    : destination(resolve(parent, target), links + 1);
}
