import { existsSync, readdirSync, readFileSync } from "node:fs";

export const pages = [
  "README.md",
  "SECURITY.md",
  "examples/README.md",
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
].filter((page) => existsSync(page));

export interface Snippet {
  /** Its language and which of the page's blocks in that language it is, such as `yaml 2`. */
  id: string;
  language: string;
  code: string;
}

const BLOCK = /^```(\w*)\n([\s\S]*?)^```$/gm;

export function snippetsOf(page: string): Snippet[] {
  const counts = new Map<string, number>();
  return [...readFileSync(page, "utf8").matchAll(BLOCK)].map(([, language, code]) => {
    counts.set(language, (counts.get(language) ?? 0) + 1);
    return { id: `${language || "plain"} ${counts.get(language)}`, language, code };
  });
}

/** A page without its blocks. */
export function proseOf(page: string): string {
  return readFileSync(page, "utf8").replace(BLOCK, "");
}

/** A `console` block has its commands after `$`, and what they print in between. */
function linesOf(language: string, code: string): string[] {
  const lines = code.replace(/\\\n\s*/g, "").split("\n");
  if (language === "console") return lines.flatMap((line) => /^\$ (.*)/.exec(line)?.[1] ?? []);
  return language === "sh" ? lines : [];
}

/** The commands in a page's blocks, and the calls of ours in its sentences, in order and without comments. */
export function commandsOf(page: string): string[] {
  const pattern = /^```(\w*)\n([\s\S]*?)^```$|`((?:npx )?specmill [^`]*)`/gm;
  const found = [...readFileSync(page, "utf8").matchAll(pattern)].flatMap(
    ([, language, code, inline]) => inline?.replace(/\s+/g, " ") ?? linesOf(language, code),
  );
  return [...new Set(found.map((line) => line.replace(/(^|\s+)#.*/, "").trim()))].filter(Boolean);
}

/** What follows each `specmill` in a line. */
export function callsIn(line: string): string[] {
  return line.split("&&").flatMap((part) => /^\s*(?:\w+=\S+ )*(?:npx )?specmill (.*)/.exec(part)?.[1] ?? []);
}
