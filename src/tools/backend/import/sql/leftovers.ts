import { didYouMean, misspelling } from "../../../../core/closest.ts";
import { problems } from "../problems.ts";
import { named, type Table } from "../tables.ts";
import type { Token } from "../tokens.ts";
import type { SqlFile } from "./database.ts";
import { isKnownType } from "./types.ts";

const pattern = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);

/** How the clauses begin that some database knows and a spec has no use for. What follows them is still read rightly. */
const DIALECT = pattern(`
  SPARSE FILESTREAM MASKED ENCRYPTED HIDDEN COLUMN_SET SRID COLUMN_FORMAT COMPRESSED ASCII UNICODE SERIAL AUTO_RANDOM
  ENGINE_ATTRIBUTE SECONDARY_ENGINE_ATTRIBUTE KEY_BLOCK_SIZE ENFORCED IGNORED ENCODE DISTKEY SORTKEY CODEC TTL ALIAS
  MATERIALIZED OPTIONS NO NULLS INCLUDE STORING USING WITH WITHOUT TABLESPACE MATCH VALID VALIDATE NOVALIDATE DISABLE
  RELY NORELY START INCREMENT ORDER NOORDER MINVALUE MAXVALUE CACHE NOCACHE FOR SEGMENT SUB_TYPE COMPUTED GENERATED
  YEAR MONTH DAY HOUR MINUTE SECOND BYTE PCTFREE FILLFACTOR ALGORITHM LOCK LOCAL GLOBAL LOGGING
  NOLOGGING PARALLEL NOPARALLEL COMPUTE COMPRESS NOCOMPRESS INITRANS ONLINE REVERSE NOT ON`);
/** After `NOT` and `ON`. */
const DIALECT_SECOND = pattern("ENFORCED VALID VISIBLE SECONDARY FOR DEFERRABLE CONFLICT PRIMARY NULL");
const KEYWORDS = [
  ..."NOT NULL DEFAULT PRIMARY FOREIGN KEY UNIQUE REFERENCES CHECK CONSTRAINT COLLATE COMMENT".split(" "),
  ..."AUTO_INCREMENT GENERATED UNSIGNED CASCADE RESTRICT DELETE UPDATE WHERE".split(" "),
];
const NEXT_CONSTRAINT = pattern("CONSTRAINT FOREIGN UNIQUE CHECK REFERENCES KEY CREATE ALTER ADD DROP");

/** An error at a token that has no place where it stands. */
export function unexpected(item: Token | undefined, where: string, file: SqlFile): void {
  const word = item ? `"${item.kind === "group" ? item.text : file.quote([item])}"` : "The end";
  const others = KEYWORDS.includes(item?.key ?? "") ? [] : KEYWORDS;
  const hint = item?.kind === "word" && !item.startsLine ? didYouMean(item.text, others) : undefined;
  file.notes.tell(problems.unexpected(word, where, hint), file.at(item));
}

/** Whether these tokens are a clause of some dialect, and not a slip or the start of another column. */
export function isDialectClause(run: Token[]): boolean {
  const [first, second] = run;
  if (first?.key === "INDEX")
    return run.length === 2 && second?.kind !== "group" && !isKnownType(second?.key ?? "");
  if (!first || !DIALECT.test(first.key)) return false;
  if (/^(NOT|ON)$/.test(first.key) && !(DIALECT_SECOND.test(second?.key ?? "") || second?.kind === "quoted"))
    return false;
  if (first.key === "NO" && /^(DELETE|UPDATE)$/.test(second?.key ?? "")) return false;
  return !run.some(isTypeOfNextColumn);
}

/** One unknown word, perhaps with a value, that is like no keyword and is not on a line of its own. */
export function isLoneOption([first, ...rest]: Token[], table: Table): boolean {
  if (first?.kind !== "word" || first.startsLine || isKnownType(first.key)) return false;
  if (KEYWORDS.includes(first.key) || misspelling(first.key, KEYWORDS)) return false;
  const namesColumn = ({ items }: Token) =>
    items.some((item) => item.kind !== "string" && item.kind !== "number" && named(table.columns, item.text));
  return rest.every((item) => item.kind !== "word" && item.kind !== "quoted" && !namesColumn(item));
}

function isTypeOfNextColumn({ kind, key }: Token, index: number, run: Token[]): boolean {
  const isPartOfClause = /^(ENCODE|SUB_TYPE|COLUMN_FORMAT|TTL|ALIAS|MATERIALIZED)$/.test(
    run[index - 1]?.key ?? "",
  );
  return index > 0 && kind === "word" && isKnownType(key) && !isPartOfClause;
}

/** What follows a constraint or an index may say how it is stored. Anything else lacks its comma, or is misspelt. */
export function checkTail(tail: Token[], where: string, file: SqlFile): void {
  const [first, second] = tail;
  if (!first) return;
  const isOption =
    /^(DEFERRABLE|INITIALLY|ENABLE|COMMENT|VISIBLE|INVISIBLE|CLUSTERED|NONCLUSTERED|STORAGE)$/.test(
      first.key,
    );
  const isFileGroup = first.key === "ON" && tail.length === 2 && !KEYWORDS.includes(second?.key ?? "");
  if (isFileGroup) return;
  const opens = isOption ? !isKnownType(second?.key ?? "") : isDialectClause(tail);
  const stray = opens
    ? tail.find(
        (item, index) =>
          NEXT_CONSTRAINT.test(item.key) ||
          item.key === "WHERE" ||
          (index > 1 && isTypeOfNextColumn(item, index, tail)),
      )
    : first;
  if (stray) unexpected(stray, where, file);
}
