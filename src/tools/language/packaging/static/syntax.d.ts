import type { Syntax } from "../../interpreter/ast/static/pattern.ts";

export const syntax: Syntax;
export const keywords: string[];
