import { capitalised } from "../../core/capitalised.ts";

const MAX_LENGTH = 60;

/** The ASCII words of any name, with accents dropped. */
function wordsOf(name: string): string[] {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "");
  return plain.slice(0, MAX_LENGTH).match(/[A-Za-z0-9]+/g) ?? [];
}

/** `my language` gives `MyLanguage`, which can name a grammar or a class. */
export function typeNameOf(name: string): string {
  const joined = wordsOf(name).map(capitalised).join("");
  return /^[A-Z]/.test(joined) ? joined : `Language${joined}`;
}

/** `My Language` gives `my-language`, which can name a package or a command. */
export function slugOf(name: string, fallback = "language"): string {
  return wordsOf(name).join("-").toLowerCase() || fallback;
}
