/** The field types that are one word. CONTRIBUTING.md says how to add one. */
export const SCALARS = [
  "string",
  "text",
  "int",
  "bigint",
  "decimal",
  "float",
  "boolean",
  "date",
  "datetime",
  "time",
  "uuid",
  "email",
  "url",
  "json",
  "bytes",
] as const;
export type Scalar = (typeof SCALARS)[number];

/** The types that have a syntax of their own. */
export const COMPOUNDS = ["enum", "sequence", "workflow"] as const;

export const ACTIONS = ["create", "read", "update", "delete"] as const;
export type Action = (typeof ACTIONS)[number];

export const MODULES = ["jenkins", "nginx", "terraform", "queue", "cache", "telemetry", "client"] as const;
export type OptionalModule = (typeof MODULES)[number];

export const ON_DELETE = ["cascade", "restrict", "null"] as const;
export type OnDelete = (typeof ON_DELETE)[number];

export const ADMIN = "admin";
export const PUBLIC = "public";
export const SIGNED_IN = "authenticated";
/** The one role besides `admin` in a service that declares none. */
export const DEFAULT_ROLE = "user";
/** The built-in entity: someone who can sign in. */
export const USER = "User";

export const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;

export function isOneOf<Word extends string>(words: readonly Word[], word: string): word is Word {
  return words.includes(word as Word);
}
