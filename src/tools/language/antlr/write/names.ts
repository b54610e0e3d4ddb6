import type { RewriteLog } from "../../rewrite/log.ts";

const ANTLR_WORDS = new Set(
  (
    "catch channels finally fragment grammar import lexer locals mode options parser private protected public " +
    "returns throws tokens rule EOF HIDDEN SKIP MORE DEFAULT_MODE DEFAULT_TOKEN_CHANNEL MAX_CHAR_VALUE MIN_CHAR_VALUE"
  ).split(" "),
);

/** Letters, digits and `_`. Letters beyond ASCII stay, because a grammar in Greek has no others. */
function plain(name: string): string {
  return name
    .normalize("NFC")
    .replace(/['′]/g, " prime ")
    .replace(/[^A-Za-z\d_\p{L}]+|[^\0-\uFFFF]|[ªµº]/gu, "_")
    .replace(/^_+|(?<!_)_+$/g, "");
}

/** Hands out names that ANTLR accepts, as near to the source's as they can be. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly reserved: ReadonlySet<string>;
  private readonly log: RewriteLog;

  constructor(reserved: ReadonlySet<string>, log: RewriteLog) {
    [this.reserved, this.log] = [reserved, log];
  }

  parserRule(name: string, isOwn = true): string {
    const lowered = plain(name).replace(
      /^\p{Lu}{2,}(?=\p{Lu}\p{Ll}{2})|^\p{Lu}[\p{Lu}\d_]*(?!\p{Ll}|\p{Lu})|^\p{Lu}+/u,
      (capitals) => capitals.toLowerCase(),
    );
    return this.free(/^\p{Ll}/u.test(lowered) ? lowered : `r_${lowered}`, isOwn ? name : undefined);
  }

  lexerRule(name: string, isOwn: boolean): string {
    const raised = plain(name)
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
      .toUpperCase();
    // Generated parsers have constants such as RULE_name beside those of the tokens.
    return this.free(
      /^[A-Z]/.test(raised) && !raised.startsWith("RULE_") ? raised : `T_${raised}`,
      isOwn ? name : undefined,
    );
  }

  private free(wanted: string, own: string | undefined): string {
    // Some targets capitalise a rule's name, and then `a` would meet the token `A`.
    const keyOf = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);
    const isFree = (name: string) =>
      !this.taken.has(keyOf(name)) && !ANTLR_WORDS.has(name) && !this.reserved.has(name);
    let name = wanted;
    for (let count = 1; !isFree(name); count++) name = count === 1 ? `${wanted}_` : `${wanted}_${count}`;
    this.taken.add(keyOf(name));
    if (name !== wanted && own !== undefined) this.log.add("renamed", `${own} to ${name}`);
    return name;
  }
}
