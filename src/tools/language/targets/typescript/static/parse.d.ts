// The shape of the parse.ts that is generated for each grammar, so that the files here can be type-checked.
import type { ParserRuleContext } from "antlr4ng";
import type { Limits } from "../../../antlr/static/limits.ts";
import type { ParseResult } from "../../../antlr/static/run-parser.ts";

export function parse(text: string, limits?: Partial<Limits>): ParseResult<ParserRuleContext>;
