import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Scripts that are written without spaces, in which a whole sentence is one word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** A mistyped file name must be an error, never a request that is sent to a model. */
export function isPath(word: string, folder = "."): boolean {
  if (word.trim() === "" || word.includes("\n")) return false;
  if (existsSync(resolve(folder, word)) || /^(\.{1,2}|~|[A-Za-z]:)?[\\/][^\s*/]/.test(word)) return true;
  const hasExtension = /[^\s.]\.[A-Za-z][A-Za-z0-9-]{0,9}$/.test(word);
  const words = word.trim().split(/\s+/).length;
  if (words === 1) return hasExtension || word.includes("/") || !UNSPACED.test(word);
  const inFolder = dirname(word) !== "." && existsSync(resolve(folder, dirname(word)));
  return inFolder || (hasExtension && words <= 3);
}
