import { isAbsolute, relative } from "node:path";

/** A word that a shell passes on as it is. */
export function quote(word: string): string {
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Relative to the working folder, if it is inside it. */
export function shortPath(path: string): string {
  const near = relative(process.cwd(), path) || ".";
  return near.startsWith("..") || isAbsolute(near) ? path : near;
}

/** How the user calls us: under npx, `specmill` is not on their PATH. */
export const self = process.env.npm_command === "exec" ? "npx specmill" : "specmill";

export function showTime(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
