import { ExactNumber } from "../../../core/exact-number.ts";
import { FORM_FIELD, isSensitive, MASK } from "../values/sensitive.ts";
import { escapePattern } from "../values/template.ts";
import { splitPair } from "./cookies.ts";
import type { HttpRequest, HttpResponse } from "./message.ts";

const SCHEME = /^(Bearer|Basic|Token) /i;
const JSON_MEMBER = /"([\w -]{1,64})"\s*:\s*"([^"\\]*(?:\\.[^"\\]*)*)"/g;

/** A shorter secret is masked only as a whole word, or it would blot out the report. */
const SHORT = 6;

/** These turn up everywhere as counts, statuses and flags, and would protect nothing. */
const COMMONPLACE = /^(?:.{1,2}|\d{3}|true|false|null|none)$/i;
const PAGING = /(?:page|next|prev(?:ious)?|cursor|continuation|sync)[-_ ]?token$/i;
const NAMED_VALUE =
  /(?<![\w-])([\w-]{1,64})(\\*"?\s{0,20}[:=]\s{0,20}\\*"?(?:(?:Bearer|Basic|Token) )?)([^\s"'\\&,;}]{1,5})(?![^\s"'\\&,;}])/gi;

/** The secrets that a run has met, in each of the forms in which they travel. */
export class Secrets {
  readonly #forms = new Set<string>();
  /** Suspected by their names alone, and too common to be masked anywhere but under such a name. */
  readonly #commonplace = new Set<string>();

  add(given: unknown): void {
    const value = given instanceof ExactNumber ? String(given) : given;
    if (typeof value === "object" && value !== null)
      for (const member of Object.values(value)) this.add(member);
    if (typeof value === "object" || typeof value === "boolean" || value === undefined) return;
    const text = String(value);
    if (text.trim() === "" || text === MASK || this.#forms.has(text)) return;
    const escaped = JSON.stringify(text).slice(1, -1);
    const formEncoded = new URLSearchParams({ v: text }).toString().slice(2);
    const forms = [
      ...[text, text.trim(), escaped, JSON.stringify(escaped).slice(1, -1), escaped.replaceAll("/", "\\/")],
      escaped.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
      ...[
        formEncoded,
        encodeComponent(text),
        encodeComponent(text).replaceAll("'", "%27"),
        escapePattern(text),
      ],
      Buffer.from(text).toString("latin1"),
    ];
    for (const form of forms) this.#forms.add(form);
  }

  /** Adds a value that nobody declared secret, but that has a sensitive name. */
  suspect(name: string, value: unknown): void {
    const text = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
    const isPassword = /pass(word|wd|phrase)s?$/i.test(name) && text.length > 2;
    const isCommon = COMMONPLACE.test(text) || (PAGING.test(name) && text !== "" && text.length < SHORT);
    if (isCommon && !isPassword) this.#commonplace.add(text);
    else this.add(value);
  }

  /** Adds each string whose key is a sensitive name, such as `password`, at any depth. */
  addMembersOf(value: unknown): void {
    const pending = [value];
    for (const one of pending) {
      if (typeof one !== "object" || one === null) continue;
      for (const [name, member] of Object.entries(one)) {
        if (typeof member === "object") pending.push(member);
        else if (typeof member === "string" && isSensitive(name)) this.suspect(name, member);
      }
    }
  }

  /** A later response may repeat what a step that passed has sent. A short value would mask only common words. */
  learnFromBody({ body }: HttpRequest): void {
    for (const [, value] of secretsIn(body?.text ?? "")) if (value.length >= SHORT) this.add(value);
  }

  has(text: string): boolean {
    return this.#forms.has(text);
  }

  /** Adds the values that a message has under sensitive names, although nobody declared them secret. */
  learnFrom(message: HttpRequest | HttpResponse): void {
    const isRequest = "url" in message;
    for (const [name, given] of isRequest ? message.headers : Object.entries(message.headers)) {
      for (const value of [given ?? []].flat()) {
        const cookies =
          name === "cookie" ? value.split(";") : name === "set-cookie" ? value.split(";", 1) : [];
        this.add(cookies.map((pair) => splitPair(pair)[1]).filter(({ length }) => length >= SHORT));
        if (isSensitive(name)) this.suspect(name, value.replace(SCHEME, ""));
      }
    }
    const text = isRequest ? `${message.url.search} ${message.body?.text ?? ""}` : message.text;
    for (const [name, value] of secretsIn(text)) this.suspect(name, value);
  }

  /** The value of a header, which is shown apart from its name. */
  maskUnder(name: string, value: string): string {
    const bare = value.replace(SCHEME, "");
    return isSensitive(name) && this.#commonplace.has(bare) ? value.slice(0, -bare.length) + MASK : value;
  }

  mask(given: string): string {
    const text = this.#maskEverywhere(given);
    if (this.#commonplace.size === 0) return text;
    return text.replace(NAMED_VALUE, (pair, name: string, sign: string, value: string) =>
      isSensitive(name) && this.#commonplace.has(value) ? name + sign + MASK : pair,
    );
  }

  #maskEverywhere(text: string): string {
    const present = [...this.#forms]
      .filter((form) => text.includes(form))
      .sort((a, b) => b.length - a.length);
    return present.reduce(
      (masked, form) =>
        masked.replaceAll(
          form.length < SHORT ? new RegExp(`(?<!\\w)${escapePattern(form)}(?!\\w)`, "g") : form,
          MASK,
        ),
      text,
    );
  }
}

function* secretsIn(text: string): Generator<[name: string, value: string]> {
  for (const [, name = "", written] of text.matchAll(JSON_MEMBER))
    if (isSensitive(name)) for (const value of unescaped(written?.replace(SCHEME, ""))) yield [name, value];
  for (const [pair, name = ""] of text.matchAll(FORM_FIELD))
    if (isSensitive(name))
      for (const value of [splitPair(pair)[1], new URLSearchParams(pair).get(name) ?? ""])
        yield [name, value];
}

function unescaped(written = ""): string[] {
  try {
    return [written, JSON.parse(`"${written}"`)];
  } catch {
    return [written];
  }
}

/** `encodeURIComponent` throws on half a surrogate pair, which the way through UTF-8 replaces. */
export function encodeComponent(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString());
}
