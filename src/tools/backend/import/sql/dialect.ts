export type Dialect = "postgres" | "mysql" | "sqlite" | "other";

const CERTAIN: [Dialect, RegExp][] = [
  ["postgres", /^-- PostgreSQL database dump/m],
  ["mysql", /^-- (MySQL|MariaDB|phpMyAdmin SQL) dump/im],
  ["sqlite", /^PRAGMA \w|\bKEY( ASC| DESC)? AUTOINCREMENT\b|\) ?WITHOUT ROWID\b/im],
];
const SIGNS: [Dialect, RegExp][] = [
  [
    "postgres",
    /\w"? +((big|small)?serial|timestamptz|jsonb|bytea)\b|\b(plpgsql|AS ENUM|CREATE EXTENSION|pg_catalog)\b|['")]::\w/gi,
  ],
  ["mysql", /\bENGINE\s*=|\bAUTO_INCREMENT\b|\/\*!\d|^DELIMITER |\bTABLE (IF NOT EXISTS )?`/gim],
];
/** Comments and rows may speak of anything. */
const CHATTER = /--.*|\/\*(?!!)[\s\S]*?(\*\/|$(?![\s\S]))|^(INSERT |\().*/gim;

/** Dialects differ in little that matters here: escapes in strings, the case of names, and keys that count up. */
export function dialectOf(text: string): Dialect {
  const certain = CERTAIN.find(([, sign]) => sign.test(text));
  if (certain) return certain[0];
  const code = text.replace(CHATTER, "");
  const scores = SIGNS.map(([dialect, sign]) => ({ dialect, score: code.match(sign)?.length ?? 0 }));
  return scores.sort((a, b) => b.score - a.score).find(({ score }) => score > 0)?.dialect ?? "other";
}
