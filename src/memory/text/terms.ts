import { stemmer } from "stemmer";

/** Starts a term that is a whole name or code, such as `grammar/undefined-rule` or `orderLine`. */
const WHOLE = "=";
const MAX_TERM_LENGTH = 80;

const FILLER = new Set(
  `a about after again all also am an and any are as at be because been before being both but by can could did
  do does doing done each for from had has have he her here him his how i if in into is it its just let may me
  might more most much must my no nor not of on onto or other our out over please s shall she should so some
  such t than that the their them then there these they this those to too up us very was we were what when where
  whether which while who whom whose why will with would you your`.split(/\s+/),
);

const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}ー]+)/u;
const NAME = /[\p{L}\p{N}\p{M}]+(?:(?:[-./:]|_+)[\p{L}\p{N}\p{M}]+)*/gu;
const BETWEEN_WORDS = /[-./:_]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

/** What a text is found by, with repeats: stemmed words, whole names, and pairs of characters in unspaced scripts. */
export function termsOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
  return plain
    .split(UNSPACED)
    .flatMap((run, index) => (index % 2 === 1 ? pairsOf(run) : (run.match(NAME) ?? []).flatMap(termsOfName)))
    .map((term) => term.slice(0, MAX_TERM_LENGTH));
}

/** Whether the term is a whole name, which matches letter for letter. */
export function isWhole(term: string): boolean {
  return term.startsWith(WHOLE);
}

/** Whether it is an error's code, such as `grammar/undefined-rule` or `TS2304`, and not a standard's number. */
export function isCode(term: string): boolean {
  return /^=([a-z-]+\/[a-z]+(-[a-z]+)+|(?!rfc|iso|sha|aes|ecma|ieee)[a-z]{1,4}\d{3,5})$/.test(term);
}

function termsOfName(name: string): string[] {
  const words = name.split(BETWEEN_WORDS).map((word) => word.toLowerCase());
  const whole = name.toLowerCase();
  // So that `PostgreSQL` is found by `postgresql`.
  if (words.length > 1 && words.join("") === whole) words.push(whole);
  const stems = words.filter((word) => !FILLER.has(word)).map(stem);
  return words.length > 1 || /\p{L}\d/u.test(name) ? [...stems, WHOLE + whole] : stems;
}

function stem(word: string): string {
  return word.length > MAX_TERM_LENGTH ? word : stemmer(word);
}

function pairsOf(run: string): string[] {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((next, at) => characters[at] + next);
}
