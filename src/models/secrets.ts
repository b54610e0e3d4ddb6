const HIDDEN = "[hidden]";
const KEY_VARIABLE = /_(API_KEY|AUTH_TOKEN)$/;
/** What looks like a key, also after a provider has starred out its middle. */
const KEY_SHAPE = /\bsk-[\w*-]{8,}/g;

/** The keys that a server might echo, and the means to take them out of its words. */
export class Secrets {
  #known: string[] = [];

  constructor(env: NodeJS.ProcessEnv) {
    for (const [name, value] of Object.entries(env)) if (KEY_VARIABLE.test(name)) this.add(value);
  }

  add(secret: unknown): void {
    if (typeof secret !== "string" || secret.trim().length < 4) return;
    const plain = secret.trim();
    const spellings = [plain, encodeURIComponent(plain), JSON.stringify(plain).slice(1, -1)];
    this.#known = [...new Set([...this.#known, ...spellings])].sort((a, b) => b.length - a.length);
  }

  hideInError(text: string): string {
    return hide(text, this.#known).replace(KEY_SHAPE, HIDDEN);
  }

  /** Hides keys in a reply that comes in pieces, holding back an end that may be the start of one. */
  replyFilter(): { push(piece: string): string; flush(): string } {
    let held = "";
    return {
      push: (piece) => {
        const keys = this.#known.filter(isDistinctive);
        const text = hide(held + piece, keys);
        const cut = text.length - Math.max(0, ...keys.map((key) => overlap(text, key)));
        held = text.slice(cut);
        return text.slice(0, cut);
      },
      flush: () => held,
    };
  }
}

/** Local servers are given words such as "test" or "not-needed" as keys, and a reply may use those in earnest. */
function isDistinctive(key: string): boolean {
  return key.length >= 12 || (key.length >= 8 && /\d/.test(key) && /\D/.test(key));
}

function hide(text: string, keys: string[]): string {
  return keys.reduce((rest, key) => rest.replaceAll(key, HIDDEN), text);
}

/** The length of the longest end of `text` with which `key` starts. */
function overlap(text: string, key: string): number {
  let length = Math.min(text.length, key.length - 1);
  while (length > 0 && !text.endsWith(key.slice(0, length))) length--;
  return length;
}
