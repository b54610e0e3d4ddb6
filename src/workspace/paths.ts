import { sha256 } from "../core/fingerprint.ts";

/** Specmill's own folder within a workspace, and what it holds. */
export const RECORD = ".specmill";
export const MANIFEST = `${RECORD}/manifest.json`;
export const PENDING = `${RECORD}/pending`;

const MAX_NAME_LENGTH = 255;
const NOT_ON_WINDOWS = /[<>:"|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/** Where the last generated text of a file is kept. */
export function basePath(path: string): string {
  return `${RECORD}/base/${inertName(path, path)}.base`;
}

/** Named by its text too, so that a later conflict never replaces a copy that someone is working in. */
export function conflictPath(path: string, text: string): string {
  return `${RECORD}/conflicts/${inertName(path, `${path}\0${text}`)}.conflict`;
}

/** Where a file is saved before the generated text takes its place. */
export function backupPath(path: string, text: string): string {
  return `${RECORD}/backups/${inertName(path, `${path}\0${text}`)}.backup`;
}

/** Flat and without dots, so that no pattern meant for the file, or for its folder, matches the copy. */
function inertName(path: string, identity: string): string {
  return `${sha256(identity).slice(0, 12)}-${path.replace(/[^A-Za-z0-9]+/g, "-").slice(-60)}`;
}

/** Why a path might not stay inside the folder that it is relative to, or might reach into git's. */
export function faultOfPath(path: string): string | undefined {
  const names = path.split("/");
  if (/[\0\p{Surrogate}]/u.test(path)) return "it holds a NUL or a broken character";
  if (path.includes("\\")) return "it holds a backslash";
  if (/^(\/|[a-z]:)/i.test(path)) return "it is absolute";
  if (names.includes("..")) return 'it holds ".."';
  if (names.some((name) => name === "" || name === ".")) return 'a part of it is empty or "."';
  if (names.some((name) => /^(\.git|git~1)[. ]*$/.test(folded(name)))) return "it is inside .git/";
  if (names.some((name) => Buffer.byteLength(name) > MAX_NAME_LENGTH)) return "a name in it is too long";
  if (process.platform === "win32" && names.some((name) => NOT_ON_WINDOWS.test(name))) {
    return "Windows does not allow its name";
  }
  return undefined;
}

/** Everything that is wrong with these as the paths of one project, on any file system. */
export function faultsOfProject(paths: string[]): { path: string; fault: string }[] {
  const firstIndex = new Map(paths.map((path, index) => [folded(path), index] as const).reverse());
  function clash(path: string, index: number): string | undefined {
    const key = folded(path);
    if (key.split("/")[0] === RECORD) return `it is inside ${RECORD}/`;
    const twin = firstIndex.get(key) ?? index;
    if (twin !== index) {
      return paths[twin] === path ? "it is emitted twice" : `some systems take it for "${paths[twin]}"`;
    }
    const file = foldersOf(path).find((folder) => firstIndex.has(folded(folder)));
    return file && `"${file}" is emitted as a file`;
  }
  return paths.flatMap((path, index) => {
    const fault = faultOfPath(path) ?? clash(path, index);
    return fault ? [{ path, fault }] : [];
  });
}

/** `a` and `a/b`, for `a/b/c`. */
export function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Equal for paths that macOS or Windows would take for one. */
export function folded(path: string): string {
  return path
    .normalize("NFC")
    .replace(/[\u200C-\u200F\u202A-\u202E\u206A-\u206F\uFEFF]/g, "")
    .toLowerCase();
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return Number(a.path > b.path) - Number(a.path < b.path);
}

/** Whether a path is one of these, or is in a folder among them. */
export function isWithin(path: string, places: readonly string[] = []): boolean {
  return places.some(
    (place) => place === "." || `${path}/`.startsWith(`${place.replace(/^\.\/|\/$/g, "")}/`),
  );
}
