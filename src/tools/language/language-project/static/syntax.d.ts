import type { Syntax } from "../../ast/static/pattern.ts";

export const syntax: Syntax;
export const keywords: string[];
