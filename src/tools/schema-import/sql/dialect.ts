export type Dialect = "postgres" | "mysql" | "sqlite" | "other";

const SIGNS: [Dialect, RegExp][] = [
  ["postgres", /PostgreSQL database dump|\bpg_catalog\./],
  ["sqlite", /\bAUTOINCREMENT\b|^PRAGMA\b|\bWITHOUT ROWID\b|\bsqlite_\w+/im],
  ["mysql", /\bENGINE\s*=|\bAUTO_INCREMENT\b|\/\*!\d|^DELIMITER |\bTABLE (IF NOT EXISTS )?`/im],
  [
    "postgres",
    /\b((big|small)?serial|timestamptz|jsonb|bytea|plpgsql|AS ENUM|CREATE EXTENSION)\b|['")]::\w/i,
  ],
];

/** Dialects differ in little that matters here: escapes in strings, the case of names, and keys that count up. */
export function dialectOf(text: string): Dialect {
  return SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? "other";
}
