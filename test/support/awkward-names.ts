import { parserTarget } from "../../src/tools/language/targets/targets.ts";
import { emitted, specOf } from "./languages.ts";

const EVERY_FEATURE = `grammar Seed;
  one : a=two b+=two c=N d+=N e=(N | '+') . (two | N)* N+ three? ;
  two : two '+' two # Sum | N # Number ;
  three : N N | N '+' | ~N ;
  N : [0-9] -> channel(HIDDEN) ;`;
/** No grammar may use these as names. */
const ANTLRS_OWN =
  /^(catch|channels|finally|fragment|grammar|import|lexer|locals|mode|options|parser|private|protected|public|returns|throws|tokens|EOF|HIDDEN|SKIP|MORE|DEFAULT_MODE|DEFAULT_TOKEN_CHANNEL|M(AX|IN)_CHAR_VALUE|T__\d+)$/;
const COMMON = `true null int char string type object escape list self rule error context statement emptyStatement
  newStatement allStatement Statement a A größe Größe λ NULL errno assert linux EINVAL INT_MAX BIG_ENDIAN`;

/** The words that a target language reserves, and, independently of it, every word in the code that ANTLR writes. */
export async function awkwardWords(target: string) {
  const files = Object.entries(await emitted(await specOf(EVERY_FEATURE), target));
  const code = files.filter(([path]) => /generated\/seed/i.test(path)).map(([, text]) => text);
  const used =
    code
      .join("\n")
      .replace(/\/\*.*?\*\/|(\/\/|# )[^\n]*|"[^"\n]*"/gs, "")
      .match(/\b[a-z]\w*/gi) ?? [];
  const words = [...COMMON.split(/\s+/), ...(await parserTarget(target)).targetLanguage.reserved, ...used];
  const stems = words.map((word) =>
    word.replace(/^(get|set|enter|exit|visit|all)(?=[A-Z])|(?<=.)Context$/gi, ""),
  );
  const lowered = stems.map((word) => word.charAt(0).toLowerCase() + word.slice(1));
  return [...new Set([...words, ...lowered])].filter(
    (word) => /^\p{L}/u.test(word) && !ANTLRS_OWN.test(word),
  );
}

/** A grammar with each word as a rule or a token, used both once and many times. It accepts `@`. */
export function wordsAsRules(words: string[]) {
  const rules = words.map((word, index) =>
    /^\p{Lu}/u.test(word) ? `${word} : 't${index}' ;` : `${word} : ${index % 2 ? "" : `${word} '+' | `}'#' ;`,
  );
  const users = inGroups(words).flatMap((group) =>
    [group, [...group, ...group]].map((some) => some.join(" ")),
  );
  return `grammar Seed; zzTop : '@' EOF ;
    ${users.map((body, index) => `zz${index} : ${body} ;`).join("\n")}
    ${rules.join("\n")}`;
}

/** A grammar with each word as the label of an element, and of an alternative. It accepts `@`. */
export function wordsAsLabels(words: string[]) {
  const forms = ["=ZZ", "+=ZZ", "=zzTop", "+=zzTop"];
  const fields = inGroups(words).map((group) =>
    group.map((word, index) => word + forms[index % 4]).join(" "),
  );
  const labels = [...new Map(words.map((word) => [word.toLowerCase(), word])).values()];
  const alternatives = inGroups(labels).map((group) =>
    group.map((word, index) => `'${index}' # ${word}`).join(" | "),
  );
  return `grammar Seed; zzTop : '@' ; ZZ : 'z' ;
    ${[...fields, ...alternatives].map((body, index) => `zz${index} : ${body} ;`).join("\n")}`;
}

function inGroups(words: string[]) {
  return Array.from({ length: Math.ceil(words.length / 40) }, (_, at) => words.slice(at * 40, at * 40 + 40));
}
