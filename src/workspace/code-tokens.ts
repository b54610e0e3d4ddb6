/** Where layout carries no meaning. */
const FREE_FORM = /\.([cm]?[jt]sx?|jsonc?|java|cs|go|cpp|h)$/;
// `(x) =>` is one token, as its brackets come and go together.
const TOKEN =
  /\(\w+\)\s*=>|\w+\s*=>|\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`|[\p{ID_Continue}$]+|=>|\S/gu;

export interface Token {
  /** The same however a formatter would write it. */
  key: string;
  start: number;
  end: number;
}

/** The tokens of a file, less those that formatters add and remove. Undefined for a kind of file whose layout matters. */
export function codeTokens(path: string, text: string): Token[] | undefined {
  if (!FREE_FORM.test(path)) return undefined;
  const all = [...text.matchAll(TOKEN)].map(({ 0: word, index }) => ({
    word,
    start: index,
    end: index + word.length,
  }));
  const wordAt = (index: number): string => all[index]?.word ?? "";
  const meaningful = emptyStatements(all.map(({ word }) => word));
  return all.flatMap(({ word, start, end }, index) => {
    const isOptional =
      (word === ";" && !meaningful.has(index)) ||
      (word === "," && /^[)\]}>]$/.test(wordAt(index + 1))) ||
      (word === "|" && /^[:=(<]$/.test(wordAt(index - 1)));
    return isOptional
      ? []
      : { key: keyOf(word, wordAt(index + 1) === ":" && /^[{,]$/.test(wordAt(index - 1))), start, end };
  });
}

/** The places of the semicolons that cut a statement short, as in `if (a);` and `return; a`. */
function emptyStatements(words: string[]): Set<number> {
  const places = new Set<number>();
  const openers: (string | undefined)[] = [];
  words.forEach((word, index) => {
    if (word === "(") openers.push(words[index - 1]);
    const endsHead = word === ")" && /^(if|for|while)$/.test(openers.pop() ?? "");
    if (endsHead || word === "else" || (word === "return" && words[index + 2] !== "}")) places.add(index + 1);
  });
  return places;
}

function keyOf(word: string, isMemberName: boolean): string {
  if (/^\/[/*]/.test(word)) return word.replace(/\s+/g, " ").trim();
  if (!/^["']./.test(word)) return /^\(?\w.*=>$/s.test(word) ? word.replace(/[()\s]/g, "") : word;
  const text = word
    .slice(1, -1)
    .replace(/\\(["'\\])/g, (escaped, character) => (character === "\\" ? escaped : character));
  return isMemberName ? text : `"${text}`;
}

/** Whether two texts differ only as a formatter would make them. */
export function isReformatted(path: string, text: string, original: string): boolean {
  const [first, second] = [text, original].map((one) => codeTokens(path, one)?.map(({ key }) => key));
  return (
    !!first &&
    !!second &&
    withoutSpareParentheses(first).join("\n") === withoutSpareParentheses(second).join("\n")
  );
}

/** Leaves out the pairs that cannot change the meaning: around a whole value, or around one name or call. */
function withoutSpareParentheses(keys: string[]): string[] {
  const spare = new Set<number>();
  const open: { at: number; inside: string[] }[] = [];
  for (const [index, key] of keys.entries()) {
    if (!/^[)\]}]$/.test(key)) {
      if (/^[([{]$/.test(key)) open.push({ at: index, inside: [] });
      else open.at(-1)?.inside.push(key);
      continue;
    }
    const { at = 0, inside = [] } = open.pop() ?? {};
    const [before = "", after = ""] = [keys[at - 1], keys[index + 1]];
    if (key !== ")" || !/=>$|^[=(,[:?&|]$/.test(before) || keys[at + 1] === "{" || inside.includes(","))
      continue;
    // `==`, `!=`, `<=` and `??` are two tokens each.
    const isOperator = /[&|]/.test(before) || /^([=!<>]=|\?\?)$/.test(keys[at - 2] + before);
    // Semicolons are not among the tokens, so a word after it starts the next statement.
    const isWhole = !isOperator && /^(?:[,:)\]}]|(?!(?:as|in|instanceof|satisfies)$)\w*)$/.test(after);
    const isPath = inside.length > 0 && inside.every((word, place) => (place % 2 === 1) === (word === "."));
    if (isWhole || isPath) spare.add(at).add(index);
  }
  return keys.filter((_, index) => !spare.has(index));
}
