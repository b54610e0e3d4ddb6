/** So that code which walks groups may recurse. */
const DEEPEST = 200;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

export interface Token {
  kind: "word" | "quoted" | "string" | "number" | "sign" | "group";
  /** Without quotes or escapes. For a group, its opening bracket. */
  text: string;
  /** What keywords are compared with: a word in capitals, a sign or a bracket as it is, and nothing else. */
  key: string;
  offset: number;
  end: number;
  startsLine: boolean;
  /** What a group holds. */
  items: Token[];
  /** The documentation comment before it. */
  doc?: string;
}

export interface Fault {
  message: string;
  offset: number;
}

export function token(
  kind: Token["kind"],
  text: string,
  offset: number,
  end: number,
  startsLine = false,
): Token {
  const key = kind === "word" ? text.toUpperCase() : kind === "sign" ? text : "";
  return { kind, text, key, offset, end, startsLine, items: [] };
}

/** Puts what is between brackets into groups. After a fault, the tokens are those before it. */
export function nest(flat: Token[]): { tokens: Token[]; fault?: Fault } {
  const tokens: Token[] = [];
  const open: Token[] = [];
  const unclosed = ({ text, offset }: Token) => ({
    tokens,
    fault: { message: `This "${text}" is never closed`, offset },
  });
  for (const item of flat) {
    const inner = open.at(-1);
    if (/^[)\]}]$/.test(item.key)) {
      if (!inner)
        return { tokens, fault: { message: `This "${item.text}" closes nothing`, offset: item.offset } };
      if (CLOSERS[inner.key] !== item.key) return unclosed(inner);
      inner.end = item.end;
      open.pop();
    } else if (/^[([{]$/.test(item.key)) {
      const group: Token = { ...item, kind: "group", items: [] };
      (inner?.items ?? tokens).push(group);
      if (open.push(group) > DEEPEST)
        return { tokens, fault: { message: `Brackets are more than ${DEEPEST} deep`, offset: item.offset } };
    } else (inner?.items ?? tokens).push(item);
  }
  return open[0] ? unclosed(open[0]) : { tokens };
}

/** The runs of tokens between commas. */
export function commaParts(tokens: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const item of tokens) {
    if (item.key === ",") parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts.filter(({ length }) => length > 0);
}

export function isName(item: Token | undefined): item is Token & { kind: "word" | "quoted" | "string" } {
  return item?.kind === "word" || item?.kind === "quoted" || item?.kind === "string";
}

export class Cursor {
  readonly tokens: Token[];
  index = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  next(): Token | undefined {
    return this.done ? undefined : this.tokens[this.index++];
  }

  sees(pattern: RegExp, ahead = 0): boolean {
    return pattern.test(this.peek(ahead)?.key ?? "");
  }

  /** Takes the first of these phrases that comes next, such as `NOT NULL`, and returns it. */
  take(...phrases: string[]): string | undefined {
    const first = this.peek()?.key;
    for (const phrase of first ? phrases : []) {
      const keys = phrase.startsWith(first ?? "") ? phrase.split(" ") : [];
      if (keys.length === 0 || keys.some((key, ahead) => this.peek(ahead)?.key !== key)) continue;
      this.index += keys.length;
      return phrase;
    }
    return undefined;
  }

  /** Takes a group, if one comes next, and returns what it holds. */
  group(bracket = "("): Token[] | undefined {
    return this.peek()?.key === bracket ? this.next()?.items : undefined;
  }

  name(): Token | undefined {
    return isName(this.peek()) ? this.next() : undefined;
  }

  /** Takes the tokens before the first one for which `stops` holds. */
  until(stops: (item: Token) => boolean = () => false): Token[] {
    const start = this.index;
    for (let item = this.peek(); item && !stops(item); item = this.peek()) this.index++;
    return this.tokens.slice(start, this.index);
  }
}
