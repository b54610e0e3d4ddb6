import { snakeCase } from "../../syntax/names.ts";
import type { Column, Table } from "../tables.ts";

const SECRET =
  /(pass(word|wd|phrase|code)|(^|_)(pass|pwd?|salt|otp|totp|cvv|jwt)|secret|token|credential|(api|private|secret|access|encryption|signing|activation|reset|auth|hashed)_?key|(recovery|backup|reset|verification)_code)(e?s)?(_?(hash(ed)?|digest|salt|encrypted|enc|ciphertext|crypt|key|value|new|old|current|\d+))*$/;
const HOLDS_SECRETS = /(token|api_?key|secret|credential|password)s?$/;

/** By its name. `token_type`, `password_changed_at` and a count of tokens are not. */
export function looksSecret({ name, value }: Column, table: Table): boolean {
  if (!/^(string|text|bytes|uuid|json)$/.test(value.type)) return false;
  const words = snakeCase(name);
  return (
    SECRET.test(words) ||
    (/^(key|value|hash|digest|code)$/.test(words) && HOLDS_SECRETS.test(snakeCase(table.name)))
  );
}
