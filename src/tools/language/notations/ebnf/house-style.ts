import type { Head } from "../../extract/heads.ts";
import type { Conventions } from "../../grammar/conventions.ts";

/** How a file in the BNF family spells things, as far as must be known before it can be split into pieces. */
export interface HouseStyle {
  /** The rules that are defined, here or in another file. */
  names: ReadonlySet<string>;
  /** Rule names are in angle brackets. */
  angled: boolean;
  /** Literal text may stand without quotes, so a sign is notation only where it has to be. */
  bare: boolean;
  /** Commas join the parts of a sequence, and names may have spaces. */
  commas: boolean;
  terminator: ";" | "." | undefined;
  /** Square brackets hold characters even where that is not obvious, as in `[eE]`. */
  classes: boolean;
  backslash: "escape" | "literal";
  /** Every name is one capital, and symbols need no space between them, as in `S -> aSb`. */
  letters: boolean;
}

const QUOTED_OR_COMMENT =
  /\(\*(?!\))[\s\S]{0,4000}?\*\)|\/\*[\s\S]{0,4000}?\*\/|"[^"\n]{0,200}"|(?<![\p{L}\d])'[^'\n]{0,200}'|“[^”\n]{0,200}”|‘[^’\n]{0,200}’|`[^`´\s]{1,200}´|`[^`\n]{1,200}`|(?<=^|\s)(?:\/\/|# |!!).*/gu;
/** Quotes around `<letter> {<letter>}` are the language's own. */
const QUOTED_NAMES = /^'\{?<\p{L}[^<>]*>.*[>}]'$/u;
const CLASS = /\[\^?(?:[^\s\]]{0,200}(?:\w-\w|#x)[^\s\]]{0,200}|\^[^\]\n]{1,200})\]/g;

/** Weighs the whole file, one vote to a rule. */
export function houseStyleOf(
  text: string,
  heads: Head[],
  names: ReadonlySet<string>,
  set: Conventions,
): HouseStyle {
  const written = heads.map(({ end }, index) => {
    const body = text.slice(end, Math.min(heads[index + 1]?.from ?? text.length, end + 20_000)).trimStart();
    return body.split(/\n[ \t]*\n(?![ \t]*\|)/, 1)[0] ?? "";
  });
  const angled = heads.filter((head) => head.angled).length > heads.length / 2;
  const bodies = written.map((body) =>
    body
      .replace(QUOTED_OR_COMMENT, (found) =>
        angled && QUOTED_NAMES.test(found) ? found : /^["'“‘`]/.test(found) ? '""' : " ",
      )
      .replace(CLASS, '""')
      .replace(/\s\(\* [^)]*$/, "")
      .replace(/(?<=^|\s)["']\w.*/g, '""')
      .replace(/#x[\da-f]+/gi, '""')
      .replace(/\{\d+(?:,\d*)?\}/g, "*")
      .replace(/[<⟨][\p{L}\d][^<>\n]{0,100}[>⟩]/gu, angled ? "§" : "$&")
      .trim(),
  );
  const count = (pattern: RegExp) => bodies.filter((body) => pattern.test(body)).length;
  const ends = { ";": count(/;$/), ".": count(/(?<!\.)\.$/) };
  const mark = ends[";"] >= ends["."] ? ";" : ".";
  const quoted = count(/""/);
  // Without quotes, a rule may well end with a semicolon of the language's own.
  const terminator =
    ends[";"] + ends["."] >= Math.max(heads.length * (quoted > 0 ? 0.5 : 0.8), 1) ? mark : undefined;
  const unquoted = count(angled ? /[\p{L}\d=<>/,:]|\s[+*]\s/u : /[=<>/]|\s[+*]\s+[\w(]|[{[] ?,/);
  const bare = set.terminals
    ? set.terminals === "bare"
    : quoted === 0
      ? !terminator || unquoted > 0
      : unquoted > 2 * quoted;
  const joined = count(/[\p{L}\d"§\])}?]\s*,\s*[\p{L}\d"§[({?]/u);
  const commas = set.notation
    ? set.notation === "iso-ebnf"
    : !bare && joined > count(/""\s+[\p{L}§]|[\p{L}§]\s+""/u);

  const contents = bodies.flatMap((body) =>
    [...body.matchAll(/\[([^[\]]{1,200})\]/g)].map((found) => found[1] ?? ""),
  );
  const options = contents.filter((inner) => /^""$|§|\s/.test(inner) || names.has(inner)).length;
  const classy =
    written.filter((body) => body.search(CLASS) >= 0).length +
    count(options > 0 ? /[\w")]\?|\][*+]/ : /[\w")]\?|[)\]][*+]/);
  const classes = set.brackets ? set.brackets === "characters" : !bare && !commas && classy > options;
  const letters = heads.every(({ name, angled }) => !angled && /^\p{Lu}['′´]*$/u.test(name));
  return {
    names,
    angled,
    bare,
    commas,
    terminator,
    classes,
    letters,
    backslash: set.backslash ?? backslashIn(written),
  };
}

/** ISO and W3C have no escapes, yet many authors write `"\n"`. A lone backslash in quotes settles it. */
function backslashIn(bodies: string[]): HouseStyle["backslash"] {
  const count = (pattern: RegExp) => bodies.filter((body) => pattern.test(body)).length;
  const lone = count(/(?:^|[\s(|[,])(?:'\\[uUx]?'|"\\[uUx]?")(?=[\s)|,;\]]|$)/);
  const escaped = count(
    /(["'])(?:\\[nrt\\]|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2,6}|\\\1)+\1|\[[^\]\n]{0,80}\\[nrtdwsu\\\]]/,
  );
  return escaped > 0 && lone === 0 ? "escape" : "literal";
}
