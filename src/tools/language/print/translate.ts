import { count } from "../../../core/count.ts";
import { type Diagnostic, defineDiagnostics, isError } from "../../../core/diagnostic.ts";
import type { Source } from "../../../core/source.ts";
import { g4Rules } from "../antlr/g4-rules.ts";
import { reachableRules, usesOf } from "../grammar/analysis.ts";
import { BLANKS, isSubset } from "../grammar/char-set.ts";
import type { Conventions } from "../grammar/conventions.ts";
import { toLoops } from "../grammar/loops.ts";
import { Refusal } from "../grammar/problems.ts";
import {
  alt,
  chars,
  type Expr,
  nodesOf,
  type Rule,
  type Rules,
  ref,
  seq,
  star,
  transform,
} from "../grammar/tree.ts";
import type { UnderstandOptions } from "../infer/understand.ts";
import { loadGrammar } from "../load/load-grammar.ts";
import type { Prepared } from "../load/prepare-grammar.ts";
import { sourceRules } from "../load/source-rules.ts";
import { workOutExceptions } from "../rewrite/exceptions.ts";
import { RewriteLog } from "../rewrite/log.ts";
import { sampleSentences } from "../sentences/sample-sentences.ts";
import { gbnf } from "./gbnf.ts";
import { namesIn, printRules } from "./print-rules.ts";
import { notations, type Spelling, Unspellable } from "./spellings.ts";

export type TargetNotation = keyof typeof notations | "antlr" | "gbnf";

const problems = defineDiagnostics("convert", {
  unspellable: {
    severity: "error",
    message: (what: string, notation: string) => `The notation ${notation} has no way to write ${what}.`,
    hint: "The notation w3c can say the most.",
  },
  unreadable: {
    severity: "error",
    message: (cause: string) => `The converted grammar cannot be read back: ${cause}`,
  },
  differs: {
    severity: "error",
    message: (wrong: number, tried: number, example: string) =>
      `The converted grammar judges ${wrong} of ${count(tried, "sentence")} otherwise than its source, such as ${JSON.stringify(example)}.`,
    hint: "Notations differ on reserved words, on the longest match, and on loops that stop early.",
  },
  lost: {
    severity: "warning",
    message: (what: string) => `The notation cannot say ${what}, so the converted grammar may accept more.`,
  },
  tried: {
    severity: "info",
    message: (tried: number) => `Read back, it agrees with its source on ${count(tried, "sentence")}.`,
  },
});

/** A sound grammar in another notation. The text is read back, and tried on sentences of the source. */
export async function translate(
  sources: Source[],
  prepared: Prepared,
  to: TargetNotation,
  options: UnderstandOptions,
): Promise<{ text?: string; diagnostics: Diagnostic[] }> {
  if (to === "antlr")
    return { text: prepared.converted?.g4 ?? sources.map(({ text }) => text).join("\n"), diagnostics: [] };
  if (to === "gbnf") {
    // ANTLR's form has no left recursion but the direct kind, and no exceptions.
    const { converted } = prepared;
    const rules = g4Rules(converted ? [{ name: "converted.g4", text: converted.g4 }] : sources);
    const text = gbnf({ rules, start: converted?.entry ?? prepared.start });
    return { text, diagnostics: [problems.lost("which words are reserved or where a token ends")] };
  }
  const spelling: Spelling = notations[to];
  const given = sourceRules(sources, options);
  const { rules, start, conventions } = arranged(
    spelling.except ? given : withoutExceptions(given),
    prepared,
    to,
  );
  const names = namesIn(rules, spelling);
  const bare = (name: string): string => (names.get(name) ?? name).replace(/^<|>$/g, "");
  const reading: Conventions = {
    ...conventions,
    ...(conventions.phrases && { phrases: conventions.phrases.map(bare) }),
    ...(conventions.tokens && { tokens: conventions.tokens.map(bare), skip: conventions.skip?.map(bare) }),
  };
  const flags = Object.entries(reading).map(([key, value]) => `--convention ${key}=${value}`);
  let text: string;
  try {
    text = `${[spelling.comment(`Read it with: ${flags.join(" ")}`), printRules(rules, spelling, names)].slice(to === "abnf" ? 1 : 0).join("\n\n")}\n`;
  } catch (error) {
    if (error instanceof Unspellable) return { diagnostics: [problems.unspellable(error.message, to)] };
    throw error;
  }

  const back = await loadGrammar([{ name: `converted.${spelling.extension}`, text }], {
    start: bare(start),
    conventions: reading,
  });
  const error = back.diagnostics.find(isError);
  if (error) return { text, diagnostics: [problems.unreadable(error.message)] };
  const { accept, reject } = sampleSentences(sources, prepared, options);
  const wrong = [
    ...accept.filter((sentence) => !back.parse(sentence).ok),
    ...reject.filter((sentence) => back.parse(sentence).ok),
  ];
  const tried = accept.length + reject.length;
  return {
    text,
    diagnostics: [
      ...losses(sources, prepared, to === "abnf" && start !== prepared.start),
      wrong[0] === undefined ? problems.tried(tried) : problems.differs(wrong.length, tried, wrong[0]),
    ],
  };
}

