import { misspelling } from "../../../../core/closest.ts";
import type { Token } from "../tokens.ts";
import type { Lexer } from "./lexer.ts";

const ROUTINE = /^(TRIGGER|FUNCTION|PROCEDURE|PROC|EVENT)$/;
const NOT_A_ROUTINE = /^(TABLE|INDEX|VIEW|TYPE|DOMAIN|POLICY|SEQUENCE|ON|\()$/;

/** Each statement's tokens. A routine's body has semicolons of its own, and some scripts have none at all. */
export function* statementsOf(lexer: Lexer): Generator<Token[]> {
  let tokens: Token[] = [];
  let [blocks, isRoutine] = [0, undefined as boolean | undefined];
  for (let item = lexer.next(); item; item = lexer.next()) {
    const last = tokens.at(-1);
    if (tokens[0]?.key === "CREATE" && (ROUTINE.test(item.key) || NOT_A_ROUTINE.test(item.key)))
      isRoutine ??= ROUTINE.test(item.key);
    if (isRoutine) blocks += blockChange(item, last);

    if (item.key === ";" && (blocks <= 0 || item.end - item.offset > 1 || lexer.delimiter !== ";")) {
      if (tokens[0]?.key === "COPY" && tokens.some(({ key }) => key === "STDIN")) lexer.skipRows();
      if (tokens.length > 0) yield tokens;
      [tokens, blocks, isRoutine] = [[], 0, undefined];
    } else if (!isRoutine && last && tokens.length > 1 && opensStatement(last, item, tokens.at(-2))) {
      yield tokens.slice(0, -1);
      [tokens, isRoutine] = [[last, item], item.key === "TRIGGER" || undefined];
    } else tokens.push(item);
  }
  if (tokens.length > 0) yield tokens;
}

function blockChange({ key }: Token, last: Token | undefined): number {
  if (last?.key === "END" && /^(IF|LOOP|WHILE|REPEAT|CASE)$/.test(key)) return key === "CASE" ? 0 : 1;
  if (last?.key === ".") return 0;
  return key === "BEGIN" || key === "CASE" ? 1 : key === "END" ? -1 : 0;
}

function opensStatement(first: Token, second: Token, before: Token | undefined): boolean {
  // A misspelt verb starts a statement too, so that it is reported and not taken for a part of the last one.
  const verb = (second.key === "TABLE" && misspelling(first.key, ["CREATE", "ALTER"])) || first.key;
  return (
    (first.startsLine || before?.key === ")") &&
    /^(CREATE (TABLE|INDEX|UNIQUE|VIEW|TRIGGER|TYPE|DOMAIN)|ALTER TABLE|INSERT INTO)$/.test(
      `${verb} ${second.key}`,
    )
  );
}