/** Each `a - b` as what is left of `a`, where that can be worked out. */
function withoutExceptions(rules: Rules): Rules {
  if (![...rules.values()].some(({ body }) => nodesOf(body).some(({ type }) => type === "except")))
    return rules;
  try {
    return workOutExceptions(toLoops(rules, true), new RewriteLog());
  } catch (error) {
    if (error instanceof Refusal) return rules;
    throw error;
  }
}

function losses(
  sources: Source[],
  { compiled, converted }: Prepared,
  spacesSpelledOut: boolean,
): Diagnostic[] {
  const bodies = converted
    ? ""
    : compiled.rules.map(({ text }) => text.replace(/'(\\.|[^'\\])*'|\[(\\.|[^\]\\])*\]/g, "x")).join("\n");
  return [
    spacesSpelledOut && "that keywords are reserved, or that words need space between them",
    /[*+?]\?/.test(bodies) && "that a loop stops at the first chance",
    !converted && sources.some(({ text }) => /^\s*mode\s+\w+\s*;/m.test(text)) && "what lexer modes do",
    compiled.code.length > 0 && "what actions and predicates do",
  ].flatMap((what) => (what ? [problems.lost(what)] : []));
}

/** The rules that are needed, the start rule first, with what a reader must be told of them. */
function arranged(
  all: Rules,
  { start, converted }: Prepared,
  to: keyof typeof notations,
): { rules: Rule[]; start: string; conventions: Conventions } {
  const skipped = [...all.values()].filter(({ marked }) => marked === "skip");
  const skips = converted ? converted.spacing === "skip" : skipped.length > 0;
  const comments = skipped.filter(({ body }) => !isBlank(body)).map(({ name }) => name);
  const needed = reachableRules(all, [start, ...comments]);
  const rules = [...all.values()]
    .filter(({ name }) => needed.has(name))
    .sort((a, b) => Number(b.name === start) - Number(a.name === start));
  if (!skips) return { rules, start, conventions: { notation: to, spacing: "exact" } };
  if (to === "abnf") return { ...spelledOut(rules, start, comments), conventions: { notation: to } };
  const phrases = rules.filter(({ marked }) => !marked);
  const used = new Set(
    phrases.flatMap(({ body }) => nodesOf(body)).map((node) => node.type === "ref" && node.name),
  );
  const tokens = rules
    .filter(({ name, marked }) => marked === "token" && used.has(name))
    .map(({ name }) => name);
  // A number that was taken apart would be guessed to be one token again.
  const parts = new Set(
    rules.filter(({ made, marked }) => made === "derived" && marked).map(({ name }) => name),
  );
  const split = phrases.filter(
    ({ body }) => usesOf(body).length > 0 && usesOf(body).every((name) => parts.has(name)),
  );
  const kept = split.length > 0 && { phrases: split.map(({ name }) => name) };
  return { rules, start, conventions: { notation: to, spacing: "skip", tokens, ...kept, skip: comments } };
}

function isBlank(body: Expr): boolean {
  return nodesOf(body).every((node) =>
    node.type === "set"
      ? isSubset(node.set, BLANKS)
      : node.type === "text"
        ? node.text.trim() === ""
        : node.type !== "ref",
  );
}

/** ABNF skips nothing, so what may stand between tokens is written before each, and at the end. */
function spelledOut(rules: Rule[], start: string, comments: string[]): { rules: Rule[]; start: string } {
  const [first] = rules;
  if (!first) return { rules, start };
  const [gap, whole] = [ref("between tokens"), `whole ${start}`];
  const tokens = new Set(rules.filter(({ marked }) => marked).map(({ name }) => name));
  const spaced = (node: Expr): Expr =>
    node.type === "text" || node.type === "set" || (node.type === "ref" && tokens.has(node.name))
      ? seq([gap, node])
      : node;
  const made = (name: string, body: Expr): Rule => ({ name, body, at: first.at, comments: [], notes: [] });
  return {
    start: whole,
    rules: [
      made(whole, seq([spaced(ref(start)), gap])),
      ...rules.map((rule) => (rule.marked ? rule : { ...rule, body: transform(rule.body, spaced) })),
      made("between tokens", star(alt([chars(BLANKS), ...comments.map(ref)]))),
    ],
  };
}
